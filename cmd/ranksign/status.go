package main

import (
	"context"
	"errors"
	"fmt"
	"io"
)

// Exit statuses, from best to worst.
const (
	statusOK       = 0
	statusRejected = 1 // a signature was rejected, or an attack failed
	statusTrouble  = 2 // anything else
)

type rejectedError struct{ error }

func (e rejectedError) Unwrap() error { return e.error }

// rejected marks err as a verdict, which exits with status 1. Any other error
// exits with status 2.
func rejected(err error) error { return rejectedError{err} }

// A silentExit ends a command that has already said what went wrong.
type silentExit int

func (e silentExit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

type hintedError struct {
	error
	hint string
}

func (e hintedError) Unwrap() error { return e.error }

// withHint attaches advice to err, which is printed on a line of its own.
func withHint(err error, format string, args ...any) error {
	return hintedError{err, fmt.Sprintf(format, args...)}
}

func statusOf(err error) int {
	if err == nil {
		return statusOK
	}
	if status, ok := errors.AsType[silentExit](err); ok {
		return int(status)
	}
	if _, ok := errors.AsType[rejectedError](err); ok {
		return statusRejected
	}
	return statusTrouble
}

// report prints err with its hint, and returns its exit status.
func report(stderr io.Writer, err error) int {
	_, silent := errors.AsType[silentExit](err)
	switch {
	case err == nil || silent:
	case errors.Is(err, context.Canceled):
		printMessage(stderr, "error", "interrupted")
		return statusTrouble
	default:
		printMessage(stderr, "error", messageOf(err))
		if hinted, ok := errors.AsType[hintedError](err); ok {
			printMessage(stderr, "hint", hinted.hint)
		}
	}
	return statusOf(err)
}
