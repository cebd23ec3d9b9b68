package solve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
)

// proofSeconds is about the most that is spent to show that a failed search was right.
const proofSeconds = 5

// support guesses a space that includes the support of a solution. As the code is
// linear over GF(q^m), that of any multiple of a solution will do.
func support(_ context.Context, t task) (approach, error) {
	if t.isSettled() {
		return approach{}, errSettled
	}
	dim := guess.Dimension(t.m, t.n, t.code.H.Rows(), t.r)
	a := guessing(t, dim)
	a.trials = t.meanTrials(t.log2Subspaces(t.m, 1) + t.log2Subspaces(dim, t.r) - t.log2Subspaces(t.m, t.r))
	a.detail = fmt.Sprintf("spaces of dimension %d", dim)

	search, supports := a.run, math.Exp2(t.log2Subspaces(t.m-1, t.r-1))
	a.run = func(ctx context.Context, e *effort) (field.Vector, error) {
		found, err := search(ctx, e)
		seconds := a.overhead + a.work/typicalSpeed(t.ext.Base())
		if errors.Is(err, ErrGaveUp) && !e.isLowerRank && supports <= max(float64(e.limit), proofSeconds/seconds) {
			return t.tryAllSupports(ctx, e)
		}
		return found, err
	}
	return a, nil
}

// guessing returns the approach that guesses spaces of a dimension, but for its
// detail and its trials.
func guessing(t task, dim int) approach {
	checks, free := t.code.H.Rows(), t.n-t.code.H.Rows()
	m, unknowns, equations := float64(t.m), float64(free*dim), float64(checks*(t.m-dim))
	newTrial := func(ctx context.Context) trial {
		g := guess.NewGuesser(t.code, dim, t.r)
		return func(source rand.Source) (field.Vector, error) {
			if e, ok := g.Guess(ctx, source); ok {
				return e, nil
			}
			return field.Vector{}, errMissed
		}
	}
	a := approach{
		work:  unknowns*m*(float64(checks)*m+equations) + eliminationWork(equations, unknowns),
		bytes: guess.Bytes(t.ext, checks, free, dim),
		run: func(ctx context.Context, e *effort) (field.Vector, error) {
			return e.search(ctx, func() trial { return newTrial(ctx) })
		},
	}
	a.overhead = t.smallMatrixSeconds(float64(t.n), 2*unknowns*m*float64(checks))
	a.timedIfShort(t, newTrial)
	return a
}

// tryAllSupports finds a solution or shows that there is none. Some multiple of
// any solution has 1 in its support, so it tries each space of dimension r with 1
// in it, by the reduced echelon form of its basis.
func (t task) tryAllSupports(ctx context.Context, e *effort) (field.Vector, error) {
	g, f := guess.NewGuesser(t.code, t.r, t.r), t.ext.Base()
	for others := range subsets(t.m-1, t.r-1) {
		entries := make([]uint64, t.r*t.m)
		entries[0] = 1
		var open []int // the entries that the form leaves free
		for i, pivot := range others {
			entries[(i+1)*t.m+1+pivot] = 1
			for _, col := range guess.AppendFree(nil, others, t.m-1) {
				if col > pivot {
					open = append(open, (i+1)*t.m+1+col)
				}
			}
		}
		values := make([]uint64, len(open))
		for more := true; more; more = guess.NextVector(values, f.Order()) {
			for i, at := range open {
				entries[at] = values[i]
			}
			basis := f.MatrixFunc(t.r, t.m, func(i, j int) field.Scalar { return field.Scalar(entries[i*t.m+j]) })
			if found, ok := g.Within(ctx, t.ext.VectorOf(basis), e.source); ok || ctx.Err() != nil {
				return found, ctx.Err()
			}
		}
	}
	return field.Vector{}, t.none("every support has been tried")
}

// within returns a solution whose elements lie in the span of an independent basis.
// It misses none if the basis has at most r elements.
func (t task) within(ctx context.Context, basis field.Vector, source rand.Source) (field.Vector, bool) {
	return guess.NewGuesser(t.code, basis.Len(), t.r).Within(ctx, basis, source)
}
