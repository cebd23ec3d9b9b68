package experiment

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// binomialTail sums the probabilities of count or more events term by term.
func binomialTail(count, trials int64, chance float64) (sum float64) {
	for i := count; i <= trials; i++ {
		ways, _ := new(big.Int).Binomial(trials, i).Float64()
		sum += ways * math.Pow(chance, float64(i)) * math.Pow(1-chance, float64(trials-i))
	}
	return sum
}

func TestIntervalsLeaveOutTheirTails(t *testing.T) {
	const trials = 40
	for count := range int64(trials + 1) {
		rate := newRate(count, trials)
		below, above := binomialTail(count, trials, rate.Low), 1-binomialTail(count+1, trials, rate.High)
		if count == 0 && rate.Low != 0 || count > 0 && math.Abs(below-0.025) > 1e-9 ||
			count == trials && rate.High != 1 || count < trials && math.Abs(above-0.025) > 1e-9 {
			t.Errorf("%+v leaves out %v and %v", rate, below, above)
		}
		if got, want := atLeast(count, trials, 0.3), binomialTail(count, trials, 0.3); math.Abs(got-want) > 1e-9 {
			t.Errorf("%d or more: probability %v, want %v", count, got, want)
		}
	}
}

func TestHugeSamplesFollowTheNormalLaw(t *testing.T) {
	for _, trials := range []int64{1e6, 1e8, 1e9, 1e10, MaxTrials} {
		for _, chance := range []float64{0.5, 0.25, 0.004} {
			count, deviation := int64(chance*float64(trials)), math.Sqrt(chance*(1-chance)/float64(trials))
			rate := newRate(count, trials)
			if width := (rate.High - rate.Low) / deviation; math.Abs(width-2*1.96) > 0.02 {
				t.Errorf("%+v is %v deviations wide", rate, width)
			}
			middle, tail := atLeast(count, trials, chance), atLeast(count, trials, rate.Low)
			if math.Abs(middle-0.5) > 0.01 || math.Abs(tail-0.025) > 0.001 {
				t.Errorf("%+v: tails of %v and %v, want 0.5 and 0.025", rate, middle, tail)
			}
		}
	}
}

// The sums are those of the Poisson law, which is right to 1/trials.
func TestRareEventsInHugeSamples(t *testing.T) {
	atMost := func(count int64, mean float64) (sum float64) {
		for i := range count + 1 {
			logFactorial, _ := math.Lgamma(float64(i + 1))
			sum += math.Exp(float64(i)*math.Log(mean) - mean - logFactorial)
		}
		return sum
	}
	for _, trials := range []int64{1e9, 1e9 + 1, 1 << 37, MaxTrials} {
		for _, count := range []int64{0, 1, 100, 10000} {
			rate, mirrored := newRate(count, trials), newRate(trials-count, trials)
			below, above := 1-atMost(count-1, rate.Low*float64(trials)), atMost(count, rate.High*float64(trials))
			if count > 0 && math.Abs(below-0.025) > 1e-4 || math.Abs(above-0.025) > 1e-4 || math.Abs(1-mirrored.Low-rate.High) > 1e-12 {
				t.Errorf("of %d trials, %+v leaves out %v and %v; its mirror is %+v", trials, rate, below, above, mirrored)
			}
		}
	}
}

// At each end of the interval, a run as extreme as this one has the chance of one tail.
func TestIntervalsOfRowsThatEndAtAFailure(t *testing.T) {
	for _, c := range []struct{ failures, trials int64 }{{1, 2}, {1, 40}, {5, 6}, {5, 40}, {20, 33}} {
		endsBy := func(trials int64, chance float64) (sum float64) { // the negative binomial law
			for last := c.failures; last <= trials; last++ {
				ways, _ := new(big.Int).Binomial(last-1, c.failures-1).Float64()
				sum += ways * math.Pow(chance, float64(c.failures)) * math.Pow(1-chance, float64(last-c.failures))
			}
			return sum
		}
		plan := Plan{UntilFailures: c.failures}
		rate, complement := plan.failureRate(c.failures, c.trials), plan.successRate(c.trials-c.failures, c.trials)
		early, late := endsBy(c.trials, rate.Low), 1-endsBy(c.trials-1, rate.High)
		if math.Abs(early-0.025)+math.Abs(late-0.025)+math.Abs(1-complement.Low-rate.High)+math.Abs(1-complement.High-rate.Low) > 1e-9 {
			t.Errorf("%+v leaves out %v and %v, and its complement is %+v", rate, early, late, complement)
		}
		if plan.failureRate(c.failures-1, c.trials) != newRate(c.failures-1, c.trials) {
			t.Error("a row that ran all its trials has another interval")
		}
	}
}

func TestCompareOnAWorkedTable(t *testing.T) {
	// The last two classes are too small, and join the third: 400/100 + 0/60 + 400/50.
	c := compare(histograms{{60, 30, 10, 2, 3}}, histograms{{40, 30, 30, 4, 1}})
	// With two degrees of freedom the tail is exp(-x/2).
	if c.ChiSquared != 12 || c.Freedom != 2 || math.Abs(*c.PValue-math.Exp(-6)) > 1e-12 || c.Differs() {
		t.Errorf("got %+v with p = %v", c, *c.PValue)
	}
	if c := compare(histograms{{99, 1}}, histograms{{100}}); c.PValue != nil || c.Differs() {
		t.Errorf("samples that hardly vary give %+v", c)
	}
}

func TestCompareRaisesFalseAlarmsAtItsStatedRate(t *testing.T) {
	const runs = 1000
	rng, alarms := rand.New(rand.NewPCG(1, 1)), int64(0)
	for range runs {
		var samples [2]histograms
		for i := range 2 * 3 * 300 {
			samples[i%2].observe(i%3, uint64(2*rng.ExpFloat64()))
		}
		if *compare(samples[0], samples[1]).PValue < 0.1 {
			alarms++
		}
	}
	checkShare(t, "p-values below 0.1", alarms, runs, 0.1)
}
