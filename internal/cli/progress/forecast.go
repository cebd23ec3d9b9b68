package progress

import (
	"fmt"
	"runtime"
	"time"

	"github.com/vbauerster/mpb/v8/decor"
)

const (
	forecastDelay = 2 * time.Second // the work that a first forecast rests on
	patience      = 3 * time.Second // the longest silence while there is nothing to forecast from
	longSeconds   = 10              // shorter work gets no forecast
)

// A forecaster decides what to say of the time that work will take, and when.
type forecaster struct {
	work Work

	spoke      bool
	forecast   float64 // the seconds that were last announced, if any
	forecastAt time.Duration
}

// note returns the line that is due, or "". The first also says what Ctrl-C does.
func (f *forecaster) note(p pace) string {
	var note string
	switch w := f.work; {
	case w.Total > 0 && p.hasCount():
		if p.elapsed >= forecastDelay {
			note = f.announce(p.secondsInAll(w.Total), p.elapsed)
		}
	case p.planned >= longSeconds:
		note = f.announce(p.planned, p.elapsed)
	case !f.spoke && p.elapsed.Seconds() >= max(patience.Seconds(), min(2*p.planned, longSeconds)):
		note = w.withoutForecast(p)
	}
	if note == "" || f.spoke {
		return note
	}
	f.spoke = true
	if f.work.OnInterrupt == "" {
		return note + "; Ctrl-C stops it"
	}
	return note + "; Ctrl-C stops it and " + f.work.OnInterrupt
}

// announce returns a forecast if it is the first, or if the last has proved wrong
// by a factor of two. Corrections come ever more seldom, so that a log stays short.
func (f *forecaster) announce(seconds float64, elapsed time.Duration) string {
	format := "this will take about %s"
	if f.forecast > 0 {
		if elapsed < 2*f.forecastAt || max(seconds/f.forecast, f.forecast/seconds) < 2 {
			return ""
		}
		format = "at its present pace, this will take about %s in all"
	}
	if seconds < max(longSeconds, elapsed.Seconds()) {
		return ""
	}
	f.forecast, f.forecastAt = seconds, elapsed
	return fmt.Sprintf(format, roughly(seconds))
}

// withoutForecast says what is known of work that has no total, or no count yet.
func (w Work) withoutForecast(p pace) string {
	elapsed := p.elapsed.Seconds()
	note := "still at work after " + roughly(elapsed)
	switch rounds := w.Total / float64(runtime.GOMAXPROCS(0)); {
	case w.InBytes && p.hasCount():
		return fmt.Sprintf("%s, on input of unknown size, at % .1f a second", note, decor.SizeB1024(1/p.secondsFor(1)))
	case !w.InBytes && rounds > 1:
		return fmt.Sprintf("%s, on the first of %s trials; if each takes as long, this will take %s or more", note, count(w.Total), roughly(elapsed*rounds))
	}
	return note + ", and cannot tell yet how long this will take"
}

// count spells a whole number, with an exponent if it is too long to read.
func count(x float64) string {
	if x >= 1e12 {
		return fmt.Sprintf("%.1e", x)
	}
	return fmt.Sprintf("%.0f", x)
}

// roughly spells a time in the largest unit of which it has at least two.
func roughly(seconds float64) string {
	const day = 24 * 3600
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"years", 365 * day}, {"days", day}, {"hours", 3600}, {"minutes", 60}} {
		if seconds >= 2*unit.seconds {
			return count(seconds/unit.seconds) + " " + unit.name
		}
	}
	return count(seconds) + " seconds"
}
