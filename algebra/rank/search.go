package rank

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"sync/atomic"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
)

// Decode is the combinatorial decoder of Gaborit, Ruatta and Schrek, which section
// 2.3 prices. It looks for an e of weight at most r with He = syndrome, and also
// returns the number of guesses that it made. Where [Dimensions.Easy] holds, the
// first guess nearly always succeeds. Package solve has quicker methods for the rest.
//
// The vectors whose syndrome is a multiple of the given one form a code with one
// more dimension, which holds e and all its multiples. Decode runs the search of
// [FindWord] there, and stops for the same reasons.
func Decode(ctx context.Context, H field.ExtMatrix, syndrome field.Vector, r int, budget int64, source rand.Source) (e field.Vector, guesses int64, err error) {
	mustBeSyndrome(H, syndrome)
	if err := checkSearch(H, H.Rows()-1, r); err != nil {
		return field.Vector{}, 0, err
	}
	if syndrome.IsZero() {
		return H.Extension().ZeroVector(H.Cols()), 0, nil
	}
	return search(ctx, H, syndrome, r, budget, source)
}

// FindWord looks for a vector x of weight from 1 to r with Hx = 0, and also returns
// the number of guesses that it made.
//
// Each guess is a random space, of the greatest dimension r' that leaves no more
// unknowns than equations: m(n-k)/n rounded down, but at least r. The guess
// succeeds if it includes the support of any multiple of such an x. For one x
// that has a chance of about q^(m-1-r(m-r')), which is better than the paper's
// price: that counts a single multiple, with 1 in its support.
//
// For r > n - k, a word with at most n - k + 1 elements that are not zero will do.
// Elimination finds one, which counts as one guess.
//
// It stops with the context's error as soon as that is done, and with one that wraps
// [ErrNotFound] after budget guesses. The limits of [SolveInSupport] apply to a guess
// of a space.
func FindWord(ctx context.Context, H field.ExtMatrix, r int, budget int64, source rand.Source) (x field.Vector, guesses int64, err error) {
	if err := checkSearch(H, H.Rows(), r); err != nil {
		return field.Vector{}, 0, err
	}
	return search(ctx, H, H.Extension().ZeroVector(H.Rows()), r, budget, source)
}

// checkSearch is told the most checks that the word must pass. It need not count the
// unknowns of a guess above r, as they never outnumber the equations.
func checkSearch(H field.ExtMatrix, checks, r int) error {
	if err := checkWeight(H, r); err != nil || r > checks {
		return err
	}
	return checkSystem(H, r)
}

// search looks for a word if the syndrome is zero, and else for an error.
func search(ctx context.Context, H field.ExtMatrix, syndrome field.Vector, r int, budget int64, source rand.Source) (field.Vector, int64, error) {
	if r == 0 {
		return field.Vector{}, 0, fmt.Errorf("%w: only zero has weight 0", ErrNotFound)
	}
	var guesses atomic.Int64
	source = rand.NewPCG(source.Uint64(), source.Uint64()) // The work may outlive this call.
	found, err := guess.Heed(ctx, func() (field.Vector, error) {
		try, err := guesser(ctx, H, syndrome, r, source)
		if err != nil {
			return field.Vector{}, err
		}
		for guesses.Load() < budget {
			x, ok := try()
			if err := ctx.Err(); err != nil {
				return field.Vector{}, err
			}
			if guesses.Add(1); ok {
				return x, nil
			}
		}
		return field.Vector{}, fmt.Errorf("%w of weight at most %d in %d guesses", ErrNotFound, r, guesses.Load())
	})
	return found, guesses.Load(), err
}

// guesser returns a function that makes one guess.
func guesser(ctx context.Context, H field.ExtMatrix, syndrome field.Vector, r int, source rand.Source) (func() (field.Vector, bool), error) {
	system, err := guess.Reduce(ctx, H, syndrome)
	if errors.Is(err, guess.ErrInconsistent) {
		return nil, fmt.Errorf("%w of any weight with that syndrome", ErrNotFound)
	} else if err != nil {
		return nil, err
	}
	if r >= system.SparseWeight() {
		return func() (field.Vector, bool) { return system.Sparse(), true }, nil
	}
	code := system.Code()
	g := guess.NewGuesser(code, guess.Dimension(H.Extension().Degree(), H.Cols(), code.H.Rows(), r), r)
	return func() (field.Vector, bool) { return g.Guess(ctx, source) }, nil
}
