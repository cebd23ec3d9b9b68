package progress

import (
	"fmt"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
)

const (
	forecastDelay = 2 * time.Second  // the work that a forecast rests on
	longRun       = 10 * time.Second // shorter work gets no forecast
)

// A LongRun is the [Progress] of trials that may take hours. If they will take
// long it says so early, on a terminal or off one.
//
// Its note promises that Ctrl-C prints what was counted. So when the command's
// context ends, the caller prints its counts and returns the context's error.
type LongRun struct {
	*Progress
	stop       chan struct{}
	forecaster sync.WaitGroup
}

// StartLongRun starts counting towards the expected number of trials. If that
// is only a mean, as for a search, set isMean. The caller must call Stop once.
func StartLongRun(cmd *cobra.Command, label string, trials float64, isMean bool) *LongRun {
	total := int64(-1)
	if !isMean {
		total = int64(trials)
	}
	run := &LongRun{Progress: Start(cmd, label, total, InItems), stop: make(chan struct{})}
	run.forecaster.Go(func() {
		if seconds := run.forecast(trials); seconds >= longRun.Seconds() {
			run.Suspend(func() {
				console.Notef(cmd, "this will take about %s; Ctrl-C stops it and prints what was counted", roughly(seconds))
			})
		}
	})
	return run
}

// forecast waits until some trials are done, and returns the seconds that all
// will take at their rate. It returns 0 if the run stops first.
func (r *LongRun) forecast(trials float64) float64 {
	start := time.Now()
	for wait := forecastDelay; ; wait = progressInterval {
		select {
		case <-r.stop:
			return 0
		case <-time.After(wait):
			if done := r.done.Load(); done > 0 {
				return time.Since(start).Seconds() * trials / float64(done)
			}
		}
	}
}

// Stop ends the run's messages, and erases its bar.
func (r *LongRun) Stop() {
	close(r.stop)
	r.forecaster.Wait()
	r.Progress.Stop()
}

// roughly spells a time in the largest unit of which it has at least two.
func roughly(seconds float64) string {
	const day = 24 * 3600
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"years", 365 * day}, {"days", day}, {"hours", 3600}, {"minutes", 60}} {
		if seconds >= 2*unit.seconds {
			return fmt.Sprintf("%.0f %s", seconds/unit.seconds, unit.name)
		}
	}
	return fmt.Sprintf("%.0f seconds", seconds)
}
