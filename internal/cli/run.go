// Package cli is the ranksign command. It joins the families of commands below
// it, and holds the rules that apply to every command line.
//
//	signing  keygen, sign, verify, inspect, pubkey, passwd
//	study    params, estimate, experiment, explain, export
//	attacks  attack
//	solving  instance, solve
//
// No family imports another, and none holds mathematics. The other packages below
// this one are what the families share.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"github.com/ranksign/ranksign/internal/cli/console"
)

// A checkedWriter keeps the first write error. Commands print their results
// with cmd.Printf, and run checks once that everything arrived.
type checkedWriter struct {
	w   io.Writer
	err error
}

func (c *checkedWriter) Write(p []byte) (n int, err error) {
	if c.err == nil {
		n, c.err = c.w.Write(p)
	}
	return n, c.err
}

// Run executes a command line and returns its exit status. An empty version
// stands for the one that the Go toolchain recorded.
func Run(ctx context.Context, version string, args []string) int {
	stdout := &checkedWriter{w: os.Stdout}
	root := newRootCommand(stdout, version)
	root.SetArgs(args)
	err := screen(root, args)
	if err == nil {
		err = root.ExecuteContext(ctx)
	}
	switch {
	case errors.Is(stdout.err, syscall.EPIPE):
		return console.StatusTrouble // The reader, such as head, has had all that it wants.
	case stdout.err != nil:
		err = fmt.Errorf("cannot print the result: %w", stdout.err)
	}
	return console.Report(os.Stderr, err)
}
