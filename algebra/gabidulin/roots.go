package gabidulin

import (
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// Annihilator returns the monic polynomial whose roots are the elements of s. Its
// q-degree is the dimension of s.
func Annihilator(s rank.Space) Polynomial {
	p, _ := annihilate(s.Basis())
	return p
}

// annihilate returns the annihilator of independent points, which it builds a
// point at a time. Row i of the triangle has the values of the annihilator of the
// first i points at the others.
func annihilate(points field.Vector) (p Polynomial, triangle []field.Vector) {
	ext := points.Extension()
	p = identity(ext)
	for values := points; values.Len() > 0; {
		triangle = append(triangle, values)
		// If p takes the next point to x, then p^q - x^(q-1) p takes it to zero.
		x, rest := values.At(0), values.Slice(1, values.Len())
		step := Polynomial{ext.Vector(x.Frobenius(1).Mul(x.Inv()).Neg(), ext.One())}
		p, values = step.Compose(p), step.Values(rest)
	}
	return p, triangle
}

// Roots returns the space of the x in GF(q^m) with p(x) = 0: the kernel of p as
// a linear map. Unless p is 0, its dimension is at most p's q-degree.
func (p Polynomial) Roots() rank.Space {
	ext := p.Coefficients().Extension()
	basis := ext.VectorOf(ext.Base().Identity(ext.Degree()))
	return rank.Support(ext.VectorOf(p.Values(basis).Coefficients().Transpose().Kernel()))
}
