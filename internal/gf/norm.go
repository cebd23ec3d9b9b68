package gf

import (
	"math/big"
	"math/rand/v2"
)

// This file is for public data: timing here may show values.

// Norm returns the product of the m Frobenius images of x.
func (k *Extension) Norm(x Element) Scalar {
	product, timesX := x.row, k.Multiplier(x)
	for range k.degree - 1 {
		product = k.Frobenius(product).Mul(timesX)
	}
	return product.At(0, 0)
}

// WithNorm returns an element whose norm is target, which must not be zero.
//
// A scalar's norm is its m-th power. With v the largest divisor of q - 1 that is
// prime to m, the scalars whose v-th power is 1 have an m-th root that is one
// exponentiation away. They have (q-1)/v cosets, never more than a few thousand,
// and the powers of a random element are tried until one lands in target's.
func (k *Extension) WithNorm(target Scalar, source rand.Source) Element {
	if target == 0 {
		panic("gf: a unit of norm zero")
	}
	f, m := k.base, uint64(k.degree)
	v := f.Order() - 1
	for divisor := uint64(2); divisor <= m; divisor++ {
		for m%divisor == 0 && v%divisor == 0 {
			v /= divisor
		}
	}
	root := new(big.Int).ModInverse(new(big.Int).SetUint64(m), new(big.Int).SetUint64(v)).Uint64()
	for {
		step := f.RandomMatrix(1, k.degree, source).Element(0)
		timesStep, overNorm := k.Multiplier(step), f.Inv(k.Norm(step))
		power, missing := k.Constant(1).row, target
		for range (f.Order() - 1) / v {
			if f.pow(missing, v) == 1 {
				return k.Mul(Element{power}, k.Constant(f.pow(missing, root)))
			}
			power, missing = power.Mul(timesStep), f.Mul(missing, overNorm)
		}
	}
}

func (f *Field) pow(a Scalar, exponent uint64) Scalar {
	power := Scalar(1)
	for ; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			power = f.Mul(power, a)
		}
		a = f.Mul(a, a)
	}
	return power
}
