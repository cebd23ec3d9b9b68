// Package experiment measures the claims of the RankSign paper, on the decoders of package lrpc and
// the signer of package textbook.
//
// An experiment is a list of settings, and each setting gives one row. Each trial draws from a
// generator of its own, seeded with the plan's seed, the setting and the trial's number. A row
// therefore depends on neither the number of cores nor the order of the trials, and the counts of
// shards add up to those of the whole run.
package experiment

import (
	"context"
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
)

// MaxTrials bounds the trials behind one row. Every count is then exact as a float64, as most
// readers of JSON hold it.
const MaxTrials = 1e15

// A Plan says how much to measure, and on which random inputs.
type Plan struct {
	Trials int64  `json:"trials"` // for each row
	Seed   uint64 `json:"seed"`
	// UntilFailures, unless it is 0, ends a row with the trial that is its failure of that number.
	UntilFailures int64 `json:"until_failures,omitzero"`
	Shard         Shard `json:"shard,omitzero"`
	// Progress, if not nil, is told of finished trials, by one goroutine at a time. Trials that
	// UntilFailures is likely to spare count as finished.
	Progress func(trials int64) `json:"-"`
}

// A Shard is the trials whose numbers are Index modulo Count, counted from 1. The zero Shard is
// all of them.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
}

// trial returns the number of the shard's ith trial, where i counts from 0.
func (s Shard) trial(i int64) int64 { return int64(max(s.Index, 1)) + i*int64(max(s.Count, 1)) }

// Validate returns an error if the plan cannot be followed.
func (p Plan) Validate() error {
	switch s := p.Shard; {
	case p.Trials < 1 || p.Trials > MaxTrials:
		return errors.New("the number of trials must be from 1 to 10^15")
	case p.UntilFailures < 0:
		return errors.New("the number of failures must not be negative")
	case s != Shard{} && (s.Index < 1 || s.Index > s.Count):
		return fmt.Errorf("there is no shard %d of %d", s.Index, s.Count)
	case s.Count > 1 && p.UntilFailures > 0:
		return errors.New("a run that ends at a number of failures cannot be split into shards: where a row ends depends on the failures of all of them")
	}
	return nil
}

// Share returns how many trials of each row fall to the plan's shard.
func (p Plan) Share() int64 {
	first := p.Shard.trial(0)
	if first > p.Trials {
		return 0
	}
	return 1 + (p.Trials-first)/(p.Shard.trial(1)-first)
}

// A Setting is the numbers of one row, whose trials count a C and which is shown as an R.
type Setting[C Counts[C], R any] interface {
	comparable
	// Validate returns an error that names the first rule that the setting breaks. The other
	// methods need a valid setting and a valid plan.
	Validate() error
	// Measure runs the trials. If its context ends, it returns what it has counted within a
	// second, with the context's error.
	Measure(ctx context.Context, plan Plan) (Counted[C], error)
	// Row draws the conclusions from at least one trial.
	Row(plan Plan, c Counted[C]) R
}

// Counts are whole numbers that trials add to.
type Counts[C any] interface {
	// plus returns the sum. Like append, it may use the memory of its receiver.
	plus(other C) C
	// fits reports whether so many trials could have counted this.
	fits(trials int64) bool
}

// Counted is what some trials have counted.
type Counted[C Counts[C]] struct {
	Trials int64 `json:"trials"`
	Counts C     `json:"counts"`
}

// Add adds the counts of other trials.
func (c *Counted[C]) Add(other Counted[C]) {
	c.Trials, c.Counts = c.Trials+other.Trials, c.Counts.plus(other.Counts)
}

// Fits reports whether the plan could have given c. Counts from a file must pass it.
func (c Counted[C]) Fits(plan Plan) bool {
	return c.Trials >= 1 && c.Trials <= plan.Share() && c.Counts.fits(c.Trials)
}

// Sample says how many trials are behind a row.
type Sample struct {
	Done int64 `json:"trials_done"`
}

func invalidf(format string, args ...any) error {
	return fmt.Errorf("invalid instance: "+format, args...)
}

// newExtension heeds the context, since the search for a large field's modulus takes seconds.
func newExtension(ctx context.Context, q uint64, m int) (*field.Extension, error) {
	return guess.Heed(ctx, func() (*field.Extension, error) {
		f, err := field.New(q)
		if err != nil {
			return nil, err
		}
		return f.Extend(m)
	})
}
