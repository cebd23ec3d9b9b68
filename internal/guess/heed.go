package guess

import (
	"context"
	"fmt"
	"runtime/debug"
)

// Heed returns the result of work, or the context's error as soon as that is done.
//
// One step of the immutable algebra cannot be stopped, and over a large field it
// takes seconds. So work has a goroutine of its own, which Heed may leave behind. It
// should look at the context between its steps, and must share nothing mutable, such
// as a source of random numbers, with the caller.
func Heed[T any](ctx context.Context, work func() (T, error)) (T, error) {
	var none T
	if err := ctx.Err(); err != nil {
		return none, err
	}
	var (
		result T
		err    error
	)
	panicked := make(chan string, 1)
	go func() {
		defer close(panicked)
		defer func() {
			if bug := recover(); bug != nil {
				panicked <- fmt.Sprintf("%v\n\n%s", bug, debug.Stack())
			}
		}()
		result, err = work()
	}()
	select {
	case <-ctx.Done():
		return none, ctx.Err()
	case bug := <-panicked:
		if bug != "" {
			panic(bug) // where the caller can see it
		}
		return result, err
	}
}
