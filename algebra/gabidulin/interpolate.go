package gabidulin

import "github.com/ranksign/ranksign/algebra/field"

// An interpolator finds the polynomial of q-degree below n that has given values
// at n independent points.
type interpolator struct {
	annihilator Polynomial      // M, of the points
	lagrange    field.ExtMatrix // column j is the L_j that is 1 at point j, and 0 at the others
}

// newInterpolator takes on the order of n^2 products, where inverting the matrix
// of the points' images would take n^3.
func newInterpolator(points field.Vector) interpolator {
	ext, n := points.Extension(), points.Len()
	M, triangle := annihilate(points)

	// Let h_j lead L_j. Then h times the values of a polynomial is its coefficient
	// of Z^(q^(n-1)), which is 1 for the triangle's last row and 0 for the others.
	h := ext.Vector(triangle[n-1].At(0).Inv())
	for i := n - 2; i >= 0; i-- {
		row := triangle[i]
		h = ext.Vector(row.Slice(1, n-i).Dot(h).Mul(row.At(0).Inv()).Neg()).Concat(h)
	}

	// L_j takes each point to a scalar, so L_j^q - L_j kills them all, and must be
	// h_j^q M. That gives each coefficient of L_j from the one below it.
	rows, below, factors := make([]field.Vector, n), ext.ZeroVector(n), h.Frobenius(1).Neg()
	for i := range rows {
		rows[i] = below.Frobenius(1).AddScaled(factors, M.coefficients.At(i))
		below = rows[i]
	}
	return interpolator{M, ext.Matrix(rows...)}
}

func (in interpolator) through(values field.Vector) Polynomial {
	return NewPolynomial(in.lagrange.MulVector(values))
}

// check returns the vector h whose product with the values of any polynomial of
// q-degree below n - 1 is zero.
func (in interpolator) check() field.Vector { return in.lagrange.Row(in.lagrange.Rows() - 1) }
