package gpt

import (
	"context"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// A Stack is a basis of the rows of a matrix and its Frobenius images. Layer 0 is
// the matrix, and layer i what image i adds. The last is the last that adds
// anything, since no later one can.
type Stack []layer

// A layer is the identity in the columns of its pivots, and zero in those of the layers before it.
type layer struct {
	rows   field.ExtMatrix
	pivots []int
}

// NewStack follows the images of g, which is the identity in the given columns. It
// costs about one elimination, however many images there are.
//
// Only the image of the last layer can add anything. That has the same zeros and
// ones, so its difference from the layer is zero in the columns of all pivots so far.
func NewStack(ctx context.Context, g field.ExtMatrix, pivots []int) (Stack, error) {
	s := Stack{{g, pivots}}
	for {
		reduced, pivots, err := bridge.Reduce(ctx, g.Frobenius(1).Sub(g), g.Cols())
		if err != nil || len(pivots) == 0 {
			return s, err
		}
		g = reduced.Slice(0, len(pivots), 0, g.Cols())
		s = append(s, layer{g, pivots})
	}
}

// Rank returns that of the matrix with its first few images, for any number of them.
func (s Stack) Rank(images int) (rank int) {
	for _, l := range s[:min(images+1, len(s))] {
		rank += len(l.pivots)
	}
	return rank
}

// lastCheck returns a vector that is orthogonal to each layer but the last, by back substitution.
func (s Stack) lastCheck() field.Vector {
	ext := s[0].rows.Extension()
	h := ext.ZeroVector(s[0].rows.Cols()).Elements()
	h[s[len(s)-1].pivots[0]] = ext.One()
	for _, l := range slices.Backward(s[:len(s)-1]) {
		for i, x := range l.rows.MulVector(ext.Vector(h...)).Neg().Elements() {
			h[l.pivots[i]] = x
		}
	}
	return ext.Vector(h...)
}
