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
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli"
	"github.com/ranksign/ranksign/internal/cli/console"
)

// version is set by the release script, with the linker's -X flag.
var version string

// interruptGrace is how long a command has to clean up after Ctrl-C.
const interruptGrace = time.Second

func main() {
	// A closed pipe must fail a write, and not kill the command halfway through a file.
	signal.Ignore(syscall.SIGPIPE)
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as by nohup, or for a job in the background
			signal.Notify(signals, s)
		}
	}
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-signals
		cancel()
		// A command that is blocked in a read never looks at its context.
		select {
		case <-signals:
		case <-time.After(interruptGrace):
		}
		signal.Stop(signals) // so that one more ends even a write that hangs
		atomicfile.Stop()
		os.Exit(console.Report(os.Stderr, context.Canceled))
	}()
	os.Exit(cli.Run(ctx, version, os.Args[1:]))
}
