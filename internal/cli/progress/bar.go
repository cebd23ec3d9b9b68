package progress

import (
	"fmt"
	"math"
	"os"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"
)

const (
	barDelay = 500 * time.Millisecond // shorter work shows no bar
	barWidth = 30
)

// A bar shows work on the last line of a terminal, or a spinner if it has no known end.
type bar struct {
	work     Work
	terminal *os.File // nil if there is none

	screen *mpb.Progress // nil while nothing is drawn
	drawn  *mpb.Bar
	pace   atomic.Pointer[pace] // mpb reads it from a goroutine of its own
}

// terminalOf returns standard error if a bar can be drawn on it.
func terminalOf(cmd *cobra.Command) *os.File {
	stderr, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(stderr.Fd())) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	return stderr
}

func (b *bar) draw(p pace) {
	if b.terminal == nil || p.elapsed < barDelay {
		return
	}
	b.pace.Store(&p)
	if b.screen == nil {
		text := func(of func(pace) string) decor.Decorator {
			return decor.Any(func(decor.Statistics) string { return of(*b.pace.Load()) })
		}
		style, width := mpb.BarFillerBuilder(mpb.BarStyle()), barWidth
		if !b.work.hasEnd() {
			style, width = mpb.SpinnerStyle(), 1
		}
		b.screen = mpb.New(mpb.WithOutput(b.terminal), mpb.WithWidth(width), mpb.WithRefreshRate(tick))
		b.drawn = b.screen.New(0, style, mpb.PrependDecorators(text(b.work.amount)), mpb.AppendDecorators(text(b.work.outlook)))
		b.drawn.SetTotal(barWidth, false) // so that only Abort ends it
	}
	if b.work.hasEnd() {
		b.drawn.SetCurrent(int64(barWidth * b.work.share(p)))
	}
}

// erase takes the bar down until the next draw.
func (b *bar) erase() {
	if b.screen != nil {
		b.drawn.Abort(true)
		b.screen.Wait()
		b.screen = nil
	}
}

func (w Work) share(p pace) float64 { return min(float64(p.latest.done)/w.Total, 1) }

// amount returns the text before the bar.
func (w Work) amount(p pace) string {
	switch {
	case w.InBytes:
		return fmt.Sprintf("%s: % .1f", w.Label, decor.SizeB1024(p.latest.done))
	case w.Total > 0 || p.hasCount():
		return fmt.Sprintf("%s: %d", w.Label, p.latest.done)
	}
	return w.Label
}

// outlook returns the text after the bar.
func (w Work) outlook(p pace) string {
	elapsed := clock(math.Floor(p.elapsed.Seconds()))
	switch {
	case w.hasEnd() && p.hasCount():
		return fmt.Sprintf("%d %%, %s left", int(100*w.share(p)), clock(math.Ceil(p.secondsLeft(w.Total))))
	case w.Total > 0 && p.hasCount():
		return fmt.Sprintf("%s of about %s", elapsed, clock(math.Ceil(p.secondsInAll(w.Total))))
	case p.planned > 0:
		return fmt.Sprintf("%s of about %s", elapsed, clock(math.Ceil(p.planned)))
	}
	return elapsed + " so far"
}

// clock spells whole seconds as in 1h2m3s, and more than two days roughly.
func clock(seconds float64) string {
	if seconds > 48*3600 {
		return roughly(seconds)
	}
	return (time.Duration(seconds) * time.Second).String()
}
