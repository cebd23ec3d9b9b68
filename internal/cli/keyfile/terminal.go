package keyfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"

	"golang.org/x/term"
)

// ErrCannotAsk is what the error matches if nobody would see a prompt.
var ErrCannotAsk = errors.New("a passphrase is needed")

// openTerminal opens the terminal itself, since standard input may be the file
// to sign.
func openTerminal() (in, out *os.File, err error) {
	inPath, outPath := "/dev/tty", "/dev/tty"
	if runtime.GOOS == "windows" {
		inPath, outPath = "CONIN$", "CONOUT$"
	}
	in, inErr := os.OpenFile(inPath, os.O_RDWR, 0)
	out, outErr := os.OpenFile(outPath, os.O_WRONLY, 0)
	switch {
	case inErr != nil || outErr != nil:
		err = fmt.Errorf("%w and there is no terminal to ask on", ErrCannotAsk)
	case !term.IsTerminal(int(os.Stdin.Fd())) && !term.IsTerminal(int(os.Stderr.Fd())):
		// A script that redirects both has nobody watching, and must not hang.
		err = fmt.Errorf("%w, but is not asked for while standard input and standard error are both redirected", ErrCannotAsk)
	default:
		return in, out, nil
	}
	_, _ = in.Close(), out.Close() // A nil file only returns an error.
	return nil, nil, err
}

// AskSecret shows a prompt, and reads a line from the terminal without echo.
func AskSecret(ctx context.Context, prompt string) (string, error) {
	in, out, err := openTerminal()
	if err != nil {
		return "", err
	}
	defer in.Close()  //nolint:errcheck // It was only read.
	defer out.Close() //nolint:errcheck // A terminal buffers nothing.

	state, err := term.GetState(int(in.Fd()))
	if err != nil {
		return "", fmt.Errorf("cannot read the passphrase: %w", err)
	}
	defer term.Restore(int(in.Fd()), state) //nolint:errcheck // There is no other way to try.
	defer io.WriteString(out, "\n")         //nolint:errcheck // It only stands in for the echo of Enter.

	line, err := readHidden(ctx, in, func() { _, _ = io.WriteString(out, prompt) })
	switch {
	case errors.Is(err, io.EOF):
		return "", errors.New("no passphrase was typed")
	case err != nil:
		return "", fmt.Errorf("cannot read the passphrase: %w", err)
	}
	return line, nil
}

// A typedLine is the result of a read from the terminal.
type typedLine struct {
	text []byte
	err  error
}

// startReading runs read apart, since after Ctrl-C it never returns.
func startReading(read func() ([]byte, error)) <-chan typedLine {
	typed := make(chan typedLine, 1)
	go func() {
		text, err := read()
		typed <- typedLine{text, err}
	}()
	return typed
}
