// Package guess is what the generic decoders of packages rank and solve share: the
// systematic form of a problem, and the one guesser of supports.
package guess

import (
	"context"
	"errors"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// A System is He = S, with H in reduced echelon form and without zero rows.
type System struct {
	H      field.ExtMatrix
	S      field.Vector
	Pivots []int
}

// ErrInconsistent says that no vector at all has a syndrome.
var ErrInconsistent = errors.New("the syndrome is no combination of the matrix's columns")

// Reduce returns the system with the solutions of He = syndrome. Its error is
// [ErrInconsistent] or the context's.
func Reduce(ctx context.Context, H field.ExtMatrix, syndrome field.Vector) (System, error) {
	n := H.Cols()
	reduced, pivots, err := bridge.Reduce(ctx, H.Beside(syndrome.Reshape(H.Rows(), 1)), n)
	if err != nil {
		return System{}, err
	}
	s, a := reduced.Col(n), len(pivots)
	if !s.Slice(a, s.Len()).IsZero() {
		return System{}, ErrInconsistent
	}
	return System{reduced.Slice(0, a, 0, n), s.Slice(0, a), pivots}, nil
}

// Checks is [Reduce] for the syndrome zero.
func Checks(ctx context.Context, H field.ExtMatrix) (System, error) {
	return Reduce(ctx, H, H.Extension().ZeroVector(H.Rows()))
}

// Free returns the columns without a pivot. They are an information set of the code.
func (s System) Free() []int { return AppendFree(nil, s.Pivots, s.H.Cols()) }

// AppendFree appends to list the columns of an echelon form that have no pivot.
func AppendFree(list, pivots []int, cols int) []int {
	for j := range cols {
		if len(pivots) > 0 && pivots[0] == j {
			pivots = pivots[1:]
		} else {
			list = append(list, j)
		}
	}
	return list
}

// Complete returns the solution that has the given elements in the free columns.
// Its weight is at most theirs plus the number of checks.
func (s System) Complete(elements field.Vector) field.Vector {
	bound := s.S.Sub(s.H.PickCols(s.Free()...).MulVector(elements))
	return s.H.Extension().VectorOf(elements.Concat(bound).Coefficients().PickRows(s.places()...))
}

// Generator returns the kernel of H, without eliminating again.
func (s System) Generator() field.ExtMatrix {
	free := s.Free()
	return s.H.Extension().Identity(len(free)).Beside(s.H.PickCols(free...).Transpose().Neg()).PickCols(s.places()...)
}

// places returns that of each column in the list of the free ones and then the pivots.
func (s System) places() []int {
	places := make([]int, s.H.Cols())
	for i, j := range append(s.Free(), s.Pivots...) {
		places[j] = i
	}
	return places
}

// Particular returns the solution that is zero in the free columns.
func (s System) Particular() field.Vector {
	return s.Complete(s.H.Extension().ZeroVector(s.H.Cols() - s.H.Rows()))
}

// SparseWeight returns the most elements other than zero in the result of
// [System.Sparse]. It is above the length if S is zero and no word exists.
func (s System) SparseWeight() int {
	if s.S.IsZero() {
		return s.H.Rows() + 1
	}
	return s.H.Rows()
}

// Sparse returns a solution other than zero that has as many zeros in the free
// columns as it can.
func (s System) Sparse() field.Vector {
	if !s.S.IsZero() {
		return s.Particular()
	}
	ext := s.H.Extension()
	return s.Complete(ext.Vector(ext.One()).Concat(ext.ZeroVector(s.H.Cols() - s.H.Rows() - 1)))
}
