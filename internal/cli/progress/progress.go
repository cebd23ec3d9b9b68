// Package progress tells the user how far long work has come, and how long it will take.
package progress

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
)

// Work is what is known beforehand of a job that may prove long.
type Work struct {
	Label string // stands before the bar

	Total   float64 // the units to count, or 0 if there are none or their number is unknown
	IsMean  bool    // Total is only expected, as for a search
	InBytes bool    // the units are bytes
	Seconds float64 // the planned time, or 0 if there is no plan

	OnInterrupt string // what Ctrl-C does besides stopping, such as "prints what was counted"
}

// hasEnd reports whether the work is over when Total units are counted.
func (w Work) hasEnd() bool { return w.Total > 0 && !w.IsMean }

// A Meter follows one piece of work. If that proves long, it says early how
// long, on a terminal or off one. On a terminal it also draws a bar.
type Meter struct {
	done  atomic.Int64
	start time.Time
	stop  func()

	screen sync.Mutex // held to print, and for all below
	pace   pace
	bar    bar
}

// tick is the time between two looks at the count.
const tick = 100 * time.Millisecond

// Start starts the clock. The caller must call Stop before it prints its results.
// A command that was given --quiet gets no note.
func Start(cmd *cobra.Command, work Work) *Meter {
	m := &Meter{start: time.Now(), pace: pace{planned: work.Seconds}, bar: bar{work: work, terminal: terminalOf(cmd)}}
	forecaster := forecaster{work: work}
	quiet, _ := cmd.Flags().GetBool("quiet") // false if there is no such flag
	look := func() {
		m.screen.Lock()
		defer m.screen.Unlock()
		m.pace.record(time.Since(m.start), m.done.Load())
		if note := forecaster.note(m.pace); note != "" && !quiet {
			m.bar.erase()
			console.Notef(cmd, "%s", note)
		}
		m.bar.draw(m.pace)
	}
	look() // A plan is announced at once.

	stopping := make(chan struct{})
	var watcher sync.WaitGroup
	watcher.Go(func() {
		for {
			select {
			case <-time.After(tick):
				look()
			case <-stopping:
				m.Suspend(func() {})
				return
			}
		}
	})
	m.stop = sync.OnceFunc(func() {
		close(stopping)
		watcher.Wait()
	})
	return m
}

// Add counts n more units of work. It is safe for concurrent use.
func (m *Meter) Add(n int64) { m.done.Add(n) }

// Plan gives the seconds still to come, for work that could not be priced at its start.
func (m *Meter) Plan(seconds float64) {
	m.screen.Lock()
	defer m.screen.Unlock()
	m.pace.planned = time.Since(m.start).Seconds() + seconds
}

// Suspend runs printLines with the bar off the screen.
func (m *Meter) Suspend(printLines func()) {
	m.screen.Lock()
	defer m.screen.Unlock()
	m.bar.erase()
	printLines()
}

// Stop ends the notes and erases the bar. Calling it again does nothing.
func (m *Meter) Stop() { m.stop() }
