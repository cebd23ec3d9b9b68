// Package subspace implements the GF(q)-subspaces of GF(q^m): the supports of
// the rank metric.
//
// It is for analysis and for public data. Only [RankWeight] may be given secrets.
package subspace

import "github.com/ranksign/ranksign/internal/gf"

// A Space is a subspace of GF(q^m). It is immutable.
type Space struct {
	basis *gf.Matrix // in reduced echelon form, so that each space has one
}

// Support returns the span of the elements of the vector v.
func Support(v *gf.Matrix) Space {
	basis := v.Clone()
	return Space{basis.RowRange(0, basis.Reduce(basis.Cols()))}
}

// RankWeight returns the dimension of the support of v. Its timing shows which
// elements depend on those before them, so nothing of independent elements.
func RankWeight(v *gf.Matrix) int { return v.Transpose().Echelon() }

// Dim returns the dimension of s over GF(q).
func (s Space) Dim() int { return s.basis.Rows() }

// Basis returns the basis of s that is in reduced echelon form.
func (s Space) Basis() *gf.Matrix { return s.basis.Clone() }

// Equal reports whether s and t are the same space.
func (s Space) Equal(t Space) bool { return s.basis.Equal(t.basis) }

// Contains reports whether every element of the vector v lies in s.
func (s Space) Contains(v *gf.Matrix) bool { return gf.Stack(s.basis, v).Echelon() == s.Dim() }

// Sum returns s + t.
func Sum(s, t Space) Space { return Support(gf.Stack(s.basis, t.basis)) }

// Intersection returns the elements that lie in both s and t: those on which
// the parity checks of both vanish.
func Intersection(s, t Space) Space {
	return Support(gf.Stack(s.basis.NullSpace(), t.basis.NullSpace()).NullSpace())
}

// Product returns the span of the products of an element of s and one of t.
func Product(k *gf.Extension, s, t Space) Space {
	products := []*gf.Matrix{k.NewVector(0)}
	for i := range t.Dim() {
		products = append(products, k.Scale(s.basis, t.basis.Element(i)))
	}
	return Support(gf.Stack(products...))
}
