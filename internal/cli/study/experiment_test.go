package study

import (
	"context"
	"errors"
	"io"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
)

// An interruptedContext ends after it has let a number of trials begin.
type interruptedContext struct {
	context.Context
	trials atomic.Int64
}

func (c *interruptedContext) Err() error {
	if c.trials.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestAnInterruptedExperimentPrintsWhatItCounted(t *testing.T) {
	for _, name := range []string{"failure", "density", "leakage", "approximate"} {
		for _, c := range []struct {
			trials     int64
			flag, want string
		}{
			{7, "", `(?s)seed 1\n.*rest on 7 trials, not 1000000000\.\n$`},
			{7, "--json", `"trials":1000000000,"seed":1,"interrupted":true,.*"trials_done":7\b`},
			{0, "", `^$`},
		} {
			ctx := &interruptedContext{Context: t.Context()}
			ctx.trials.Store(c.trials)
			var out strings.Builder
			cmd := newExperimentCommand()
			cmd.SilenceErrors, cmd.SilenceUsage = true, true
			cmd.SetOut(&out)
			cmd.SetErr(io.Discard)
			cmd.SetArgs(strings.Fields(name + " n8-gf7-d2-t1-c1 --trials 1e9 " + c.flag))
			if err := cmd.ExecuteContext(ctx); !errors.Is(err, context.Canceled) || !regexp.MustCompile(c.want).MatchString(out.String()) {
				t.Errorf("%s %s after %d trials returned %v and printed:\n%s", name, c.flag, c.trials, err, &out)
			}
		}
	}
}
