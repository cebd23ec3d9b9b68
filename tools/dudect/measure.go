package main

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"gonum.org/v1/gonum/stat"
)

// A class is one of the two kinds of secret that a target is timed on.
type class int

const (
	fixed  class = iota // always the same, and as extreme as the operation allows
	random              // different every time
)

// A target is an operation to time.
type target struct {
	name  string
	leaky bool // the control, which must be flagged
	// newSlot returns memory for one sample. prepare fills it, and run is timed.
	newSlot func() (prepare func(class), run func())
}

// timings holds nanoseconds by class, each sorted.
type timings [2][]float64

// measure times a target on classes drawn at random. All slots of a batch are
// filled before any is timed, and a slot serves both classes, so that neither
// the filling nor an address can tell the classes apart.
func measure(target target, samples int) (result timings) {
	var slots [32]struct {
		prepare func(class)
		run     func()
		class   class
		elapsed time.Duration
	}
	for i := range slots {
		slots[i].prepare, slots[i].run = target.newSlot()
	}
	for len(result[fixed])+len(result[random]) < samples {
		for i := range slots {
			slots[i].class = class(rand.IntN(2))
			slots[i].prepare(slots[i].class)
		}
		for i := range slots {
			start := time.Now()
			slots[i].run()
			slots[i].elapsed = time.Since(start)
		}
		for _, slot := range slots {
			result[slot.class] = append(result[slot.class], float64(slot.elapsed))
		}
	}
	slices.Sort(result[fixed])
	slices.Sort(result[random])
	return result
}

// quantile returns the time that the given share of all samples do not exceed.
func (s timings) quantile(share float64) float64 {
	return stat.Quantile(share, stat.Empirical, slices.Sorted(slices.Values(slices.Concat(s[:]...))), nil)
}

// largestT returns the largest Welch's |t| over all samples and over the faster
// ones alone, in which interruptions do not drown a small difference.
func (s timings) largestT() (largest float64) {
	for _, share := range []float64{1, 0.99, 0.9, 0.75, 0.5} {
		limit := math.Nextafter(s.quantile(share), math.Inf(1))
		cut := func(c class) []float64 {
			count, _ := slices.BinarySearch(s[c], limit)
			return s[c][:count]
		}
		// A cut that leaves one class empty, or no variance, gives no t.
		if t := math.Abs(welch(cut(fixed), cut(random))); t > largest {
			largest = t
		}
	}
	return largest
}

func welch(a, b []float64) float64 {
	meanA, varianceA := stat.MeanVariance(a, nil)
	meanB, varianceB := stat.MeanVariance(b, nil)
	return (meanA - meanB) / math.Sqrt(varianceA/float64(len(a))+varianceB/float64(len(b)))
}
