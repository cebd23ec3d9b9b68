package experiment

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/gf"
)

// Limits on the solver's linear system, of which each core holds one. The last leaves room for
// two ranks above any Singleton bound.
const (
	maxDimension = 128
	maxEquations = 2048
	maxUnknowns  = maxEquations + 3*maxDimension
)

// An ApproximateRow says how often the solver found a word of one rank.
type ApproximateRow struct {
	R         int  `json:"r"`
	Unknowns  int  `json:"unknowns"`
	Equations int  `json:"equations"`
	Solved    Rate `json:"solved"`
	Sample
}

// ValidateCode returns an error that names the first of the solver's rules that c breaks.
func ValidateCode(c rank.Dimensions) error {
	switch {
	case !c.Q.IsUint64():
		return invalidf("q must be at most 2^%d", gf.MaxBits)
	case c.M < 2 || c.M > maxDimension:
		return invalidf("m must be from 2 to %d", maxDimension)
	case c.N < 2 || c.N > maxDimension:
		return invalidf("n must be from 2 to %d", maxDimension)
	case c.K < 1 || c.K >= c.N:
		return invalidf("k must be from 1 to n - 1 = %d", c.N-1)
	case c.Equations() > maxEquations:
		return invalidf("the number of equations m(n-k) = %d must be at most %d", c.Equations(), maxEquations)
	}
	return nil
}

func invalidf(format string, args ...any) error {
	return fmt.Errorf("invalid instance: "+format, args...)
}

// RanksNearSingleton returns the ranks on either side of a valid code's Singleton bound.
func RanksNearSingleton(c rank.Dimensions) []int {
	var ranks []int
	for r := max(c.Singleton()-3, 1); r <= min(c.Singleton()+2, c.M, c.N); r++ {
		ranks = append(ranks, r)
	}
	return ranks
}

// Approximate runs the solver of Proposition 3 for each rank, on a new random code and syndrome in
// every trial.
func Approximate(ctx context.Context, plan Plan, c rank.Dimensions, ranks []int) ([]ApproximateRow, error) {
	if err := plan.validate(); err != nil {
		return nil, err
	}
	if err := ValidateCode(c); err != nil {
		return nil, err
	}
	for _, r := range ranks {
		if r < 1 || r > min(c.M, c.N) {
			return nil, invalidf("the rank %d must be from 1 to min(m, n) = %d", r, min(c.M, c.N))
		}
		if c.N*r > maxUnknowns {
			return nil, invalidf("the number of unknowns nr = %d must be at most %d", c.N*r, maxUnknowns)
		}
	}
	k, err := newExtension(c.Q.Uint64(), c.M)
	if err != nil {
		return nil, err
	}
	return measureEach(ranks, func(r int) (ApproximateRow, error) {
		// A trial believes nothing of the solver: it checks the word's syndrome and rank.
		solved, done, err := runTrials(ctx, plan.series(fmt.Sprint(r)), func(solved *count, source rand.Source) {
			H, syndrome := k.RandomMatrix(c.N-c.K, c.N, source), k.RandomVector(c.N-c.K, source)
			if x, err := rank.Approximate(H, syndrome, r, source); err == nil && H.MulVector(x).Equal(syndrome) && rank.Weight(x) == r {
				*solved++
			}
		})
		return ApproximateRow{r, c.N * r, c.Equations(), newRate(int(solved), done), Sample{done}}, err
	})
}

type count int

func (c *count) add(other *count) { *c += *other }
