package experiment

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/textbook"
)

// Decoding is what one decoder made of the random syndromes.
type Decoding struct {
	Decoded  Rate     `json:"decoded"`
	Failures Failures `json:"failures"`
}

// A DensityRow sets the measured share of decodable syndromes beside Theorem 8, for one q.
type DensityRow struct {
	Set string `json:"set"`
	analysis.Order
	// Corrected intersects all d spaces, as the signer does. AsPrinted is Algorithm 1.
	Corrected Decoding         `json:"corrected"`
	AsPrinted Decoding         `json:"as_printed"`
	Theorem   analysis.Density `json:"theorem"`
	Sample
}

// GrowingFields returns orders that lead up to q, and are odd if q is.
func GrowingFields(q uint64) []uint64 {
	orders := []uint64{2, 4, 8, 16, 64, 256, 1 << 16}
	if q%2 == 1 {
		orders = []uint64{3, 5, 7, 9, 31, 251, 65521}
	}
	return append(slices.DeleteFunc(orders, func(order uint64) bool { return order >= q }), q)
}

// Density decodes random syndromes for a set, with each of the orders in place of its q.
func Density(ctx context.Context, plan Plan, p textbook.Parameters, orders []uint64) ([]DensityRow, error) {
	if err := plan.validate(); err != nil {
		return nil, err
	}
	sets := make([]textbook.Parameters, len(orders))
	for i, q := range orders {
		sets[i], sets[i].Q = p, q
		if err := sets[i].Validate(); err != nil {
			return nil, err
		}
	}
	return measureEach(sets, func(p textbook.Parameters) (DensityRow, error) {
		s := plan.series(p.String())
		setting, err := newDensitySetting(p, s.sharedSource())
		if err != nil {
			return DensityRow{}, err
		}
		c, done, err := runTrials(ctx, s, setting.trial)
		decoding := func(t tally) Decoding { return Decoding{newRate(int(t[textbook.Accepted]), done), t.failures()} }
		return DensityRow{
			p.String(), analysis.OrderOf(p.Q), decoding(c.corrected), decoding(c.asPrinted), analysis.DensityOf(p), Sample{done},
		}, err
	})
}

// A densitySetting is what Theorem 8 holds fixed: a code and an erasure space T.
type densitySetting struct {
	textbook.Parameters
	code    *lrpc.Code
	pair    rank.Space // the span of F_1 and F_2
	erasure rank.Space
}

// newDensitySetting draws F and T until they meet the theorem's hypotheses on them.
func newDensitySetting(p textbook.Parameters, source rand.Source) (*densitySetting, error) {
	k, err := p.Extension()
	if err != nil {
		return nil, err
	}
	for {
		code, err := lrpc.Random(k, p.N, p.N-p.A(), p.D, source)
		if err != nil {
			return nil, err
		}
		F := code.F()
		pair, T := F.RandomSubspace(2, source), rank.RandomSpace(k, p.T, source)
		if F.Product(pair).Dim() == 2*p.D-1 && F.Product(T).Dim() == p.D*p.T {
			return &densitySetting{p, code, pair, T}, nil
		}
	}
}

type densityCounts struct{ corrected, asPrinted tally }

func (c *densityCounts) add(other *densityCounts) {
	c.corrected.add(&other.corrected)
	c.asPrinted.add(&other.asPrinted)
}

func (s *densitySetting) trial(c *densityCounts, source rand.Source) {
	s.decode(c, s.erasure.Extension().RandomVector(s.A(), source))
}

// decode gives a syndrome to both decoders. They differ only in how they find E.
func (s *densitySetting) decode(c *densityCounts, syndrome field.Vector) {
	found, err := s.code.DecodeErasures(syndrome, s.R(), s.erasure)
	outcome := textbook.Accepted
	switch {
	case errors.Is(err, lrpc.ErrDimS):
		outcome = textbook.RejectedDimS
	case errors.Is(err, lrpc.ErrDimE):
		outcome = textbook.RejectedDimE
	case err != nil:
		outcome = textbook.RejectedDimFE
	}
	c.corrected[outcome]++

	if s.D > 2 && outcome != textbook.RejectedDimS {
		outcome = s.asPrinted(found.S)
	}
	c.asPrinted[outcome]++
}

// asPrinted checks conditions (ii) and (i) for the intersection of only two spaces S/F_i.
func (s *densitySetting) asPrinted(S rank.Space) textbook.Outcome {
	switch E := S.Quotient(s.pair); {
	case E.Dim() != s.R():
		return textbook.RejectedDimE
	case !s.code.F().Product(E).Equal(S):
		return textbook.RejectedDimFE
	}
	return textbook.Accepted
}
