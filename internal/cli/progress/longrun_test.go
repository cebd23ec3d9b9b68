package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/spf13/cobra"
)

func TestOnlyALongRunIsForecast(t *testing.T) {
	for _, c := range []struct {
		trials, done int
		each         time.Duration
		want         string
	}{
		{100, 100, time.Millisecond, ""},
		{100, 100, 49 * time.Millisecond, ""},
		{1000, 50, 49 * time.Millisecond, "about 50 seconds; Ctrl-C"},
		{200, 2, 90*time.Second - time.Millisecond, "about 5 hours; Ctrl-C"},
	} {
		synctest.Test(t, func(t *testing.T) {
			var stderr strings.Builder
			cmd := new(cobra.Command)
			cmd.SetErr(&stderr)
			run := StartLongRun(cmd, "trials", float64(c.trials), false)
			for range c.done {
				time.Sleep(c.each)
				run.Add(1)
			}
			run.Stop()
			if got := stderr.String(); !strings.Contains(got, c.want) || strings.Count(got, "\n") != min(len(c.want), 1) {
				t.Errorf("%d trials of %v printed %q, want %q", c.trials, c.each, got, c.want)
			}
		})
	}
}
