package experiment

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
)

func TestSolverFindsAWordExactlyWhenEnumerationDoes(t *testing.T) {
	source := rand.NewPCG(1, 1)
	k, err := newExtension(bounds.Code{E: 1, M: 4})
	if err != nil {
		t.Fatal(err)
	}
	const runs = 100
	found := 0
	for range runs {
		h := k.MatrixOf(2, 4, k.Base().RandomMatrix(8, 4, source))
		syndrome, support := k.Base().RandomMatrix(2, 4, source), randomFullRank(k.Base(), 2, 4, source)
		coordinates, exists := k.Base().NewMatrix(4, 2), false
		eachMatrix(coordinates, func() { exists = exists || h.MulVector(coordinates.Mul(support)).Equal(syndrome) })
		x, ok := solveInSupport(h, syndrome, support, source)
		if ok != exists || ok && !h.MulVector(x).Equal(syndrome) {
			t.Fatalf("solved: %v; a solution exists: %v", ok, exists)
		}
		if ok {
			found++
		}
	}
	if found == 0 || found == runs {
		t.Errorf("%d of %d have a solution, so one case went untested", found, runs)
	}
}

func TestSolverSucceedsFromTheSingletonBoundUpward(t *testing.T) {
	const trials = 30
	for _, c := range []bounds.Code{{E: 16, M: 8, N: 8, K: 4}, {E: 8, M: 9, N: 7, K: 3}, {E: 6, M: 7, N: 12, K: 5}} {
		var ranks []int
		for r := range c.MaxRank() {
			ranks = append(ranks, r+1)
		}
		rows, err := Approximate(t.Context(), Plan{Trials: trials, Seed: 1}, c, ranks)
		if err != nil {
			t.Fatal(err)
		}
		for _, row := range rows {
			want := 0.0
			if row.R >= c.Singleton() {
				want = fullRank(c.E, row.Equations, row.Unknowns) * fullRank(c.E, row.R, c.N)
			} else if row.Unknowns == row.Equations-1 {
				want = math.Ldexp(1, -c.E)
			}
			checkShare(t, fmt.Sprintf("%+v, rank %d", c, row.R), row.Solved.Count, trials, want)
		}
	}
}

func TestRanksNearSingletonAreAllAllowed(t *testing.T) {
	for c, want := range map[bounds.Code][]int{
		{E: 8, M: 18, N: 18, K: 10}:    {5, 6, 7, 8, 9, 10},
		{E: 8, M: 2, N: 2, K: 1}:       {1, 2},
		{E: 8, M: 128, N: 127, K: 111}: {14, 15, 16, 17, 18, 19},
	} {
		if got := RanksNearSingleton(c); !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, want %v", c, got, want)
		}
		if unknowns := c.N * slices.Max(want); unknowns > MaxUnknowns {
			t.Errorf("%+v needs %d unknowns", c, unknowns)
		}
	}
}

func TestImpossibleInstancesNameTheirRule(t *testing.T) {
	for rule, test := range map[string]struct{ e, m, n, k, r int }{
		"e, with q = 2^e, must be from 1 to 40": {41, 18, 18, 10, 8},
		"m must be from 2 to 128":               {8, math.MaxInt, 18, 10, 8},
		"n must be from 2 to 128":               {8, 18, 0, 10, 8},
		"k must be from 1 to n - 1 = 17":        {8, 18, 18, 18, 8},
		"m(n-k) = 4096 must be at most 2048":    {8, 64, 128, 64, 8},
		"from 1 to min(m, n) = 9":               {8, 18, 9, 4, 10},
		"nr = 2560 must be at most 2432":        {8, 32, 128, 64, 20},
		"no irreducible modulus of degree 2":    {12, 2, 4, 2, 1},
	} {
		c := bounds.Code{E: test.e, M: test.m, N: test.n, K: test.k}
		if _, err := Approximate(t.Context(), Plan{Trials: 1}, c, []int{test.r}); err == nil || !strings.Contains(err.Error(), rule) {
			t.Errorf("%+v: got %v, want %q", test, err, rule)
		}
	}
}
