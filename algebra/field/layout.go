package field

import (
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/gf2"
)

// A layout is GF(q), with one way to store its matrices.
type layout struct{ dense.Field }

func (l layout) add(a, b Scalar) Scalar { return Scalar(l.Add(uint64(a), uint64(b))) }
func (l layout) neg(a Scalar) Scalar    { return Scalar(l.Neg(uint64(a))) }
func (l layout) mul(a, b Scalar) Scalar { return Scalar(l.Mul(uint64(a), uint64(b))) }
func (l layout) inv(a Scalar) Scalar    { return Scalar(l.Inv(uint64(a))) }

func (l layout) newGrid(rows, cols int) grid { return grid{l.NewMatrix(rows, cols)} }

// newRing returns the polynomials modulo a monic one, which need not be irreducible.
func (l layout) newRing(modulus []Scalar) ring {
	switch f := l.Field.(type) {
	case *dense.Even:
		return newGFRing(f, modulus)
	case *dense.Odd:
		return newOddRing(f, modulus)
	}
	return newBinaryRing(modulus)
}

func binaryGrid(bits *gf2.Matrix) grid { return grid{dense.OfBits(bits)} }
func bitsOf(g grid) *gf2.Matrix        { return dense.Bits(g.Matrix) }

// newTabulatedLayout returns k, an extension of an odd prime field, as a field of scalars.
func newTabulatedLayout(k *Extension) layout {
	p := k.base.q
	units := power(1, p, uint64(k.m), func(a, b uint64) uint64 { return a * b }) - 1
	powers, x, generator := make([]uint16, units), k.One(), findGenerator(k, units)
	for i := range powers {
		powers[i], x = uint16(fromDigits(x.Coefficients(), p)), x.Mul(generator)
	}
	return layout{dense.NewPrimePower(p, k.m, powers)}
}

// findGenerator returns an element whose powers are all the given number of units of k.
func findGenerator(k *Extension, units uint64) Element {
	for candidate := k.base.q; ; candidate++ {
		x, generates := Element{k, k.ring.pack(digits(candidate, k.base.q, k.m))}, true
		for divisor := uint64(2); divisor <= units && generates; divisor++ {
			generates = units%divisor != 0 || !x.Pow(units/divisor).Equal(k.One())
		}
		if generates {
			return x
		}
	}
}
