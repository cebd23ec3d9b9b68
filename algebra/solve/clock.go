package solve

import (
	"math"
	"math/rand/v2"
	"time"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// Other programs take turns on the cores, so each timing is the least of several.
const (
	sampleTime = 2 * time.Millisecond
	samples    = 4

	// longTrial is the seconds from which a trial is too long to be timed for a plan.
	longTrial = 0.02
)

// bestTime returns the seconds of one call of work.
func bestTime(work func()) float64 {
	best := math.Inf(1)
	for range samples {
		start, calls := time.Now(), 0
		for ; calls == 0 || time.Since(start) < sampleTime; calls++ {
			work()
		}
		best = min(best, time.Since(start).Seconds()/float64(calls))
	}
	return best
}

// timeTrials returns the seconds of one trial.
func timeTrials(try trial) float64 {
	source := rand.NewPCG(1, 2)
	return bestTime(func() { _, _ = try(source) }) // Only the time counts.
}

// typicalSpeed returns about the products of scalars in a second of a large
// elimination. It ranks the methods for problems that are too small to be worth a
// measurement.
func typicalSpeed(f *field.Field) float64 {
	switch q := f.Order(); {
	case q == 2:
		return 2e12
	case q <= 256:
		return 4e10
	case q <= 1<<16:
		return 1e10
	default:
		return 1e9
	}
}

// measureSpeed is typicalSpeed for this machine, with all its cores. A large
// elimination spends its time in products, which reach their speed at a smaller size.
func measureSpeed(f *field.Field) float64 {
	const shareOfProducts = 0.65
	scalars, source := bridge.Field(f), rand.NewPCG(1, 2)
	for size := 64; ; size *= 2 {
		a, product := scalars.NewMatrix(size, size), scalars.NewMatrix(size, size)
		a.Randomize(source)
		multiply := func() { dense.AddProduct(product, a, a) }
		start := time.Now()
		if multiply(); time.Since(start) < sampleTime {
			continue
		}
		if seconds := bestTime(multiply); seconds > sampleTime.Seconds() { // It was no mere pause.
			return shareOfProducts * math.Pow(float64(size), 3) / seconds
		}
	}
}
