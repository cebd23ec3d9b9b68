package console

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ranksign/ranksign/internal/pkgerr"

	"github.com/spf13/cobra"
)

// Exit statuses, from best to worst.
const (
	StatusOK       = 0
	StatusRejected = 1 // a signature was rejected, or an attack failed
	StatusTrouble  = 2 // anything else
)

type rejectedError struct{ error }

func (e rejectedError) Unwrap() error { return e.error }

// Rejected marks err as a verdict, which exits with status 1. Any other error
// exits with status 2.
func Rejected(err error) error { return rejectedError{err} }

// A SilentExit ends a command that has already said what went wrong.
type SilentExit int

func (e SilentExit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

type hintedError struct {
	error
	hint string
}

func (e hintedError) Unwrap() error { return e.error }

// WithHint attaches advice to err, which is printed on a line of its own.
func WithHint(err error, format string, args ...any) error {
	return hintedError{err, fmt.Sprintf(format, args...)}
}

// StatusOf returns the exit status of a command that ends with err.
func StatusOf(err error) int {
	if err == nil {
		return StatusOK
	}
	if status, ok := errors.AsType[SilentExit](err); ok {
		return int(status)
	}
	if _, ok := errors.AsType[rejectedError](err); ok {
		return StatusRejected
	}
	return StatusTrouble
}

// Report prints err with its hint, and returns its exit status.
func Report(stderr io.Writer, err error) int {
	_, silent := errors.AsType[SilentExit](err)
	switch {
	case err == nil || silent:
	case errors.Is(err, context.Canceled):
		PrintMessage(stderr, "error", "interrupted")
		return StatusTrouble
	default:
		PrintMessage(stderr, "error", pkgerr.Cause(err).Error())
		if hinted, ok := errors.AsType[hintedError](err); ok {
			PrintMessage(stderr, "hint", hinted.hint)
		}
	}
	return StatusOf(err)
}

// UsageError adds to err where to read about the command.
func UsageError(cmd *cobra.Command, err error) error {
	return WithHint(err, "run '%s --help' for usage", cmd.CommandPath())
}
