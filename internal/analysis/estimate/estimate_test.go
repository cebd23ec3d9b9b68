package estimate

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
)

func instance(e, m, n, k, r int, omega float64) Instance {
	q := new(big.Int).Lsh(big.NewInt(1), uint(e))
	return Instance{analysis.Problem{Dimensions: rank.Dimensions{Q: q, M: m, N: n, K: k}, R: r}, omega}
}

func word(in Instance) Instance {
	in.Word = true
	return in
}

func compare(t *testing.T, in Instance, want map[string]*float64, tolerance float64) {
	t.Helper()
	result, err := Estimate(in)
	if err != nil {
		t.Fatal(err)
	}
	compared := 0
	for _, cost := range result.Costs {
		figure, listed := want[cost.Algorithm]
		if !listed {
			continue
		}
		compared++
		switch {
		case (figure == nil) != (cost.Log2 == nil):
			t.Errorf("%+v: %s applies: %v", in, cost.Algorithm, cost.Log2 != nil)
		case figure != nil && math.Abs(*figure-*cost.Log2) > tolerance:
			t.Errorf("%+v: %s costs %v, want %v", in, cost.Algorithm, *cost.Log2, *figure)
		}
	}
	if compared != len(want) {
		t.Errorf("%+v: only %d of %d algorithms are known", in, compared, len(want))
	}
}

func TestFiguresOfCryptographicEstimators(t *testing.T) {
	data, err := os.ReadFile("testdata/figures.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(data) {
		figures := struct {
			Instance
			E     uint `json:"q_bits"`
			Costs map[string]*float64
		}{Instance: Instance{Omega: 3}}
		if err := json.Unmarshal(line, &figures); err != nil || len(figures.Costs) != len(algorithms) {
			t.Fatalf("%d costs: %v", len(figures.Costs), err)
		}
		figures.Q = new(big.Int).Lsh(big.NewInt(1), figures.E)
		compare(t, figures.Instance, figures.Costs, 1e-9)
	}
}

// These are the values that the doctests of the same program expect.
func TestDoctestsOfCryptographicEstimators(t *testing.T) {
	compare(t, instance(1, 127, 118, 48, 7, 3), map[string]*float64{
		"BasisEnumeration": new(749.6889972117298), "OJ1": new(329.02787109882524),
		"OJ2": new(771.2443254830761), "GRS": new(357.3539031111514),
		"ImprovedGRS": new(283.3539031111514), "AnnulatorPolynomial": new(312.1543216418806),
	}, 1e-9)
	compare(t, instance(1, 31, 33, 15, 10, 2), map[string]*float64{
		"BasisEnumeration": new(206.0), "OJ1": new(169.5), "OJ2": new(220.7), "GRS": new(162.2),
		"ImprovedGRS": new(147.2), "GuessingEnhancedGRS": new(138.253), "AnnulatorPolynomial": new(174.4),
		"MaxMinors": new(153.002), "SupportMinors": new(155.102),
	}, 0.05)
	compare(t, instance(1, 37, 41, 18, 13, 2), map[string]*float64{
		"ImprovedGRS": new(216.5), "GuessingEnhancedGRS": new(209.5), "MaxMinors": new(237.7),
		"SupportMinors": new(240.5),
	}, 0.05)
	compare(t, instance(1, 43, 47, 18, 17, 2), map[string]*float64{
		"ImprovedGRS": new(283.6), "GuessingEnhancedGRS": new(283.6), "MaxMinors": new(308.8),
		"SupportMinors": nil,
	}, 0.05)
}

func randomInstance(rng *rand.Rand, limit int) Instance {
	m, n := 2+rng.IntN(limit-1), 2+rng.IntN(limit-1)
	return instance(1+rng.IntN(8), m, n, 1+rng.IntN(n-1), 1+rng.IntN(min(m, n)), 3)
}

func TestSupportMinorsEquationsEqualTheSourcesSum(t *testing.T) {
	choose := func(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }
	rng := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		in, b := randomInstance(rng, 40), 1+rng.IntN(8)
		n, k, r := in.N, in.K, in.R
		want := product(choose(n-k-1, r), choose(k+b-1, b))
		want.Neg(want)
		for i := 1; i <= k; i++ {
			want.Add(want, product(choose(n-i, r), choose(k+b-1-i, b-1)))
		}
		for i, factor := 1, int64(1-in.M); i <= b; i, factor = i+1, -factor {
			want.Add(want, product(big.NewInt(factor), product(choose(k+b-i-1, b-i), choose(n-k-1, r+i))))
		}
		if got, _ := in.minors().size(system{n, k, b}); got.Cmp(want) != 0 {
			t.Fatalf("%+v at degree %d: %v equations, want %v", in, b, got, want)
		}
	}
}

// The source takes the greatest puncturing that is solvable; cost stops at the first that is not.
func TestPuncturingNeverRestoresSolvability(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 3000 {
		in, b := randomInstance(rng, 60), rng.IntN(6)
		in.R = 1 + rng.IntN(in.R)
		m, lost := in.minors(), false
		if b > 0 && m.solvable(m.shortened(0, 0)) {
			continue // SupportMinors is tried only where MaxMinors falls short.
		}
		for n := in.N; n > in.K; n-- {
			solvable := m.solvable(system{n, in.K, b})
			if solvable && lost {
				t.Fatalf("%+v at degree %d is solvable again at length %d", in, b, n)
			}
			lost = !solvable
		}
	}
}

