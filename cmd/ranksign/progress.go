package main

import (
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

const (
	progressDelay    = 500 * time.Millisecond // shorter work shows no bar
	progressInterval = 100 * time.Millisecond
)

// A progress counts finished work. It draws a bar once the work has proved
// long, and only if standard error is a terminal.
type progress struct {
	done    atomic.Int64
	prints  chan func() // nil without a terminal
	stopped chan struct{}
}

// startProgress starts counting towards total, which is -1 if unknown. The
// caller must call stop.
func startProgress(cmd *cobra.Command, label string, total int64, options ...progressbar.Option) *progress {
	p := new(progress)
	stderr, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(stderr.Fd())) || os.Getenv("TERM") == "dumb" || total == 0 {
		return p
	}
	p.prints, p.stopped = make(chan func()), make(chan struct{})
	go p.draw(newBar(stderr, label, total, options))
	return p
}

func newBar(w io.Writer, label string, total int64, options []progressbar.Option) *progressbar.ProgressBar {
	return progressbar.NewOptions64(total, append([]progressbar.Option{
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(label),
		progressbar.OptionSetWidth(20),
		progressbar.OptionShowCount(),
		progressbar.OptionSetSpinnerChangeInterval(0), // or it draws from a goroutine of its own
		progressbar.OptionClearOnFinish(),
	}, options...)...)
}

// draw owns the terminal until stop. A bar that cannot be drawn is no reason
// to give up the work, so its errors are dropped.
func (p *progress) draw(bar *progressbar.ProgressBar) {
	defer close(p.stopped)
	timer := time.NewTimer(progressDelay)
	for {
		select {
		case <-timer.C:
			_ = bar.Set64(p.done.Load())
			timer.Reset(progressInterval)
		case printLines, running := <-p.prints:
			_ = bar.Clear()
			if !running {
				return
			}
			printLines()
		}
	}
}

// add records n more units of work. It is safe for concurrent use.
func (p *progress) add(n int64) { p.done.Add(n) }

// suspend runs printLines with the bar off the screen.
func (p *progress) suspend(printLines func()) {
	if p.prints == nil {
		printLines()
		return
	}
	printed := make(chan struct{})
	p.prints <- func() {
		defer close(printed)
		printLines()
	}
	<-printed
}

// stop erases the bar. Calling it again does nothing.
func (p *progress) stop() {
	if p.prints != nil {
		close(p.prints)
		<-p.stopped
		p.prints = nil
	}
}
