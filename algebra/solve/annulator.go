package solve

import (
	"context"
	"fmt"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/internal/dense/bridge"
	"github.com/ranksign/ranksign/internal/guess"
)

// annulator is the linearization of Gaborit, Ruatta and Schrek. The annihilator V of
// the error's support takes the received word y to its values on a word of the code.
// So y and its first r Frobenius images depend on the generator and its images, and
// the coefficients of y's images in that relation are those of V.
func annulator(_ context.Context, t task) (approach, error) {
	vectors := t.k
	if !t.isWord {
		vectors++
	}
	unknowns := (t.r + 1) * vectors
	if t.n < unknowns-1 {
		return approach{}, fmt.Errorf("it needs a length of at least %d, not %d", unknowns-1, t.n)
	}
	n, size := float64(t.n), float64(unknowns)
	return approach{
		detail: fmt.Sprintf("%d unknowns", unknowns),
		work:   t.elementWork(n * size * size / 2),
		bytes:  t.elementBytes(4*n*size) + guess.Bytes(t.ext, t.n-t.k, vectors, t.r),
		run:    t.annul,
	}, nil
}

func (t task) annul(ctx context.Context, e *effort) (field.Vector, error) {
	if !t.isWord && t.S.IsZero() {
		return t.Particular(), nil
	}
	V, isOnly, err := t.findAnnulator(ctx)
	if err != nil {
		return field.Vector{}, err
	}
	support := V.Roots()
	if support.Dim() > 0 {
		code, err := t.Code(ctx)
		if err != nil {
			return field.Vector{}, err
		}
		if solution, ok := guess.NewGuesser(code, support.Dim(), support.Dim()).Within(ctx, support.Basis(), e.source); ok {
			return solution, nil
		}
	}
	switch {
	case ctx.Err() != nil:
		return field.Vector{}, ctx.Err()
	case isOnly:
		return field.Vector{}, fmt.Errorf("%w: none lies in the roots of the one annulator of q-degree %d", ErrNoSolution, t.r)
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
	return V, false, fmt.Errorf("%w: there is no annulator of q-degree at most %d", ErrNoSolution, t.r)
}
