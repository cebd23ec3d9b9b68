package experiment

import (
	"context"
	"fmt"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/textbook"
)

// Limits on a code of which each core holds one.
const (
	maxLength       = 1024
	maxBinaryDegree = 512
	maxFormalSize   = 1 << 22
)

// A FailureSetting is the dimensions of an [N, K] LRPC code over GF(Q^M), of the errors that are
// planted in it, and their decoder.
type FailureSetting struct {
	analysis.Order
	M int `json:"m"`
	N int `json:"n"`
	K int `json:"k"`
	D int `json:"d"` // the dimension of F, which the entries of H span
	R int `json:"r"` // the rank of the error
	T int `json:"t"` // how many dimensions of its support the decoder is given

	Ideal   bool    `json:"ideal"`
	Decoder Decoder `json:"decoder"`
}

// FailureSettingOf returns the dimensions of a set's secret code and of its signatures, with the
// signer's decoder.
func FailureSettingOf(p textbook.Parameters) FailureSetting {
	return FailureSetting{Order: analysis.OrderOf(p.Q), M: p.M(), N: p.N, K: p.N - p.A(), D: p.D, R: p.R(), T: p.T, Decoder: Paper}
}

// String names the setting in a sweep, but for its decoder.
func (s FailureSetting) String() string {
	return fmt.Sprintf("q = %d, m = %d, n = %d, k = %d, d = %d, r = %d, t = %d", s.Q, s.M, s.N, s.K, s.D, s.R, s.T)
}

// Validate implements [Setting].
func (s FailureSetting) Validate() error {
	if _, _, err := gf.FactorOrder(s.Q); err != nil {
		return invalidf("%w", err)
	}
	mostDegree, checks := maxDimension, s.N-s.K
	if s.Q == 2 {
		mostDegree = maxBinaryDegree
	}
	switch {
	case s.M < 2 || s.M > mostDegree:
		return invalidf("m = %d must be from 2 to %d, or to %d for q = 2", s.M, maxDimension, maxBinaryDegree)
	case s.N < 2 || s.N > maxLength:
		return invalidf("n = %d must be from 2 to %d", s.N, maxLength)
	case s.K < 1 || s.K >= s.N:
		return invalidf("k = %d must be from 1 to n - 1 = %d", s.K, s.N-1)
	case s.D < 1 || s.D > min(s.M, s.N):
		return invalidf("d = %d must be from 1 to min(m, n) = %d", s.D, min(s.M, s.N))
	case s.R < 1 || s.R > min(s.M, s.N):
		return invalidf("r = %d must be from 1 to min(m, n) = %d", s.R, min(s.M, s.N))
	case s.T < 0 || s.T > s.R:
		return invalidf("t = %d must be from 0 to r = %d", s.T, s.R)
	case s.D*checks*s.N > maxFormalSize:
		return invalidf("the size of the code, d(n-k)n = %d, must be at most %d", s.D*checks*s.N, maxFormalSize)
	case s.Ideal && s.N%checks != 0:
		return invalidf("n = %d must be a multiple of n - k = %d in an ideal code, as it is for n = 2k", s.N, checks)
	case s.Ideal && (checks < s.D || checks > mostDegree):
		return invalidf("n - k = %d must be from d = %d to %d in an ideal code", checks, s.D, mostDegree)
	}
	return s.Decoder.Validate()
}

// ByCause holds a figure for each way in which a planted error, with the support E, is missed. A
// failure counts under the first that applies.
type ByCause[T int64 | Rate] struct {
	DimFE      T `json:"dim_fe"`      // the decoder gave up on an FE of fewer than rd dimensions
	DimS       T `json:"dim_s"`       // S does not span FE, even once the decoder has mended it
	DimE       T `json:"dim_e"`       // the intersection is larger than E
	WrongError T `json:"wrong_error"` // another error in E has the same syndrome
}

// FailureCounts are the failures by cause.
type FailureCounts ByCause[int64]

func (c FailureCounts) plus(other FailureCounts) FailureCounts {
	return FailureCounts{c.DimFE + other.DimFE, c.DimS + other.DimS, c.DimE + other.DimE, c.WrongError + other.WrongError}
}

func (c FailureCounts) total() int64 { return c.DimFE + c.DimS + c.DimE + c.WrongError }

func (c FailureCounts) fits(trials int64) bool {
	return addUpTo(trials, c.DimFE, c.DimS, c.DimE, c.WrongError, trials-c.total())
}

// Measure draws a new code, a new error and a new erasure space in every trial. They do not depend
// on the decoder, so settings that differ only in that see the same ones.
func (s FailureSetting) Measure(ctx context.Context, plan Plan) (Counted[FailureCounts], error) {
	p, err := newPlanter(ctx, s)
	if err != nil {
		return Counted[FailureCounts]{}, err
	}
	return runTrials(ctx, plan.series(fmt.Sprint(s.Q, s.M, s.N, s.K, s.D, s.R, s.T)), stateless(p.trial))
}

// A FailureRow sets the decoder's measured failures beside the theory, for one setting.
type FailureRow struct {
	FailureSetting
	Failed   Rate           `json:"failed"`
	Failures ByCause[int64] `json:"failures"`
	Rates    ByCause[Rate]  `json:"failure_rates"`
	Theory   FailureTheory  `json:"theory"`
	Sample
}

// Row takes the rate of each cause among the trials that no earlier cause ended, as the theory does.
func (s FailureSetting) Row(plan Plan, counted Counted[FailureCounts]) FailureRow {
	c, left := counted.Counts, counted.Trials
	next := func(count int64) Rate {
		rate := plan.failureRate(count, left)
		left -= count
		return rate
	}
	return FailureRow{
		FailureSetting: s,
		Failed:         plan.failureRate(c.total(), counted.Trials),
		Failures:       ByCause[int64](c),
		Rates:          ByCause[Rate]{next(c.DimFE), next(c.DimS), next(c.DimE), next(c.WrongError)},
		Theory:         s.theory(),
		Sample:         Sample{counted.Trials},
	}
}
