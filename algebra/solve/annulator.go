package solve

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// annulator is the linearization of Gaborit, Ruatta and Schrek. The annihilator V of
// the error's support takes the received word y to its values on a word of the code.
// So y and its first r Frobenius images depend on the generator and its images, and
// the coefficients of y's images in that relation are those of V.
func annulator(_ context.Context, t task) (approach, error) {
	if t.isSettled() {
		return approach{}, errSettled
	}
	vectors := t.k
	if !t.isWord {
		vectors++
	}
	unknowns := (t.r + 1) * vectors
	if t.n < unknowns-1 && !t.hasFewImages() {
		return approach{}, fmt.Errorf("it needs a length of at least %d, not %d", unknowns-1, t.n)
	}
	n, size, last := float64(t.n), float64(unknowns), guessing(t, t.r) // The last step is one guess, which is right.
	rest := last.overhead + t.smallMatrixSeconds(20*n, 8*n*size*float64(t.m))
	return approach{
		detail:   fmt.Sprintf("%d unknowns", unknowns),
		work:     t.elementWork(eliminationWork(n, size)) + last.work,
		overhead: rest,
		measure: func(context.Context) float64 {
			return t.timeElimination(t.n, unknowns) + rest + last.work/typicalSpeed(t.ext.Base())
		},
		bytes: t.elementBytes(4*n*size) + last.bytes,
		run:   t.annul,
	}, nil
}

// hasFewImages reports whether the generator's images leave r checks all the same, as
// those of a Gabidulin code do. Auto leaves such a code to overbeck.
func (t task) hasFewImages() bool {
	if t.options.Method != Annulator || t.isWord {
		return false
	}
	stack, err := t.stack()
	return err == nil && t.n-stack.Rank(t.r) >= t.r
}

// timeElimination returns the seconds of the echelon form of a matrix of elements,
// from those of its first two pivots.
func (t task) timeElimination(rows, cols int) float64 {
	sample, pivots := t.ext.RandomMatrix(rows, cols, rand.NewPCG(1, 2)), float64(min(rows, cols))
	timed := min(2, rows, cols)
	return bestTime(func() { sample.Reduce(timed) }) / float64(timed) * pivots * (1 - pivots/float64(2*cols))
}

func (t task) annul(ctx context.Context, e *effort) (field.Vector, error) {
	V, isOnly, err := t.findAnnulator(ctx)
	if err != nil {
		return field.Vector{}, err
	}
	if roots := V.Roots(); roots.Dim() > 0 {
		if solution, ok := t.within(ctx, roots.Basis(), e.source); ok {
			return solution, nil
		}
	}
	switch {
	case ctx.Err() != nil:
		return field.Vector{}, ctx.Err()
	case isOnly:
		return field.Vector{}, t.none("none lies in the roots of the only annulator")
	}
	return field.Vector{}, fmt.Errorf("%w in the roots of the least of several annulators", ErrGaveUp)
}

// findAnnulator returns the V of least q-degree, and whether there is no other. For
// a word, each row of the generator stands in for y in turn, with those above it.
func (t task) findAnnulator(ctx context.Context) (V gabidulin.Polynomial, isOnly bool, err error) {
	vectors, from := t.generator(), 0
	if !t.isWord {
		vectors, from = vectors.Stack(t.ext.Matrix(t.Particular())), t.k*(t.r+1)
	}
	// Each vector gives r + 1 columns in a row: itself and its images.
	images := []field.ExtMatrix{vectors}
	for i := range t.r {
		images = append(images, images[i].Frobenius(1))
	}
	system := vectors.Beside(images[1:]...).Entries().Reshape(vectors.Rows()*(t.r+1), t.n).Transpose()
	reduced, pivots, err := bridge.Reduce(ctx, system, system.Cols())
	if err != nil {
		return V, false, err
	}
	for col := from; col < system.Cols(); col++ {
		if above, isPivot := slices.BinarySearch(pivots, col); !isPivot {
			degree := col % (t.r + 1)
			lower := reduced.Col(col).Slice(above-degree, above).Neg()
			return gabidulin.NewPolynomial(lower.Concat(t.ext.Vector(t.ext.One()))), col == system.Cols()-1, nil
		}
	}
	return V, false, t.none("there is no annulator of that q-degree")
}
