package experiment

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
)

func TestSolverSucceedsFromTheSingletonBoundUpward(t *testing.T) {
	const trials = 30
	for _, c := range []rank.Dimensions{code(1<<16, 8, 8, 4), code(65521, 9, 7, 3), code(64, 7, 12, 5), code(9, 6, 6, 3), code(256, 20, 6, 3)} {
		for r := range min(c.M, c.N) {
			row := measure(t, ApproximateSetting{c.Q.Uint64(), c.M, c.N, c.K, r + 1}, Plan{Trials: trials, Seed: 1})
			want := 0.0
			switch q := c.Q.Uint64(); {
			case row.Easy != (row.R >= min(c.N-c.K, (row.Equations+c.N-1)/c.N)):
				t.Errorf("%+v, rank %d: easy is %v", c, row.R, row.Easy)
			case row.Easy && row.Unknowns < row.Equations:
				want = fullRank(q, row.R, c.N) // Only the rank can fall short.
			case row.Easy:
				want = fullRank(q, row.Equations, row.Unknowns) * fullRank(q, row.R, c.N)
			case row.Unknowns == row.Equations-1:
				want = 1 / float64(q)
			}
			checkShare(t, fmt.Sprintf("%+v, rank %d", c, row.R), row.Solved.Count, trials, want)
		}
	}
}

func TestRanksNearSingletonAreAllAllowed(t *testing.T) {
	for c, want := range map[rank.Dimensions][]int{
		code(256, 18, 18, 10):    {5, 6, 7, 8, 9, 10},
		code(256, 2, 2, 1):       {1, 2},
		code(256, 128, 127, 111): {13, 14, 15, 16, 17, 18},
	} {
		if got := RanksNearSingleton(c); !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, want %v", c, got, want)
		}
		if unknowns := c.N * slices.Max(want); unknowns > maxUnknowns {
			t.Errorf("%+v needs %d unknowns", c, unknowns)
		}
	}
}

func TestImpossibleInstancesNameTheirRule(t *testing.T) {
	for rule, test := range map[string]ApproximateSetting{
		"q = 6 is not a prime power":         {6, 18, 18, 10, 8},
		"m must be from 2 to 128":            {8, math.MaxInt, 18, 10, 8},
		"n must be from 2 to 128":            {8, 18, 0, 10, 8},
		"k must be from 1 to n - 1 = 17":     {8, 18, 18, 18, 8},
		"m(n-k) = 4096 must be at most 2048": {8, 64, 128, 64, 8},
		"from 1 to min(m, n) = 9":            {8, 18, 9, 4, 10},
		"nr = 2560 must be at most 2432":     {8, 32, 128, 64, 20},
	} {
		if err := test.Validate(); err == nil || !strings.Contains(err.Error(), rule) {
			t.Errorf("%+v: got %v, want %q", test, err, rule)
		}
	}
}
