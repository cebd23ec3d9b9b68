package base

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"

	"golang.org/x/term"
)

// ErrNoTerminal is the error for a prompt that nobody would see.
var ErrNoTerminal = errors.New("there is no terminal to ask on")

// openTerminal opens the terminal itself, since standard input may be the file
// to sign.
func openTerminal() (in, out *os.File, err error) {
	// A script that redirects both has nobody watching, and must not hang.
	if !term.IsTerminal(int(os.Stdin.Fd())) && !term.IsTerminal(int(os.Stderr.Fd())) {
		return nil, nil, ErrNoTerminal
	}
	inPath, outPath := "/dev/tty", "/dev/tty"
	if runtime.GOOS == "windows" {
		inPath, outPath = "CONIN$", "CONOUT$"
	}
	if in, err = os.OpenFile(inPath, os.O_RDWR, 0); err != nil {
		return nil, nil, ErrNoTerminal
	}
	if out, err = os.OpenFile(outPath, os.O_WRONLY, 0); err != nil {
		_ = in.Close()
		return nil, nil, ErrNoTerminal
	}
	return in, out, nil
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
		return "", ErrNoTerminal
	}
	// After Ctrl-C the read below never returns, and would leave echo off.
	defer term.Restore(int(in.Fd()), state) //nolint:errcheck // There is no other way to try.

	_, _ = io.WriteString(out, prompt)
	defer io.WriteString(out, "\n") //nolint:errcheck // It only stands in for the echo of Enter.
	var line []byte
	answered, descriptor := make(chan error, 1), int(in.Fd())
	go func() {
		var err error
		line, err = term.ReadPassword(descriptor)
		answered <- err
	}()
	select {
	case <-ctx.Done():
		return "", ctx.Err()
	case err := <-answered:
		if err != nil {
			return "", fmt.Errorf("cannot read the passphrase: %w", err)
		}
		return string(line), nil
	}
}
