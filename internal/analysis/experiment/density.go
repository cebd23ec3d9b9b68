package experiment

import (
	"context"
	"math/rand/v2"
	"slices"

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

type densityCounts struct{ corrected, asPrinted tally }

func (c *densityCounts) add(other *densityCounts) {
	c.corrected.add(&other.corrected)
	c.asPrinted.add(&other.asPrinted)
}

// trial gives a syndrome to both decoders. For d = 2 they are the same.
func (s *densitySetting) trial(c *densityCounts, source rand.Source) {
	checks := s.checksOfS(s.erasure.Extension().RandomVector(s.A(), source))
	outcome := s.judge(checks, s.allQuotients)
	c.corrected[outcome]++
	if s.D > 2 {
		outcome = s.judge(checks, s.twoQuotients)
	}
	c.asPrinted[outcome]++
}
