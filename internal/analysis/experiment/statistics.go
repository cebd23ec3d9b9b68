package experiment

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

const (
	// Confidence is the level of every interval.
	Confidence = 0.95
	// Significance is the p-value below which a test's hypothesis is given up.
	Significance = 0.001
)

// A Rate is how often something happened.
type Rate struct {
	Count int64   `json:"count"`
	Share float64 `json:"share"`
	// Low and High are the ends of the exact interval, which holds at any count. For a fixed number
	// of trials it is that of Clopper and Pearson.
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

func newRate(count, trials int64) Rate {
	const tail = (1 - Confidence) / 2
	hits, misses := float64(count), float64(trials-count)
	rate := Rate{Count: count, Share: hits / float64(max(trials, 1)), High: 1}
	if hits > 0 {
		rate.Low = betaQuantile(hits, misses+1, tail)
	}
	if misses > 0 {
		rate.High = betaQuantile(hits+1, misses, 1-tail)
	}
	return rate
}

// failureRate heeds the rule by which the trials ended. If it was their last failure that ended
// them, their number is negative binomial: so many trials or more were needed if all but the last
// held one failure fewer. That lowers the upper end, and leaves the lower one.
func (p Plan) failureRate(failed, trials int64) Rate {
	rate := newRate(failed, trials)
	if failed > 0 && failed == p.UntilFailures {
		rate.High = newRate(failed-1, trials-1).High
	}
	return rate
}

// successRate is the complement of failureRate.
func (p Plan) successRate(succeeded, trials int64) Rate {
	rate := newRate(succeeded, trials)
	if failed := trials - succeeded; failed > 0 && failed == p.UntilFailures {
		rate.Low = newRate(succeeded, trials-1).Low
	}
	return rate
}

// betaQuantile returns the x below which the beta law has the weight p. Past 10^9 trials the beta
// function loses its digits to cancellation, while its limits are right to five and more.
func betaQuantile(a, b, p float64) float64 {
	switch sum := a + b; {
	case sum <= 1e9+1:
		return mathext.InvRegIncBeta(a, b, p)
	case a > b:
		return 1 - betaQuantile(b, a, 1-p)
	case a < 1e6:
		return -math.Expm1(-mathext.GammaIncRegInv(a, p) / (b + (a-1)/2))
	default:
		return (a + mathext.NormalQuantile(p)*math.Sqrt(a*b/sum)) / sum
	}
}

// atLeast returns the probability of count or more events in trials that each have the given chance.
func atLeast(count, trials int64, chance float64) float64 {
	if count == 0 || chance >= 1 {
		return 1
	}
	// With so wide a spread the beta function's continued fraction stops short near the mean,
	// while the normal law is right to three decimals.
	if mean := float64(trials) * chance; mean*(1-chance) > 1e5 {
		return math.Erfc((float64(count)-0.5-mean)/math.Sqrt(2*mean*(1-chance))) / 2
	}
	return mathext.RegIncBeta(float64(count), float64(trials-count+1), chance)
}
