//go:build linux || darwin || dragonfly || freebsd || netbsd || openbsd

package keyfile

import (
	"bufio"
	"bytes"
	"context"
	"os"
	"os/signal"

	"golang.org/x/sys/unix"
)

// readHidden turns echo off, prompts and reads a line. term.ReadPassword would
// ignore Ctrl-D, and echo after Ctrl-Z, when the shell has turned echo on again.
func readHidden(ctx context.Context, terminal *os.File, prompt func()) (string, error) {
	resumed := make(chan os.Signal, 1)
	signal.Notify(resumed, unix.SIGCONT)
	defer signal.Stop(resumed)

	hidden, err := unix.IoctlGetTermios(int(terminal.Fd()), getTermios)
	if err != nil {
		return "", err
	}
	hidden.Lflag = hidden.Lflag&^unix.ECHO | unix.ICANON | unix.ISIG
	hidden.Iflag |= unix.ICRNL

	var typed <-chan typedLine
	for {
		if err := unix.IoctlSetTermios(int(terminal.Fd()), setTermios, hidden); err != nil {
			return "", err
		}
		prompt()
		if typed == nil {
			// The terminal hands over one line at a time, so no later one is lost in the buffer.
			typed = startReading(func() ([]byte, error) { return bufio.NewReader(terminal).ReadBytes('\n') })
		}
		select {
		case <-ctx.Done():
			return "", ctx.Err()
		case line := <-typed:
			return string(bytes.TrimRight(line.text, "\r\n")), line.err
		case <-resumed:
		}
	}
}