func TestFromTheSingletonBoundOnOnlyLinearAlgebraHasACost(t *testing.T) {
	for _, c := range []struct {
		in   Instance // at the bound
		want float64
	}{
		{instance(1, 100, 40, 20, 20, 3), math.Log2(20 * 20 * 20 * 100 * 100)},
		{instance(8, 18, 18, 10, 8, 2), math.Log2(8 * 8 * 144 * 144)},
		{instance(1, 10, 40, 20, 5, 3), math.Log2(200 * 200 * 200)},
		{instance(1, 4, 40, 1, 4, 3), math.Log2(156 * 156 * 156)},
		{word(instance(1, 100, 40, 20, 21, 3)), math.Log2(21 * 21 * 21 * 100 * 100)},
	} {
		want := map[string]*float64{"LinearAlgebra": &c.want}
		for _, a := range algorithms {
			want[a.name] = nil
		}
		compare(t, c.in, want, 1e-9)
		at, _ := Estimate(c.in)
		c.in.R--
		if below, _ := Estimate(c.in); !at.Easy || below.Easy || len(below.Costs) != len(algorithms) {
			t.Errorf("%+v: easy %v, and one rank higher %v", c.in, below.Easy, at.Easy)
		}
	}
}

// The minors of a word of an [18, 8] code are those of its 10 checks. Punctured to length 17 there
// are 18 C(9, 4) = 2268 equations for C(17, 4) = 2380 unknowns, which is too few.
func TestAWordIsNotAddedToItsCodeAgain(t *testing.T) {
	dual := Instance{analysis.DualProblem(analysis.PaperSets()[1]), 3}
	compare(t, dual, map[string]*float64{
		"MaxMinors": new(math.Log2(18 * 210 * 3060 * 3060 * 64)),
		// A guess of 10 dimensions leaves 180 unknowns for those checks, and misses 8.
		"ImprovedGRS": new(3*math.Log2(18*11) + 8*(4*8-18) + 6),
	}, 1e-9)
	for _, m := range []int{12, 18, 30} {
		ofWord, _ := Estimate(word(instance(8, m, 18, 8, 4, 3)))
		if ofError, _ := Estimate(instance(8, m, 18, 7, 4, 3)); !reflect.DeepEqual(ofWord, ofError) {
			t.Errorf("m = %d: a word costs %+v, and an error of the subcode %+v", m, ofWord, ofError)
		}
	}
}

func TestOddFields(t *testing.T) {
	in := instance(1, 18, 18, 8, 4, 3)
	in.Q = big.NewInt(7)
	// (nr + m)^3 q^((m-r)(r-1)) operations, each of log2(q)^2 bits.
	want := math.Log2(90 * 90 * 90 * math.Pow(7, 42) * math.Pow(math.Log2(7), 2))
	compare(t, in, map[string]*float64{"BasisEnumeration": &want}, 1e-9)
}

// The forgeries of a syndrome of n16-q8 number q^36.
func TestSolutionsAreCountedForAnyQ(t *testing.T) {
	for _, e := range []int{40, 63, 64, MaxBits} {
		result, err := Estimate(instance(e, 18, 18, 10, 6, 3))
		if err != nil || math.Abs(result.Log2Solutions-36*float64(e)) > 1e-9 {
			t.Errorf("q = 2^%d: %+v, %v", e, result, err)
		}
	}
}

func TestEveryCostIsFinite(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	instances := []Instance{
		instance(MaxBits, MaxDimension, MaxDimension, MaxDimension-1, MaxDimension, 3),
		instance(MaxBits, MaxDimension, MaxDimension, MaxDimension/2, MaxDimension/2-1, 2),
	}
	for range 3000 {
		instances = append(instances, randomInstance(rng, 12))
	}
	for _, in := range instances {
		result, err := Estimate(in)
		if err != nil {
			t.Fatal(err)
		}
		for _, cost := range result.Costs {
			if x := cost.Log2; x != nil && (math.IsNaN(*x) || math.IsInf(*x, 0) || *x < 0) {
				t.Fatalf("%+v: %s costs %v", in, cost.Algorithm, *x)
			}
		}
	}
}

func TestInvalidInstancesNameTheirRule(t *testing.T) {
	for rule, in := range map[string]Instance{
		"q must be from 2 to 2^256":       instance(0, 18, 18, 8, 4, 3),
		"m must be from 2 to 1024":        instance(8, math.MaxInt, 18, 8, 4, 3),
		"n must be from 2 to 1024":        instance(8, 18, -1, 8, 4, 3),
		"k must be from 1 to n - 1 = 17":  instance(8, 18, 18, 18, 4, 3),
		"r must be from 1 to m = 18":      instance(8, 18, 20, 8, 19, 3),
		"k must be at least 2 for a word": word(instance(8, 18, 18, 1, 4, 3)),
		"r must be at most n = 9":         instance(8, 18, 9, 8, 10, 3),
		"omega must be from 2 to 3":       instance(8, 18, 18, 8, 4, math.NaN()),
	} {
		if _, err := Estimate(in); err == nil || !strings.Contains(err.Error(), rule) {
			t.Errorf("%+v: got %v, want %q", in, err, rule)
		}
	}
}

func BenchmarkEstimate(b *testing.B) {
	// The large instance is the slowest that a random search within the limits met.
	for _, in := range []Instance{instance(8, 18, 18, 8, 4, 3), instance(8, 1024, 1024, 738, 273, 3)} {
		b.Run(fmt.Sprintf("n=%d", in.N), func(b *testing.B) {
			for b.Loop() {
				if _, err := Estimate(in); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
