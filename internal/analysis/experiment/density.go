package experiment

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/guess"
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

// A DensitySetting decodes random syndromes for the set of that name.
type DensitySetting struct {
	Set string `json:"set"`
}

// Validate implements [Setting].
func (s DensitySetting) Validate() error {
	_, err := textbook.ParametersByName(s.Set)
	return err
}

// Parameters returns the set of a valid setting.
func (s DensitySetting) Parameters() textbook.Parameters {
	p, _ := textbook.ParametersByName(s.Set)
	return p
}

// String names the setting in a sweep.
func (s DensitySetting) String() string { return s.Set }

// DensityCounts are the outcomes of both decoders.
type DensityCounts struct {
	Corrected tally `json:"corrected"`
	AsPrinted tally `json:"as_printed"`
}

func (c DensityCounts) plus(other DensityCounts) DensityCounts {
	return DensityCounts{c.Corrected.plus(other.Corrected), c.AsPrinted.plus(other.AsPrinted)}
}

func (c DensityCounts) fits(trials int64) bool {
	return addUpTo(trials, c.Corrected[:]...) && addUpTo(trials, c.AsPrinted[:]...)
}

// Measure draws one F and one T, and a syndrome in every trial.
func (s DensitySetting) Measure(ctx context.Context, plan Plan) (Counted[DensityCounts], error) {
	p := s.Parameters()
	series := plan.series(p.String())
	fixed, err := guess.Heed(ctx, func() (*fixedSpaces, error) { return newFixedSpaces(p, series.sharedSource()) })
	if err != nil {
		return Counted[DensityCounts]{}, err
	}
	return runTrials(ctx, series, func() trial[DensityCounts] { return fixed.newJudge().trial })
}

// trial gives a syndrome to both decoders. For d = 2 they are the same.
func (j *judge) trial(c *DensityCounts, source rand.Source) (failed bool) {
	j.syndrome.Randomize(source)
	corrected, asPrinted := j.outcomes()
	c.Corrected[corrected]++
	c.AsPrinted[asPrinted]++
	return corrected != textbook.Accepted
}

// Row implements [Setting].
func (s DensitySetting) Row(plan Plan, c Counted[DensityCounts]) DensityRow {
	p := s.Parameters()
	decoding := func(t tally) Decoding {
		return Decoding{plan.successRate(t[textbook.Accepted], c.Trials), t.failures()}
	}
	return DensityRow{
		p.String(), analysis.OrderOf(p.Q), decoding(c.Counts.Corrected), decoding(c.Counts.AsPrinted), analysis.DensityOf(p), Sample{c.Trials},
	}
}
