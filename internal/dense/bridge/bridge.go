// Package bridge leads between the immutable matrices of package field and the
// mutable ones of package dense, without a copy and without a public name.
package bridge

import (
	"context"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
)

var crossings = dense.Bridge.(dense.Crossings[*field.Field, field.Matrix, field.ExtMatrix])

// Field returns f as package dense sees it. Its scalars are the same integers.
func Field(f *field.Field) dense.Field { return crossings.Field(f) }

// Open returns the scalars of a, which the caller must not change: see [dense.Clone].
func Open(a field.Matrix) dense.Matrix { return crossings.Open(a) }

// Seal returns m, a matrix over [Field] f with fewer than 2^31 scalars, as a
// value. The caller must not change m while that is in use.
func Seal(f *field.Field, m dense.Matrix) field.Matrix { return crossings.Seal(f, m) }

// Reduce is [field.ExtMatrix.Reduce], but it gives up when ctx is done.
func Reduce(ctx context.Context, a field.ExtMatrix, cols int) (field.ExtMatrix, []int, error) {
	reduced, pivots := crossings.Reduce(ctx, a, cols)
	if err := ctx.Err(); err != nil {
		return field.ExtMatrix{}, nil, err
	}
	return reduced, pivots, nil
}
