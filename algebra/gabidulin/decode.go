package gabidulin

import (
	"errors"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// ErrTooFar is the decoder's error if it has shown that no word is near enough.
var ErrTooFar = errors.New("gabidulin: no word of the code is within the decoding radius")

// Decode returns the message of the one word whose difference from received has
// rank at most (n - k)/2. If there is none it returns [ErrTooFar], and never a
// word that is farther away.
func (c *Code) Decode(received field.Vector) (message field.Vector, err error) {
	return c.DecodeErasures(received, rank.Support(c.Points().Slice(0, 0)))
}

// DecodeErasures is [Code.Decode] for an error whose support is known to include
// the space T, of dimension t <= n - k. It reaches the rank t + (n - k - t)/2.
//
// T need not be right. The word is found just if T and the error's support
// together span no more dimensions than that.
func (c *Code) DecodeErasures(received field.Vector, T rank.Space) (message field.Vector, err error) {
	ext, n := c.Points().Extension(), c.Length()
	switch {
	case !ext.Equal(received.Extension()):
		return message, errorf("the received word is not over the code's own %v", ext)
	case !ext.Equal(T.Extension()):
		return message, errorf("the erasure is not a space in the code's own %v", ext)
	case received.Len() != n:
		return message, errorf("the received word has length %d, not n = %d", received.Len(), n)
	case T.Dim() > n-c.k:
		return message, errorf("an erasure of dimension %d is more than n - k = %d", T.Dim(), n-c.k)
	}
	A := Annihilator(T)
	R := c.interpolator.through(A.Values(received))
	V, remainder := euclid(c.interpolator.annihilator, R, (n+c.k+T.Dim()+1)/2)

	// If the remainder is V∘A∘f, then V∘A kills the difference between received and
	// the values of f. So its q-degree, which euclid kept small, bounds their distance.
	Af, restOfV := remainder.DivideLeft(V)
	f, restOfA := Af.DivideLeft(A)
	if !restOfV.IsZero() || !restOfA.IsZero() || f.Degree() >= c.k {
		return message, ErrTooFar
	}
	return f.coefficients.Concat(ext.ZeroVector(c.k - 1 - f.Degree())), nil
}

// euclid runs Euclid's algorithm on M and R up to the first remainder of q-degree
// below limit. That is V∘R modulo M, and V has q-degree at most deg M - limit.
func euclid(M, R Polynomial, limit int) (V, remainder Polynomial) {
	previous, remainder := M, R
	previousV, V := zero(M.Extension()), identity(M.Extension())
	for remainder.Degree() >= limit {
		quotient, next := previous.DivideRight(remainder)
		previous, remainder = remainder, next
		previousV, V = V, previousV.addComposition(quotient.neg(), V)
	}
	return V, remainder
}
