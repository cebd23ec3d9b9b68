// Package guess is what the generic decoders of packages rank and solve share: the
// systematic form of a problem, and the one guesser of supports.
package guess

import "github.com/ranksign/ranksign/algebra/field"

// A System is He = S, with H in reduced echelon form and without zero rows.
type System struct {
	H      field.ExtMatrix
	S      field.Vector
	Pivots []int
}

// Reduce returns the system with the solutions of He = syndrome, or false if there are none.
func Reduce(H field.ExtMatrix, syndrome field.Vector) (System, bool) {
	n := H.Cols()
	reduced, pivots := H.Beside(syndrome.Reshape(H.Rows(), 1)).Reduce(n)
	s, a := reduced.Col(n), len(pivots)
	return System{reduced.Slice(0, a, 0, n), s.Slice(0, a), pivots}, s.Slice(a, s.Len()).IsZero()
}

// Free returns the columns without a pivot. They are an information set of the code.
func (s System) Free() []int {
	free := make([]int, 0, s.H.Cols()-len(s.Pivots))
	for j := range s.H.Cols() {
		if i := j - len(free); i == len(s.Pivots) || s.Pivots[i] != j {
			free = append(free, j)
		}
	}
	return free
}

// Complete returns the solution that has the given elements in the free columns.
// Its weight is at most theirs plus the number of checks.
func (s System) Complete(elements field.Vector) field.Vector {
	free := s.Free()
	order := make([]int, s.H.Cols())
	for i, j := range append(free, s.Pivots...) {
		order[j] = i
	}
	bound := s.S.Sub(s.H.PickCols(free...).MulVector(elements))
	return s.H.Extension().VectorOf(elements.Concat(bound).Coefficients().PickRows(order...))
}

// Particular returns the solution that is zero in the free columns.
func (s System) Particular() field.Vector {
	return s.Complete(s.H.Extension().ZeroVector(s.H.Cols() - s.H.Rows()))
}
