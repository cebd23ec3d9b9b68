package experiment

import (
	"context"
	"fmt"
	"math/big"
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

// An ApproximateSetting asks the solver of Proposition 3 for a word of rank R, in random [N, K]
// codes over GF(Q^M).
type ApproximateSetting struct {
	Q uint64 `json:"q"`
	M int    `json:"m"`
	N int    `json:"n"`
	K int    `json:"k"`
	R int    `json:"r"`
}

// Code returns the dimensions of the codes.
func (s ApproximateSetting) Code() rank.Dimensions {
	return rank.Dimensions{Q: new(big.Int).SetUint64(s.Q), M: s.M, N: s.N, K: s.K}
}

// String names the setting in a sweep.
func (s ApproximateSetting) String() string { return fmt.Sprint("r = ", s.R) }

// ValidateCode is Validate for all but the rank.
func (s ApproximateSetting) ValidateCode() error {
	if _, _, err := gf.FactorOrder(s.Q); err != nil {
		return invalidf("%w", err)
	}
	switch {
	case s.M < 2 || s.M > maxDimension:
		return invalidf("m must be from 2 to %d", maxDimension)
	case s.N < 2 || s.N > maxDimension:
		return invalidf("n must be from 2 to %d", maxDimension)
	case s.K < 1 || s.K >= s.N:
		return invalidf("k must be from 1 to n - 1 = %d", s.N-1)
	case s.Code().Equations() > maxEquations:
		return invalidf("the number of equations m(n-k) = %d must be at most %d", s.Code().Equations(), maxEquations)
	}
	return nil
}

// Validate implements [Setting].
func (s ApproximateSetting) Validate() error {
	switch err := s.ValidateCode(); {
	case err != nil:
		return err
	case s.R < 1 || s.R > min(s.M, s.N):
		return invalidf("the rank %d must be from 1 to min(m, n) = %d", s.R, min(s.M, s.N))
	case s.N*s.R > maxUnknowns:
		return invalidf("the number of unknowns nr = %d must be at most %d", s.N*s.R, maxUnknowns)
	}
	return nil
}

// RanksNearSingleton returns the ranks on either side of a valid code's Singleton bound.
func RanksNearSingleton(c rank.Dimensions) []int {
	var ranks []int
	for r := max(c.Singleton()-3, 1); r <= min(c.Singleton()+2, c.M, c.N); r++ {
		ranks = append(ranks, r)
	}
	return ranks
}

// Successes counts the trials that succeeded.
type Successes int64

func (c Successes) plus(other Successes) Successes { return c + other }

func (c Successes) fits(trials int64) bool { return c >= 0 && int64(c) <= trials }

// Measure runs the solver on a new random code and syndrome in every trial. It believes nothing of
// the solver: it checks the word's syndrome and rank.
func (s ApproximateSetting) Measure(ctx context.Context, plan Plan) (Counted[Successes], error) {
	k, err := newExtension(ctx, s.Q, s.M)
	if err != nil {
		return Counted[Successes]{}, err
	}
	return runTrials(ctx, plan.series(fmt.Sprint(s.R)), stateless(func(solved *Successes, source rand.Source) (failed bool) {
		H, syndrome := k.RandomMatrix(s.N-s.K, s.N, source), k.RandomVector(s.N-s.K, source)
		x, err := rank.Approximate(H, syndrome, s.R, source)
		if err != nil || !H.MulVector(x).Equal(syndrome) || rank.Weight(x) != s.R {
			return true
		}
		*solved++
		return false
	}))
}

// An ApproximateRow says how often the solver found a word of one rank.
type ApproximateRow struct {
	R         int  `json:"r"`
	Unknowns  int  `json:"unknowns"`
	Equations int  `json:"equations"`
	Solved    Rate `json:"solved"`
	Easy      bool `json:"easy"` // whether theory says that it should
	Sample
}

// Row implements [Setting].
func (s ApproximateSetting) Row(plan Plan, c Counted[Successes]) ApproximateRow {
	code := s.Code()
	return ApproximateRow{s.R, s.N * s.R, code.Equations(), plan.successRate(int64(c.Counts), c.Trials), code.Easy(s.R), Sample{c.Trials}}
}
