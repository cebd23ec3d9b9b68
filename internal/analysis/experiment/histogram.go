package experiment

import (
	"slices"

	"gonum.org/v1/gonum/mathext"
)

// A histogram counts values by their low four bits.
type histogram [16]int64

// histograms holds one histogram for each position at which something is observed.
type histograms []histogram

// observe counts a value at each position from the first on.
func (h *histograms) observe(first int, values ...uint64) {
	h.extend(first + len(values))
	at := (*h)[first:]
	for i, value := range values {
		at[i][value%uint64(len(histogram{}))]++
	}
}

func (h *histograms) extend(positions int) {
	if positions > len(*h) {
		*h = append(*h, make(histograms, positions-len(*h))...)
	}
}

func (h *histograms) add(other histograms) {
	h.extend(len(other))
	for position := range other {
		for class, count := range other[position] {
			(*h)[position][class] += count
		}
	}
}

// fit reports whether each position was observed once in each trial.
func (h histograms) fit(trials int64) bool {
	return !slices.ContainsFunc(h, func(one histogram) bool { return !addUpTo(trials, one[:]...) })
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
func pool(a, b histogram) [][2]int64 {
	const enough = 20
	cells := make([][2]int64, 1, len(a))
	isSmall := func(cell [2]int64) bool { return cell[0] < enough-cell[1] }
	for class := range a {
		if !isSmall(cells[len(cells)-1]) {
			cells = append(cells, [2]int64{})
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
