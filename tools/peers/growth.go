package main

import (
	"fmt"
	"math"
	"runtime"
	"time"

	"github.com/ranksign/ranksign/tools/internal/timing"
)

const growthHeading = "Each power is that of the size which explains the step from the line above.\n\n" +
	"| Work | Size | Time | Power | Allocated | Power |\n|---|--:|--:|--:|--:|--:|\n"

// longRun is long enough that a few rounds measure it well.
const longRun = 100 * time.Millisecond

// grow times a row's work on matrices from a quarter of its size to twice that size.
func (o options) grow(r row) (lines string, err error) {
	var lastTime, lastBytes float64
	for size := r.matrices.size / 4; size <= 2*r.matrices.size; size *= 2 {
		m := *r.matrices
		m.size = size
		w, err := m.prepare()
		if err != nil {
			return "", err
		}
		start, rounds := time.Now(), o.rounds
		bytes, err := allocated(w)
		if err != nil {
			return "", err
		}
		if time.Since(start) > longRun {
			rounds = min(rounds, heats)
		}
		times, err := timing.Compare(rounds, timing.Each(w.run))
		if err != nil {
			return "", err
		}
		lines += line(fmt.Sprintf("GF(%d): %s", m.q, m.operation), fmt.Sprint(size), duration(times[0]), power(lastTime, times[0]),
			inUnits(bytes, 1024, "B", "KiB", "MiB"), power(lastBytes, bytes))
		lastTime, lastBytes = times[0], bytes
	}
	return lines, nil
}

// allocated returns all the bytes that one run allocates, which bounds what it holds at once.
func allocated(w work) (float64, error) {
	// Two collections empty the pools, so that scratch counts whatever ran before.
	runtime.GC()
	runtime.GC()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err := w.run(0)
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc), err
}

// power returns the exponent of a cost that goes from one figure to another as the size doubles.
func power(from, to float64) string {
	if from == 0 {
		return ""
	}
	return fmt.Sprintf("%.1f", math.Log2(to/from))
}
