package base

import (
	"context"
	"errors"
	"os"
	"testing"
	"testing/synctest"
	"time"
)

func TestInterruptAfterTheEndOfAStream(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(signalLag/2, cancel)
		b := Batch{ctx: ctx}
		if err := (&Input{Batch: b, path: "batch_test.go"}).confirmEnd(); err != nil {
			t.Errorf("a regular file waits for the signal: %v", err)
		}
		if err := (&Input{Batch: b, path: os.DevNull}).confirmEnd(); !errors.Is(err, context.Canceled) {
			t.Errorf("a stream misses the signal: %v", err)
		}
	})
}
