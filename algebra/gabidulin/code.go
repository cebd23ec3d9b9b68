package gabidulin

import (
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// A Code is a Gabidulin code: the values at n points of the polynomials of
// q-degree below k.
type Code struct {
	points       field.Vector
	k            int
	interpolator interpolator
}

// New returns the code of dimension k on the given points. They must be
// independent over GF(q), and k must be from 1 to their number.
func New(points field.Vector, k int) (*Code, error) {
	if points.Extension() == nil {
		return nil, errorf("the points are a zero value, which belongs to no field")
	}
	n := points.Len()
	if k < 1 || k > n {
		return nil, errorf("k = %d must be from 1 to n = %d, the number of points", k, n)
	}
	if spanned := rank.Weight(points); spanned < n {
		return nil, errorf("the %d points are dependent over %v: they span a space of dimension %d",
			n, points.Extension().Base(), spanned)
	}
	return &Code{points, k, newInterpolator(points)}, nil
}

func (c *Code) isUnset() bool { return c == nil || c.k == 0 }

func (c *Code) mustBeSet() *Code {
	if c.isUnset() {
		panic("gabidulin: a Code is nil or a zero value, which has no points: make one with New")
	}
	return c
}

// Points returns the points at which messages are evaluated.
func (c *Code) Points() field.Vector { return c.mustBeSet().points }

// Length returns n, the number of elements in a word.
func (c *Code) Length() int { return c.Points().Len() }

// Dimension returns k, the number of elements in a message.
func (c *Code) Dimension() int { return c.mustBeSet().k }

// Radius returns the greatest rank of an error that [Code.Decode] corrects:
// (n - k)/2, rounded down.
func (c *Code) Radius() int { return (c.Length() - c.k) / 2 }

// String describes the code, as in "[12, 4] Gabidulin code over GF(7^12)".
func (c *Code) String() string {
	if c.isUnset() {
		return "<nil>"
	}
	return fmt.Sprintf("[%d, %d] Gabidulin code over %v", c.Length(), c.k, c.points.Extension())
}

// Encode returns the word of a message of k elements. Its element j is the sum of
// the message[i] points[j]^(q^i).
func (c *Code) Encode(message field.Vector) field.Vector {
	if c.Dimension() != message.Len() {
		panic(fmt.Sprintf("gabidulin: Encode needs a message of length %d, not %d", c.k, message.Len()))
	}
	return NewPolynomial(message).Values(c.points)
}

// Generator builds the k by n matrix whose row i is the points to the power q^i.
// A message, as a row, times that matrix is its word.
func (c *Code) Generator() field.ExtMatrix { return moore(c.Points(), c.k) }

// ParityCheck builds an n - k by n matrix whose product with a vector is zero
// just if that is a word. It is the generator matrix of [Code.Dual].
func (c *Code) ParityCheck() field.ExtMatrix { return moore(c.dualPoints(), c.Length()-c.k) }

// Dual returns the code of the vectors whose product with every word is zero,
// which is a Gabidulin code of dimension n - k. It fails if k = n.
func (c *Code) Dual() (*Code, error) {
	if c.Length() == c.k {
		return nil, errorf("k = n = %d, so the dual holds only zero", c.k)
	}
	return New(c.dualPoints(), c.Length()-c.k)
}

// dualPoints moves back the vector that is orthogonal to the points' images 0 to
// n - 2, so that its first n - k images are all orthogonal to their first k.
func (c *Code) dualPoints() field.Vector {
	back := c.Length() - c.k - 1
	return c.interpolator.check().Frobenius(-back)
}

// moore returns the Moore matrix of v, whose row i is v to the power q^i.
func moore(v field.Vector, rows int) field.ExtMatrix {
	all := make([]field.Vector, rows)
	for i, image := range images(v, rows) {
		all[i] = image
	}
	return v.Extension().ZeroVector(0).Concat(all...).Reshape(rows, v.Len())
}

func errorf(format string, args ...any) error {
	return pkgerr.Wrap("gabidulin", fmt.Errorf(format, args...))
}
