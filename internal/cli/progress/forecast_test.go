package progress

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/spf13/cobra"
)

// A stampedLog puts the whole seconds since its start before each line.
type stampedLog struct {
	start time.Time
	lines []string
}

func (l *stampedLog) Write(line []byte) (int, error) {
	note := strings.TrimPrefix(strings.TrimSpace(string(line)), "ranksign: note: ")
	l.lines = append(l.lines, fmt.Sprintf("%d: %s", time.Since(l.start)/time.Second, note))
	return len(line), nil
}

// A stretch is so many steps, each of which takes a time and then counts some units.
type stretch struct {
	steps int
	each  time.Duration
	units int64
}

func TestLongWorkGetsAnEarlyWord(t *testing.T) {
	const step = 50*time.Millisecond - time.Microsecond // just before a tick, never on one
	cores := runtime.GOMAXPROCS(0)
	for name, c := range map[string]struct {
		work      Work
		stretches []stretch
		want      []string
	}{
		"short":          {Work{Total: 100}, []stretch{{100, step, 1}}, nil},
		"short, no plan": {Work{}, []stretch{{1, 2 * time.Second, 0}}, nil},
		"short, planned": {Work{Seconds: 5}, []stretch{{1, 7 * time.Second, 0}}, nil},
		"quiet":          {Work{Seconds: 60}, []stretch{{1, time.Minute, 0}}, nil},
		"steady": {Work{Total: 1000, OnInterrupt: "prints what was counted"}, []stretch{{1000, step, 1}},
			[]string{"2: this will take about 50 seconds; Ctrl-C stops it and prints what was counted"}},
		"planned": {Work{Seconds: 7200}, []stretch{{1, time.Minute, 0}},
			[]string{"0: this will take about 2 hours; Ctrl-C stops it"}},
		"planned wrongly": {Work{Total: 1000, Seconds: 7200}, []stretch{{100, step, 1}},
			[]string{"0: this will take about 2 hours; Ctrl-C stops it", "2: at its present pace, this will take about 50 seconds in all"}},
		"past a short plan": {Work{Seconds: 9}, []stretch{{1, time.Minute, 0}},
			[]string{"10: still at work after 10 seconds, and cannot tell yet how long this will take; Ctrl-C stops it"}},
		"one long step": {Work{}, []stretch{{1, time.Minute, 0}},
			[]string{"3: still at work after 3 seconds, and cannot tell yet how long this will take; Ctrl-C stops it"}},
		"a long first trial": {Work{Total: float64(200 * cores)}, []stretch{{2, 1800 * step, int64(cores)}}, []string{
			fmt.Sprintf("3: still at work after 3 seconds, on the first of %d trials; if each takes as long, this will take 10 minutes or more; Ctrl-C stops it", 200*cores),
			"90: this will take about 5 hours"}},
		"a search that outlasts its mean": {Work{Total: 400, IsMean: true}, []stretch{{2000, step, 1}},
			[]string{"2: this will take about 20 seconds; Ctrl-C stops it"}},
		"past any clock": {Work{Total: 1e30, IsMean: true}, []stretch{{100, step, 1}},
			[]string{"2: this will take about 1.6e+21 years; Ctrl-C stops it"}},
		"a stream": {Work{InBytes: true}, []stretch{{100, step, 100 << 20}},
			[]string{"3: still at work after 3 seconds, on input of unknown size, at 2.0 GiB a second; Ctrl-C stops it"}},
		"a file that starts in memory": {Work{Total: 5000, InBytes: true}, []stretch{{50, step, 50}, {200, step, 1}},
			[]string{"3: this will take about 10 seconds; Ctrl-C stops it", "7: at its present pace, this will take about 2 minutes in all"}},
	} {
		synctest.Test(t, func(t *testing.T) {
			log, cmd := &stampedLog{start: time.Now()}, new(cobra.Command)
			cmd.SetErr(log)
			cmd.Flags().Bool("quiet", name == "quiet", "")
			meter := Start(cmd, c.work)
			for _, s := range c.stretches {
				for range s.steps {
					time.Sleep(s.each)
					meter.Add(s.units)
				}
			}
			meter.Stop()
			meter.Stop()
			if got, want := strings.Join(log.lines, "\n"), strings.Join(c.want, "\n"); got != want {
				t.Errorf("%s:\n%s\nwant:\n%s", name, got, want)
			}
		})
	}
}

func TestAPlanMayComeLate(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		log, cmd := &stampedLog{start: time.Now()}, new(cobra.Command)
		cmd.SetErr(log)
		meter := Start(cmd, Work{})
		time.Sleep(5 * time.Second)
		meter.Plan(60)
		time.Sleep(time.Minute)
		meter.Stop()
		if len(log.lines) != 2 || log.lines[1] != "5: this will take about 65 seconds" {
			t.Errorf("got %q", log.lines)
		}
	})
}
