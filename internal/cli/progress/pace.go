package progress

import "time"

// A mark is a count, and the time since the start at which it was first seen.
type mark struct {
	at   time.Duration
	done int64
}

// A pace measures the speed of work over at least the latter half of its time.
// That is long enough to be steady, and yet forgets a slow start, or the part of
// a file that was in memory.
type pace struct {
	elapsed time.Duration
	planned float64 // the seconds in all, or 0; it serves until there is a count
	latest  mark
	from    mark // where the measure starts
	next    mark // takes its place once the time has doubled
}

func (p *pace) record(elapsed time.Duration, done int64) {
	if p.elapsed = elapsed; done == p.latest.done {
		return
	}
	if p.latest = (mark{elapsed, done}); elapsed >= 2*p.next.at {
		p.from, p.next = p.next, p.latest
	}
}

func (p pace) hasCount() bool { return p.latest.done > 0 }

// secondsFor returns the time that so many units take. It needs a count.
func (p pace) secondsFor(units float64) float64 {
	return units * (p.latest.at - p.from.at).Seconds() / float64(p.latest.done-p.from.done)
}

// secondsInAll returns the time from the start until total units are done. It needs a count.
func (p pace) secondsInAll(total float64) float64 {
	return p.latest.at.Seconds() + p.secondsFor(total-float64(p.latest.done))
}

// secondsLeft returns the time from now until total units are done. It needs a count.
func (p pace) secondsLeft(total float64) float64 {
	// Between two counts the time runs down, but not past the unit that is under way.
	left := max(total-float64(p.latest.done), 0)
	return max(p.secondsInAll(total)-p.elapsed.Seconds(), p.secondsFor(max(left-1, 0)))
}
