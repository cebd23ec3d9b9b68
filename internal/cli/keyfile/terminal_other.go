//go:build !(linux || darwin || dragonfly || freebsd || netbsd || openbsd)

package keyfile

import (
	"context"
	"os"

	"golang.org/x/term"
)

// readHidden prompts, and reads a line without echo.
func readHidden(ctx context.Context, terminal *os.File, prompt func()) (string, error) {
	prompt()
	descriptor := int(terminal.Fd())
	select {
	case <-ctx.Done():
		return "", ctx.Err()
	case line := <-startReading(func() ([]byte, error) { return term.ReadPassword(descriptor) }):
		return string(line.text), line.err
	}
}
