package cryptanalysis

import (
	"math/big"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
)

// withNorm returns an element whose norm is target, which must not be zero.
//
// A scalar's norm is its m-th power. Let v be the largest divisor of q - 1 that is
// prime to m. If a scalar's v-th power is 1, its m-th root is one exponentiation
// away. Otherwise that power has an order made of primes that divide m. Dividing
// by a random norm whose order divides that one lowers it at least one time in m.
func withNorm(k *field.Extension, target field.Scalar, source rand.Source) field.Element {
	f, m := k.Base(), uint64(k.Degree())
	units := f.Order() - 1
	v := reduceBy(m, units, func(uint64) bool { return true })
	order := func(x field.Scalar) uint64 {
		return reduceBy(m, units/v, func(n uint64) bool { return f.Pow(x, v*n) == 1 })
	}

	z, missing := k.One(), target
	for left := order(missing); left > 1; {
		w := k.RandomElement(source)
		if w.IsZero() {
			continue
		}
		next := f.Mul(missing, f.Inv(f.Pow(w.Norm(), units/left)))
		if lower := order(next); lower < left {
			z, missing, left = z.Mul(w.Pow(units/left)), next, lower
		}
	}
	root := new(big.Int).ModInverse(new(big.Int).SetUint64(m), new(big.Int).SetUint64(v))
	return z.Mul(k.Constant(f.Pow(missing, root.Uint64())))
}

// reduceBy divides n by divisors of m for as long as the quotient is whole and allowed.
func reduceBy(m, n uint64, allowed func(quotient uint64) bool) uint64 {
	for divisor := uint64(2); divisor <= m; divisor++ {
		for m%divisor == 0 && n%divisor == 0 && allowed(n/divisor) {
			n /= divisor
		}
	}
	return n
}
