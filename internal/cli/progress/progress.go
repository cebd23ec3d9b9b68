// Package progress tells the user how far long work has come, and how long it will take.
package progress

import (
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"
)

const (
	progressDelay    = 500 * time.Millisecond // shorter work shows no bar
	progressInterval = 100 * time.Millisecond
)

// A Progress counts finished work. It draws a bar once the work has proved
// long, and only if standard error is a terminal.
type Progress struct {
	done    atomic.Int64
	prints  chan func() // nil without a terminal
	stopped chan struct{}
}

// A Unit says how to show an amount of work.
type Unit int

// The units of work.
const (
	InItems Unit = iota
	InBytes
)

// Start starts counting towards total, which is -1 if unknown. The
// caller must call Stop.
func Start(cmd *cobra.Command, label string, total int64, counted Unit) *Progress {
	p := new(Progress)
	stderr, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(stderr.Fd())) || os.Getenv("TERM") == "dumb" || total == 0 {
		return p
	}
	p.prints, p.stopped = make(chan func()), make(chan struct{})
	go p.draw(stderr, total, decorations(label, total, counted, time.Now()))
	return p
}

// decorations returns the text around a bar whose work began at start.
func decorations(label string, total int64, counted Unit, start time.Time) []mpb.BarOption {
	amount := decor.CurrentNoUnit("%d")
	if counted == InBytes {
		amount = decor.CurrentKibiByte("% .1f")
	}
	options := []mpb.BarOption{mpb.PrependDecorators(decor.Name(label+": "), amount)}
	if total > 0 {
		options = append(options, mpb.AppendDecorators(decor.Percentage(), decor.Name(", "),
			decor.NewAverageETA(decor.ET_STYLE_GO, start, nil), decor.Name(" left")))
	}
	return options
}

// draw owns the terminal until stop. To print, it takes the bar down, and puts
// up a new one at the next tick.
func (p *Progress) draw(terminal io.Writer, total int64, options []mpb.BarOption) {
	defer close(p.stopped)
	var screen *mpb.Progress
	var bar *mpb.Bar
	timer := time.NewTimer(progressDelay)
	for {
		select {
		case <-timer.C:
			if bar == nil {
				screen = mpb.New(mpb.WithOutput(terminal), mpb.WithWidth(30), mpb.WithRefreshRate(progressInterval))
				bar = screen.New(0, barStyle(total), options...)
				bar.SetTotal(max(total, 0), false) // so that only Abort ends it
			}
			bar.SetCurrent(p.done.Load())
			timer.Reset(progressInterval)
		case printLines, running := <-p.prints:
			if bar != nil {
				bar.Abort(true)
				screen.Wait()
				bar = nil
			}
			if !running {
				return
			}
			printLines()
		}
	}
}

func barStyle(total int64) mpb.BarFillerBuilder {
	if total < 0 {
		return mpb.SpinnerStyle().PositionLeft()
	}
	return mpb.BarStyle()
}

// Add records n more units of work. It is safe for concurrent use.
func (p *Progress) Add(n int64) { p.done.Add(n) }

// Suspend runs printLines with the bar off the screen.
func (p *Progress) Suspend(printLines func()) {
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

// Stop erases the bar. Calling it again does nothing.
func (p *Progress) Stop() {
	if p.prints != nil {
		close(p.prints)
		<-p.stopped
		p.prints = nil
	}
}
