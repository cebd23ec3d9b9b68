package analysis

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

var n16q8 = textbook.Parameters{N: 16, Q: 256, D: 2, T: 2, C: 2}

func TestCostsOutsideTable1(t *testing.T) {
	r := Analyze(n16q8)
	if want := (QuadraticSystem{Equations: 270, Unknowns: 126, Degree: seriesDegree(270, 126)}); r.LevyPerret != want {
		t.Errorf("Levy-Perret solves %+v, want %+v", r.LevyPerret, want)
	}
	monomials := new(big.Int).Binomial(int64(126+r.LevyPerret.Degree), 126)
	for name, cost := range map[string][2]float64{
		"isometry guessing": {r.PaperCosts.IsometryGuessing, 8 * (8 + 3) * 2},
		"support guessing":  {r.PaperCosts.SupportGuessing, 8*18 + 3*5},
		"Levy-Perret":       {r.PaperCosts.LevyPerret, 2 * rank.Log2(monomials)},
		"least":             {r.LeastPaperCost, 80},
		"key recovery":      {r.KeyRecoveryCost, math.Log2((2*24*18*18 + 2*18*512) * 18 * 18)},
	} {
		if math.Abs(cost[0]-cost[1]) > 1e-9 {
			t.Errorf("%s costs %v, want %v", name, cost[0], cost[1])
		}
	}
}

func TestASetWithoutAFormatHasCostsButNoBytes(t *testing.T) {
	r := Analyze(textbook.Parameters{N: 8, Q: 7, D: 2, T: 1, C: 1})
	// The key has 5 by 4 elements of 9 scalars, and 7^180 lies between 2^505 and 2^506.
	if r.Sizes != (Sizes{}) || r.PublicKeyBits != 506 || r.LeakageLimit != 3 ||
		math.Abs(r.PaperCosts.DifferentialSupport-math.Log2(7*7*7*7*7)) > 1e-9 {
		t.Errorf("got %+v", r)
	}
	// Without random columns there is no isometry to guess.
	if r := Analyze(textbook.Parameters{N: 16, Q: 256, D: 2, T: 2}); r.Sizes != (Sizes{}) || r.LeastPaperCost != 0 {
		t.Errorf("got %+v", r)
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
	p := textbook.Parameters{N: 18, Q: 256, D: 3, T: 3, C: 3}
	if got := Analyze(p).PaperCosts.DirectForgery; !p.NeedsTrapdoor() || math.Abs(got-3*math.Log2(6*20)) > 0.01 {
		t.Errorf("got 2^%v, want one system of 120 equations", got)
	}
}

// The forger puts the hash on the columns where the key has the identity.
func TestASetThatNeedsNoTrapdoorIsSignedWithoutOne(t *testing.T) {
	for _, p := range []textbook.Parameters{{N: 16, Q: 256, D: 2, T: 4, C: 2}, {N: 16, Q: 256, D: 2, T: 3, C: 2}} {
		key, err := textbook.DeriveKey(p, make([]byte, 32))
		if err != nil {
			t.Fatal(err)
		}
		public, forged := key.PublicKey(), textbook.Signature{}
		s, err := public.Syndrome(nil, forged.Salt, nil)
		if err != nil {
			t.Fatal(err)
		}
		forged.Error = s.Concat(s.Extension().ZeroVector(p.Length() - p.A()))
		r, easy := Analyze(p), public.Verify(nil, forged, nil) == nil
		if easy != (p.T == 4) || r.Easy != easy || strings.Contains(r.Warning, "needs no trapdoor") != easy {
			t.Errorf("%v: forged %v, but %+v", p, easy, r.Ease)
		}
		if oneSystem := 3 * log2(p.A()*p.M()); (r.PaperCosts.DirectForgery == oneSystem) != easy || (r.WithoutFloor.DirectForgery == oneSystem) != easy {
			t.Errorf("%v: a forgery costs 2^%v", p, r.PaperCosts.DirectForgery)
		}
	}
}

func BenchmarkTable1(b *testing.B) {
	for b.Loop() {
		for _, s := range PaperSets() {
			Analyze(s)
		}
	}
}

func BenchmarkAnalyzeLargest(b *testing.B) {
	for b.Loop() {
		Analyze(textbook.Parameters{N: 112, Q: 1 << 40, D: 2, T: 14, C: 14})
	}
}
