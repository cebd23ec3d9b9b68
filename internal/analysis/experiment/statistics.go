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
	Count int     `json:"count"`
	Share float64 `json:"share"`
	// Low and High are the ends of the Clopper-Pearson interval, which holds at any count.
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

func newRate(count, trials int) Rate {
	const tail = (1 - Confidence) / 2
	hits, misses := float64(count), float64(trials-count)
	rate := Rate{Count: count, Share: hits / float64(max(trials, 1)), High: 1}
	if hits > 0 {
		rate.Low = mathext.InvRegIncBeta(hits, misses+1, tail)
	}
	if misses > 0 {
		rate.High = mathext.InvRegIncBeta(hits+1, misses, 1-tail)
	}
	return rate
}

// atLeast returns the probability of count or more events in trials that each have the given chance.
func atLeast(count, trials int, chance float64) float64 {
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

// A histogram counts values by their low four bits.
type histogram [16]int

// histograms holds one histogram for each position at which something is observed.
type histograms []histogram

func (h *histograms) observe(position, value int) {
	for len(*h) <= position {
		*h = append(*h, histogram{})
	}
	(*h)[position][value%len(histogram{})]++
}

func (h *histograms) add(other histograms) {
	*h = append(*h, make(histograms, max(len(other)-len(*h), 0))...)
	for position := range other {
		for class, count := range other[position] {
			(*h)[position][class] += count
		}
	}
}

// A Comparison is a chi-squared test of whether two samples have the same distribution.
type Comparison struct {
	ChiSquared float64 `json:"chi_squared"`
	Freedom    int     `json:"degrees_of_freedom"`
	// PValue is nil if the samples vary too little to be compared.
	PValue *float64 `json:"p_value"`
}

// Differs reports whether the test tells the samples apart.
func (c Comparison) Differs() bool { return c.PValue != nil && *c.PValue < Significance }

// compare adds up the tests of all positions, for two samples of the same size.
func compare(a, b histograms) Comparison {
	var c Comparison
	for position := range a {
		cells := pool(a[position], b[position])
		for _, cell := range cells {
			difference := float64(cell[0] - cell[1])
			c.ChiSquared += difference * difference / (float64(cell[0]) + float64(cell[1]))
		}
		c.Freedom += len(cells) - 1
	}
	if c.Freedom > 0 {
		c.PValue = new(mathext.GammaIncRegComp(float64(c.Freedom)/2, c.ChiSquared/2))
	}
	return c
}

// pool joins neighbouring classes until each is large enough for the chi-squared law to apply.
func pool(a, b histogram) [][2]int {
	const enough = 20
	cells := make([][2]int, 1, len(a))
	isSmall := func(cell [2]int) bool { return cell[0] < enough-cell[1] }
	for class := range a {
		if !isSmall(cells[len(cells)-1]) {
			cells = append(cells, [2]int{})
		}
		last := &cells[len(cells)-1]
		last[0], last[1] = last[0]+a[class], last[1]+b[class]
	}
	if n := len(cells) - 1; n > 0 && isSmall(cells[n]) {
		cells[n-1][0], cells[n-1][1] = cells[n-1][0]+cells[n][0], cells[n-1][1]+cells[n][1]
		cells = cells[:n]
	}
	return cells
}
