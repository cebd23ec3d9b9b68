// Ranksign signs and verifies files, and studies the RankSign signature scheme.
//
// RankSign was broken in 2018: anyone can forge a pure RankSign signature from
// the public key. The keys that this command makes by default pair it with
// ML-DSA-44, and are as strong as ML-DSA-44 alone.
//
// Run "ranksign help" for the commands. The exit status is 0 for success, 1 if
// a signature was rejected or an attack failed, and 2 for anything else.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"
)

const (
	interruptGrace = time.Second           // how long a command has to clean up after Ctrl-C
	quickRun       = 50 * time.Millisecond // longer than verifying a small file takes
)

func main() {
	ctx, cancel := context.WithCancel(context.Background())
	if isVerify(os.Args[1:]) {
		// So early there is nothing to clean up, and catching signals takes two threads.
		time.AfterFunc(quickRun, func() { cancelOnInterrupt(cancel) })
	} else {
		cancelOnInterrupt(cancel)
	}
	os.Exit(run(ctx))
}

// isVerify reports whether args run verify. Scripts run it by the thousand on
// small files, where starting is most of the work, so it starts with less.
func isVerify(args []string) bool { return len(args) > 0 && args[0] == "verify" }

func cancelOnInterrupt(cancel context.CancelFunc) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-signals
		cancel()
		// A command that is blocked in a read never looks at its context.
		select {
		case <-signals:
		case <-time.After(interruptGrace):
		}
		os.Exit(report(os.Stderr, context.Canceled))
	}()
}

// run executes the command line and returns the exit status.
func run(ctx context.Context) int {
	stdout := &checkedWriter{w: os.Stdout}
	err := newRootCommand(stdout, os.Args[1:]...).ExecuteContext(ctx)
	if stdout.err != nil {
		err = fmt.Errorf("cannot print the result: %w", stdout.err)
	}
	return report(os.Stderr, err)
}
