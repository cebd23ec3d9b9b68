package rank

import (
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
)

// A Space is a subspace of GF(q^m) over GF(q). [Support] makes one. The space
// that holds only 0 is the support of an empty vector, and not the zero Space,
// which belongs to no field.
type Space struct {
	basis  field.Vector // in reduced echelon form, so that each space has one
	pivots []int
}

// Weight returns the rank weight of v: the dimension of its support.
func Weight(v field.Vector) int { return v.Coefficients().Rank() }

// Distance returns the weight of v - w.
func Distance(v, w field.Vector) int { return Weight(v.Sub(w)) }

// Support returns the span of the elements of v.
func Support(v field.Vector) Space {
	reduced, pivots := v.Coefficients().Echelon()
	basis := v.Extension().VectorOf(reduced)
	if len(pivots) < basis.Len() {
		basis = basis.Slice(0, len(pivots))
	}
	return Space{basis, pivots}
}

// Extension returns the field that s lies in.
func (s Space) Extension() *field.Extension { return s.basis.Extension() }

// Dim returns the dimension of s over GF(q).
func (s Space) Dim() int { return len(s.pivots) }

// Basis returns the one basis of s whose coefficients are in reduced echelon form.
func (s Space) Basis() field.Vector { return s.basis }

// Equal reports whether s and t are the same space in the same field.
func (s Space) Equal(t Space) bool { return s.basis.Equal(t.basis) }

// String returns the basis in angle brackets, such as <X^2 + 1, X>.
func (s Space) String() string {
	if s.Extension() == nil {
		return s.basis.String()
	}
	return "<" + strings.Trim(s.basis.String(), "()") + ">"
}

// Coordinates writes v in the basis of s. It returns the matrix C for which
// C.MulVector(s.Basis()) is v, or false if an element of v lies outside s.
func (s Space) Coordinates(v field.Vector) (field.Matrix, bool) {
	coordinates := v.Coefficients().PickCols(s.pivots...)
	if !coordinates.MulVector(s.basis).Sub(v).IsZero() {
		return field.Matrix{}, false
	}
	return coordinates, true
}

// Contains reports whether x lies in s.
func (s Space) Contains(x field.Element) bool {
	_, ok := s.Coordinates(s.Extension().Vector(x))
	return ok
}

// Includes reports whether all of t lies in s.
func (s Space) Includes(t Space) bool {
	_, ok := s.Coordinates(t.basis)
	return ok
}

// Sum returns s + t, the least space that includes both.
func (s Space) Sum(t Space) Space { return Support(s.basis.Concat(t.basis)) }

// Intersect returns the elements that lie in both s and t.
func (s Space) Intersect(t Space) Space {
	// A combination of both bases that is zero equates an element of s with one of t.
	relations := s.basis.Concat(t.basis).Coefficients().Transpose().Kernel()
	return Support(relations.Slice(0, relations.Rows(), 0, s.Dim()).MulVector(s.basis))
}

// Scale returns xs, the multiples by x of the elements of s.
func (s Space) Scale(x field.Element) Space { return Support(s.basis.Scale(x)) }

// Product returns the span of the products of an element of s and one of t. Its
// dimension is at most the product of theirs.
func (s Space) Product(t Space) Space {
	s.mustShareField(t)
	return Support(products(s.basis, t.basis))
}

// products returns the product of each element of v and each of w.
func products(v, w field.Vector) field.Vector {
	return v.Reshape(v.Len(), 1).Mul(w.Reshape(1, w.Len())).Entries()
}

// Quotient returns the greatest space whose product with t lies in s. That is the
// intersection of the spaces s/t_i, for a basis t_i of t.
func (s Space) Quotient(t Space) Space {
	s.mustShareField(t)

	// x t_i lies in s if Tr(x t_i y) = 0 for each y orthogonal to s, and that says
	// that x is orthogonal to each t_i y. So nothing need be inverted.
	return Support(orthogonal(products(t.basis, orthogonal(s.basis))))
}

// orthogonal returns a basis of the x with Tr(xy) = 0 for each element y of v.
func orthogonal(v field.Vector) field.Vector {
	k := v.Extension()
	return k.VectorOf(v.Coefficients().Mul(k.TraceForm()).Kernel())
}

func (s Space) mustShareField(t Space) {
	if s.Extension() == nil || t.Extension() == nil {
		panic("rank: use of a zero Space, which belongs to no field; make one with Support")
	}
	if !s.Extension().Equal(t.Extension()) {
		panic("rank: spaces from different fields")
	}
}
