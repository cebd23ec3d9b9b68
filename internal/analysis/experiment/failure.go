package experiment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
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

// A FailureSetting is the dimensions of an [N, K] LRPC code over GF(Q^M), and of the errors that
// are planted in it.
type FailureSetting struct {
	analysis.Order
	M int `json:"m"`
	N int `json:"n"`
	K int `json:"k"`
	D int `json:"d"` // the dimension of F, which the entries of H span
	R int `json:"r"` // the rank of the error
	T int `json:"t"` // how many dimensions of its support the decoder is given
}

// FailureSettingOf returns the dimensions of a set's secret code and of its signatures.
func FailureSettingOf(p textbook.Parameters) FailureSetting {
	return FailureSetting{analysis.OrderOf(p.Q), p.M(), p.N, p.N - p.A(), p.D, p.R(), p.T}
}

func (s FailureSetting) validate() error {
	if _, _, err := gf.FactorOrder(s.Q); err != nil {
		return invalidf("%w", err)
	}
	switch {
	case s.M < 2 || s.M > maxBinaryDegree || s.Q > 2 && s.M > maxDimension:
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
	case s.D*(s.N-s.K)*s.N > maxFormalSize:
		return invalidf("the size of the code, d(n-k)n = %d, must be at most %d", s.D*(s.N-s.K)*s.N, maxFormalSize)
	}
	return nil
}

// FailureTheory is what theory says of two causes of failure. It has no formula for the others.
type FailureTheory struct {
	// DimS is the chance that FT and n - k uniform elements of FE do not span FE, if that has rd
	// dimensions: 1 - prod(1 - q^(i-(n-k))), for i < (r-t)d.
	DimS float64 `json:"dim_s"`
	// DimFEBound is Lemma 10's bound q^(rd-m)/(q-1) on the chance that FE has fewer. It is 1 where
	// the lemma says nothing.
	DimFEBound float64 `json:"dim_fe_bound"`
}

func (s FailureSetting) theory() FailureTheory {
	q, checks := float64(s.Q), s.N-s.K
	theory := FailureTheory{DimS: 1, DimFEBound: 1}
	if missing := (s.R - s.T) * s.D; missing <= checks {
		theory.DimS = 0
		// One minus the product would round a tiny chance to zero.
		for i := range missing {
			theory.DimS += (1 - theory.DimS) * math.Pow(q, float64(i-checks))
		}
	}
	if s.R*s.D <= s.M {
		theory.DimFEBound = math.Pow(q, float64(s.R*s.D-s.M)) / (q - 1)
	}
	return theory
}

// ByCause holds a figure for each way in which a planted error, with the support E, is missed. A
// failure counts under the first that applies.
type ByCause[T int | Rate] struct {
	DimFE      T `json:"dim_fe"`      // FE has fewer than rd dimensions
	DimS       T `json:"dim_s"`       // the syndrome and FT do not span FE
	DimE       T `json:"dim_e"`       // the intersection is larger than E
	WrongError T `json:"wrong_error"` // another error in E has the same syndrome
}

type failureCounts ByCause[int]

func (c *failureCounts) add(other *failureCounts) {
	c.DimFE += other.DimFE
	c.DimS += other.DimS
	c.DimE += other.DimE
	c.WrongError += other.WrongError
}

// rates takes each cause among the trials that no earlier cause ended, as the theory does.
func (c *failureCounts) rates(trials int) ByCause[Rate] {
	next := func(count int) Rate {
		rate := newRate(count, trials)
		trials -= count
		return rate
	}
	return ByCause[Rate]{next(c.DimFE), next(c.DimS), next(c.DimE), next(c.WrongError)}
}

// A FailureRow sets the decoder's measured failures beside the theory, for one setting.
type FailureRow struct {
	FailureSetting
	Failed   Rate          `json:"failed"`
	Failures ByCause[int]  `json:"failures"`
	Rates    ByCause[Rate] `json:"failure_rates"`
	Theory   FailureTheory `json:"theory"`
	Sample
}

// Failure measures, for each setting, how often the decoder misses a planted error. Every trial
// draws a new code, a new error and a new erasure space.
func Failure(ctx context.Context, plan Plan, settings []FailureSetting) ([]FailureRow, error) {
	if err := plan.validate(); err != nil {
		return nil, err
	}
	for _, s := range settings {
		if err := s.validate(); err != nil {
			return nil, err
		}
	}
	var k *field.Extension
	return measureEach(settings, func(s FailureSetting) (row FailureRow, err error) {
		if k == nil || k.Base().Order() != s.Q || k.Degree() != s.M {
			if k, err = newExtension(s.Q, s.M); err != nil {
				return row, err
			}
		}
		name := fmt.Sprint(s.Q, s.M, s.N, s.K, s.D, s.R, s.T)
		c, done, err := runTrials(ctx, plan.series(name), planter{s, k}.trial)
		return FailureRow{
			FailureSetting: s,
			Failed:         newRate(c.DimFE+c.DimS+c.DimE+c.WrongError, done),
			Failures:       ByCause[int](c),
			Rates:          c.rates(done),
			Theory:         s.theory(),
			Sample:         Sample{done},
		}, err
	})
}

// A planter runs the trials of a valid setting.
type planter struct {
	FailureSetting
	field *field.Extension
}

func (p planter) trial(c *failureCounts, source rand.Source) {
	code, err := lrpc.Random(p.field, p.N, p.K, p.D, source)
	if err != nil {
		panic(err) // The limits of a setting are within those of lrpc.
	}
	E := rank.RandomSpace(p.field, p.R, source)
	e, T := E.RandomVector(p.N, source), E.RandomSubspace(p.T, source)

	// The syndrome lies in FE. So once S has rd dimensions it is FE, and the intersection includes E.
	switch found, err := code.DecodeErasures(code.Syndrome(e), p.R, T); {
	case errors.Is(err, lrpc.ErrDimS) && code.F().Product(E).Dim() < p.R*p.D:
		c.DimFE++
	case errors.Is(err, lrpc.ErrDimS):
		c.DimS++
	case errors.Is(err, lrpc.ErrDimE):
		c.DimE++
	case err != nil || !found.Error.Equal(e):
		c.WrongError++
	}
}
