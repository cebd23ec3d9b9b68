package analysis

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/scheme"
)

var n16q8 = scheme.Shape{N: 16, E: 8, D: 2, T: 2, C: 2}

func TestCostsOutsideTable1(t *testing.T) {
	r := Analyze(n16q8)
	if want := (QuadraticSystem{Equations: 270, Unknowns: 126, Degree: seriesDegree(270, 126)}); r.LevyPerret != want {
		t.Errorf("Levy-Perret solves %+v, want %+v", r.LevyPerret, want)
	}
	monomials := new(big.Int).Binomial(int64(126+r.LevyPerret.Degree), 126)
	for name, cost := range map[string][2]float64{
		"isometry guessing": {r.PaperCosts.IsometryGuessing, 8 * (8 + 3) * 2},
		"support guessing":  {r.PaperCosts.SupportGuessing, 8*18 + 3*5},
		"Levy-Perret":       {r.PaperCosts.LevyPerret, 2 * bounds.Log2(monomials)},
		"least":             {r.LeastPaperCost, 80},
		"key recovery":      {r.KeyRecoveryCost, math.Log2((2*24*18*18 + 2*18*512) * 18 * 18)},
	} {
		if math.Abs(cost[0]-cost[1]) > 1e-9 {
			t.Errorf("%s costs %v, want %v", name, cost[0], cost[1])
		}
	}
}

// seriesDegree expands the Hilbert series one factor at a time.
func seriesDegree(equations, unknowns int) int {
	series := make([]*big.Int, equations+2)
	for i := range series {
		series[i] = new(big.Int)
	}
	series[0].SetInt64(1)
	for range equations {
		for i := len(series) - 1; i >= 2; i-- {
			series[i].Sub(series[i], series[i-2])
		}
	}
	for range unknowns {
		for i := 1; i < len(series); i++ {
			series[i].Add(series[i], series[i-1])
		}
	}
	return slices.IndexFunc(series, func(c *big.Int) bool { return c.Sign() <= 0 })
}

func TestDegreeOfRegularityMatchesTheSeries(t *testing.T) {
	for equations := 1; equations < 40; equations++ {
		for unknowns := 1; unknowns <= equations; unknowns++ {
			if got, want := degreeOfRegularity(equations, unknowns), seriesDegree(equations, unknowns); got != want {
				t.Errorf("%d equations in %d unknowns: degree %d, want %d", equations, unknowns, got, want)
			}
		}
	}
}

// With this many solutions the paper's quotient is below one guess.
func TestDirectForgerySolvesAtLeastOneSystem(t *testing.T) {
	if got := findWord(bounds.Code{E: 8, M: 16, N: 16, K: 8}, 9, 1000); got != 3*7 {
		t.Errorf("got %v, want 21", got)
	}
}

func BenchmarkTable1(b *testing.B) {
	for b.Loop() {
		for _, s := range scheme.PaperShapes() {
			Analyze(s)
		}
	}
}

func BenchmarkAnalyzeLargest(b *testing.B) {
	for b.Loop() {
		Analyze(scheme.Shape{N: 112, E: 40, D: 2, T: 14, C: 14})
	}
}
