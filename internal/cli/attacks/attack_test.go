package attacks

import (
	"context"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"
)

func runAttack(ctx context.Context, args ...string) (stdout string, err error) {
	var out strings.Builder
	root := Command()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetOut(&out)
	root.SetErr(io.Discard)
	root.SetArgs(args)
	err = root.ExecuteContext(ctx)
	return out.String(), err
}

func TestInterruptedAttacksPrintNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, command := range []string{"distinguish", "recover", "low-weight"} {
		stdout, err := runAttack(ctx, strings.Fields(command+" --params n8-q8-d2-t1-c1")...)
		if stdout != "" || !errors.Is(err, context.Canceled) {
			t.Errorf("%s printed %q and returned %v", command, stdout, err)
		}
	}
}

func TestInterruptedSearchesPrintTheirCounts(t *testing.T) {
	for _, search := range paperSearches() {
		for format, want := range map[string]string{
			"--json=false": `(?s)counted, mean of \d+ runs .*interrupted after \d+ of 1000000 runs`,
			"--json":       `"error":"interrupted",.*"runs":\d+,"trials":[1-9]\d*,.*"interrupted":true`,
		} {
			stdout, err := runAttack(&countdown{t.Context(), 500}, search.name, "n4-q1-d2-t1-c1", "--runs=1e6", "--budget=48", "--seed=2", format)
			if !regexp.MustCompile(want).MatchString(stdout) || !errors.Is(err, context.Canceled) {
				t.Errorf("%s printed %q and returned %v", search.name, stdout, err)
			}
		}
		stdout, err := runAttack(&countdown{t.Context(), 3}, search.name, "n8-q2-d2-t1-c1", "--budget=48")
		if !regexp.MustCompile(`counted until the interruption +[0-2]\n`).MatchString(stdout) || !errors.Is(err, context.Canceled) {
			t.Errorf("%s printed %q and returned %v", search.name, stdout, err)
		}
	}
}

// A countdown is a context that is cancelled once it has been asked a number of times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}
