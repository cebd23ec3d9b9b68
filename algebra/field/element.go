package field

import (
	"math/big"
	"slices"
)

// An Element is a member of GF(q^m). To use one as a map's key, see [Element.Key].
type Element struct {
	ext   *Extension
	words words
}

// Extension returns the field that x belongs to.
func (x Element) Extension() *Extension { return x.ext }

// Coefficients returns the m coefficients of x, the constant first.
func (x Element) Coefficients() []Scalar { return x.ext.made().ring.unpack(x.words) }

// Key returns x as the decimal integer whose digits in base q are its coefficients.
// Elements of one field are equal exactly if their keys are, so a map[string]T is a
// map of elements. [Element.UnmarshalJSON] takes a key back.
func (x Element) Key() string {
	n, q, digit := new(big.Int), new(big.Int).SetUint64(x.ext.Base().q), new(big.Int)
	for _, c := range slices.Backward(x.Coefficients()) {
		n.Add(n.Mul(n, q), digit.SetUint64(uint64(c)))
	}
	return n.String()
}

// IsZero reports whether x is 0.
func (x Element) IsZero() bool { return allZero(x.words) }

func allZero(list []uint64) bool {
	return !slices.ContainsFunc(list, func(word uint64) bool { return word != 0 })
}

// Equal reports whether x and y are the same element of the same field.
func (x Element) Equal(y Element) bool { return x.ext.Equal(y.ext) && slices.Equal(x.words, y.words) }

// Add returns x + y.
func (x Element) Add(y Element) Element {
	x.ext.mustBe(y.ext)
	return Element{x.ext, x.ext.ring.add(x.words, y.words)}
}

// Sub returns x - y.
func (x Element) Sub(y Element) Element {
	x.ext.mustBe(y.ext)
	return Element{x.ext, x.ext.ring.sub(x.words, y.words)}
}

// Neg returns -x.
func (x Element) Neg() Element { return x.ext.Zero().Sub(x) }

// Mul returns xy.
func (x Element) Mul(y Element) Element {
	x.ext.mustBe(y.ext)
	return Element{x.ext, x.ext.ring.mul(x.words, y.words)}
}

// Inv returns 1/x. It panics if x is zero.
func (x Element) Inv() Element {
	if x.IsZero() {
		x.ext.made()
		bug("division by zero")
	}
	return Element{x.ext, x.ext.ring.inv(x.words)}
}

// Frobenius returns x to the power q^i. That map is linear over GF(q), fixes the
// scalars, and has order m, so i may be any integer: -1 undoes 1.
func (x Element) Frobenius(i int) Element {
	if i == 1 && x.ext.made().base.q == 2 {
		return x.Mul(x)
	}
	return x.ext.Vector(x).Frobenius(i).At(0)
}

// Norm returns the product of the m Frobenius images of x, which is a scalar.
func (x Element) Norm() Scalar {
	product, timesX := x.ext.Vector(x), x.Multiplier().grid
	for range x.ext.m - 1 {
		product.grid = product.Frobenius(1).grid.mul(timesX)
	}
	return product.grid.at(0, 0)
}

// Trace returns the sum of the m Frobenius images of x, which is a scalar.
func (x Element) Trace() Scalar {
	timesX, sum := x.Multiplier(), Scalar(0)
	for i := range x.ext.m {
		sum = x.ext.base.Add(sum, timesX.At(i, i))
	}
	return sum
}

// Multiplier returns multiplication by x as an m by m matrix over GF(q): the
// coefficients of y, as a row, times that matrix are those of yx.
func (x Element) Multiplier() Matrix {
	return Matrix{field: x.ext.Base(), grid: x.ext.ring.multiplier(x.words)}
}
