package cryptanalysis

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/ranksign/ranksign/algebra/field"
)

// A Step is one finished stage of the key recovery.
type Step struct {
	Name       string // one word, for programs
	Title      string // what the step finds, for people
	Dimensions []Dimension
	Elapsed    time.Duration
}

// A Dimension is a size or a count that a step has measured.
type Dimension struct {
	Name  string
	Value int
}

// A run is the state of one distinguisher or key recovery.
type run struct {
	*Target
	systematic field.ExtMatrix // H' in reduced echelon form, which changes only A
	pivots     []int

	ctx    context.Context
	source rand.Source
	onStep func(Step)
	since  time.Time
}

func (t *Target) newRun(ctx context.Context, onStep func(Step)) *run {
	// The draws need only be generic, and a fixed seed makes a run repeatable.
	r := &run{Target: t, ctx: ctx, source: rand.NewPCG(1, 2), onStep: onStep, since: time.Now()}
	r.systematic, r.pivots = t.matrix.Echelon()
	return r
}

// finish reports a step, and returns an error if the run is to stop there.
func (r *run) finish(name, title string, dimensions ...Dimension) error {
	r.onStep(Step{name, title, dimensions, time.Since(r.since)})
	r.since = time.Now()
	return r.ctx.Err()
}
