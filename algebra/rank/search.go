package rank

import (
	"context"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
)

// Decode is the combinatorial decoder of Gaborit, Ruatta and Schrek, which section
// 2.3 prices. It looks for an e of weight at most r with He = syndrome, and also
// returns the number of guesses that it made.
//
// The vectors whose syndrome is a multiple of the given one form a code with one
// more dimension, which holds e and all its multiples. Decode runs the search of
// [FindWord] there, and stops for the same reasons.
func Decode(ctx context.Context, H field.ExtMatrix, syndrome field.Vector, r int, budget int64, source rand.Source) (e field.Vector, guesses int64, err error) {
	mustBeSyndrome(H, syndrome)
	if err := checkSearch(H, r); err != nil {
		return field.Vector{}, 0, err
	}
	if syndrome.IsZero() {
		return H.Extension().ZeroVector(H.Cols()), 0, nil
	}
	if _, err := H.Solve(syndrome.Reshape(H.Rows(), 1)); err != nil {
		return field.Vector{}, 0, fmt.Errorf("%w of any weight with that syndrome", ErrNotFound)
	}
	i := slices.IndexFunc(syndrome.Elements(), func(x field.Element) bool { return !x.IsZero() })
	factor := func(word field.Vector) field.Element { return H.Row(i).Dot(word) }
	wider := syndrome.Reshape(1, H.Rows()).Kernel().Mul(H)
	word, guesses, err := search(ctx, wider, r, budget, source, func(word field.Vector) bool { return !factor(word).IsZero() })
	if err != nil {
		return field.Vector{}, guesses, err
	}
	return word.Scale(syndrome.At(i).Mul(factor(word).Inv())), guesses, nil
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
// It stops with the context's error if that is done, and with one that wraps
// [ErrNotFound] after budget guesses. The limits of [SolveInSupport] apply.
func FindWord(ctx context.Context, H field.ExtMatrix, r int, budget int64, source rand.Source) (x field.Vector, guesses int64, err error) {
	if err := checkSearch(H, r); err != nil {
		return field.Vector{}, 0, err
	}
	return search(ctx, H, r, budget, source, func(field.Vector) bool { return true })
}

// checkSearch need not count the unknowns of a guess above r, as they never
// outnumber the equations.
func checkSearch(H field.ExtMatrix, r int) error {
	if err := checkWeight(H, r); err != nil {
		return err
	}
	return checkSystem(H, r)
}

func search(ctx context.Context, H field.ExtMatrix, r int, budget int64, source rand.Source, accept func(field.Vector) bool) (field.Vector, int64, error) {
	if r == 0 {
		return field.Vector{}, 0, fmt.Errorf("%w: only zero has weight 0", ErrNotFound)
	}
	k, n, transposed := H.Extension(), H.Cols(), H.Transpose()
	dim := max(k.Degree()*H.Rank()/n, r)
	var guesses int64
	for guesses < budget {
		if err := ctx.Err(); err != nil {
			return field.Vector{}, guesses, err
		}
		guesses++
		guess := RandomSpace(k, dim, source)
		for solution := range candidates(expand(transposed, guess).Kernel(), source) {
			if word := assemble(solution, n, guess); !word.IsZero() && Weight(word) <= r && accept(word) {
				return word, guesses, nil
			}
		}
	}
	return field.Vector{}, guesses, fmt.Errorf("%w of weight at most %d in %d guesses", ErrNotFound, r, guesses)
}

// maxMixtures bounds the time that one guess spends among its solutions.
const maxMixtures = 256

// candidates yields the rows of a basis of solutions, and then random mixtures of
// them. Heavier words turn up beside the one sought by chance, and elimination may
// have mixed it with them. A few draws for each line in the span undo that.
func candidates(basis field.Matrix, source rand.Source) iter.Seq[field.Matrix] {
	return func(yield func(field.Matrix) bool) {
		f, dim := basis.Field(), basis.Rows()
		for i := range dim {
			if !yield(basis.PickRows(i)) {
				return
			}
		}
		if dim < 2 {
			return
		}
		for range int(min(8*math.Pow(float64(f.Order()), float64(dim-1)), maxMixtures)) {
			if !yield(f.RandomMatrix(1, dim, source).Mul(basis)) {
				return
			}
		}
	}
}
