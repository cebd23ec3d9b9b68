package gpt

import (
	"context"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// A Stack tells what happens as a matrix G is stacked on its Frobenius images.
type Stack struct {
	// Ranks[i] is the rank of G with its first i images. The list ends at the last
	// image that adds to it, since no later one can.
	Ranks []int

	// check is orthogonal to each of these matrices but the last. It is unset if G
	// is the only one.
	check field.Vector
	g     field.ExtMatrix
}

// NewStack follows the images of g, given a basis h of its kernel. It takes about
// n^3 products for n columns, however many images there are.
func NewStack(ctx context.Context, g, h field.ExtMatrix) (Stack, error) {
	n := g.Cols()
	s := Stack{Ranks: []int{n - h.Rows()}, g: g}

	// Only the images of the rows that were added last can add any more. Elimination
	// on their products with the kernel h splits that into the rows that they spoil,
	// and the next kernel.
	for added := g; added.Rows() > 0 && h.Rows() > 0; {
		added = added.Frobenius(1)
		width := added.Rows()
		reduced, pivots, err := bridge.Reduce(ctx, h.Mul(added.Transpose()).Beside(h), width)
		if err != nil {
			return Stack{}, err
		}
		added, h = added.PickRows(pivots...), reduced.Slice(len(pivots), h.Rows(), width, width+n)
		if len(pivots) > 0 {
			s.Ranks, s.check = append(s.Ranks, n-h.Rows()), reduced.Row(0).Slice(width, width+n)
		}
	}

	// What is left of the kernel has a basis of scalars. It would only lengthen the check.
	if h.Rows() > 0 && len(s.Ranks) > 1 {
		left, pivots := h.Echelon()
		check := s.check.Reshape(1, n)
		s.check = check.Sub(check.PickCols(pivots...).Mul(left)).Entries()
	}
	return s, nil
}
