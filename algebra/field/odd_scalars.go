package field

import (
	"math"
	"math/bits"
)

// oddScalars is GF(q) for an odd q. Nearly all of its matrix and polynomial
// arithmetic runs on the dot product, which need only reduce once, at its end.
type oddScalars interface {
	scalars
	order() uint64
	// dot returns c plus the sum of the products a_i b_i. b is at least as long as a.
	dot(c uint64, a, b []uint64) uint64
	// addMultiple adds c times src to the start of dst.
	addMultiple(dst, src []uint64, c uint64)
}

// residues are the integers modulo an odd prime below 2^32.
type residues struct {
	p          uint64
	reciprocal uint64 // 2^64/p, rounded down
	wrap       uint64 // 2^32 mod p
	terms      uint64 // how many products, and one residue, add up within 64 bits
}

func newResidues(p uint64) *residues {
	return &residues{p, math.MaxUint64 / p, 1 << 32 % p, (math.MaxUint64 - p) / ((p - 1) * (p - 1))}
}

// reduce is Barrett's x mod p. The quotient that it estimates is at most 1 short.
func (r *residues) reduce(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, r.reciprocal)
	return r.reduceOnce(x - quotient*r.p)
}

// reduceOnce takes an x below 2p. If that is below p, x - p wraps around.
func (r *residues) reduceOnce(x uint64) uint64 { return min(x, x-r.p) }

func (r *residues) order() uint64          { return r.p }
func (r *residues) neg(a Scalar) Scalar    { return Scalar(r.reduceOnce(r.p - uint64(a))) }
func (r *residues) mul(a, b Scalar) Scalar { return Scalar(r.reduce(uint64(a * b))) }
func (r *residues) inv(a Scalar) Scalar    { return power(1, a, r.p-2, r.mul) }
func (r *residues) add(a, b Scalar) Scalar { return Scalar(r.reduceOnce(uint64(a + b))) }

func (r *residues) addMultiple(dst, src []uint64, c uint64) {
	for i, x := range src {
		dst[i] = r.reduce(dst[i] + c*x)
	}
}

func (r *residues) dot(c uint64, a, b []uint64) uint64 {
	b = b[:len(a)]
	if uint64(len(a)) > r.terms {
		return r.wideDot(c, a, b)
	}
	i := 0
	for ; i+8 <= len(a); i += 8 {
		x, y := a[i:i+8:i+8], b[i:i+8:i+8]
		c += x[0]*y[0] + x[1]*y[1] + x[2]*y[2] + x[3]*y[3] + x[4]*y[4] + x[5]*y[5] + x[6]*y[6] + x[7]*y[7]
	}
	for ; i < len(a); i++ {
		c += a[i] * b[i]
	}
	return r.reduce(c)
}

// wideDot lets the sum wrap around. A second sum, of the products' upper halves,
// restores what is lost.
func (r *residues) wideDot(c uint64, a, b []uint64) uint64 {
	var high uint64
	for b = b[:len(a)]; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		w, x, y, z := a[0]*b[0], a[1]*b[1], a[2]*b[2], a[3]*b[3]
		c, high = c+(w+x+y+z), high+(w>>32+x>>32+y>>32+z>>32)
	}
	for i, x := range a {
		c, high = c+x*b[i], high+x*b[i]>>32
	}
	return r.reduce(r.reduce(high)*r.wrap + r.reduce(c-high<<32))
}

// logarithms are GF(p^e) for an odd p and e > 1, by tables of the powers of a generator.
//
// For sums, a scalar's e digits are spread over the lanes of one word, where many
// can be added before a lane overflows.
type logarithms struct {
	p, q   uint64
	log    []uint32 // zero has 2(q-1), so that any sum with it is past the true powers
	exp    []uint16 // two periods, and then zeros
	spread []uint64 // by logarithm, like exp
	e      int
	lane   int // bits
	terms  int // how many spread scalars may be added to one
}

// newLogarithms tabulates k, an extension of a prime field.
func newLogarithms(k *Extension) *logarithms {
	p, e := k.base.q, k.m
	q := power(1, p, uint64(e), func(a, b uint64) uint64 { return a * b })
	units := q - 1
	l := &logarithms{p: p, q: q, e: e, lane: min(64/e, 30)}
	l.log, l.exp, l.spread = make([]uint32, q), make([]uint16, 4*units+1), make([]uint64, 4*units+1)
	l.terms = (1<<l.lane-1)/int(p-1) - 1
	l.log[0] = uint32(2 * units)
	x, generator := k.One(), findGenerator(k, units)
	for i := range units {
		a := fromDigits(x.Coefficients(), p)
		l.log[a], l.exp[i] = uint32(i), uint16(a)
		l.spread[i] = uint64(fromDigits(x.Coefficients(), 1<<l.lane))
		x = x.Mul(generator)
	}
	copy(l.exp[units:], l.exp[:units])
	copy(l.spread[units:], l.spread[:units])
	return l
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

// gather returns the scalar whose digits are the lanes of sum, modulo p.
func (l *logarithms) gather(sum uint64) uint64 {
	var a uint32
	for i := l.e - 1; i >= 0; i-- {
		a = a*uint32(l.p) + uint32(sum>>(i*l.lane)&(1<<l.lane-1))%uint32(l.p)
	}
	return uint64(a)
}

func (l *logarithms) order() uint64          { return l.q }
func (l *logarithms) neg(a Scalar) Scalar    { return l.mul(a, Scalar(l.p-1)) }
func (l *logarithms) mul(a, b Scalar) Scalar { return Scalar(l.exp[l.log[a]+l.log[b]]) }
func (l *logarithms) inv(a Scalar) Scalar    { return Scalar(l.exp[uint32(l.q-1)-l.log[a]]) }

func (l *logarithms) add(a, b Scalar) Scalar {
	return Scalar(l.gather(l.spread[l.log[a]] + l.spread[l.log[b]]))
}

func (l *logarithms) addMultiple(dst, src []uint64, c uint64) {
	for i, x := range src {
		dst[i] = l.gather(l.spread[l.log[dst[i]]] + l.spread[l.log[c]+l.log[x]])
	}
}

func (l *logarithms) dot(c uint64, a, b []uint64) uint64 {
	log, spread := l.log, l.spread
	for len(a) > 0 {
		sum, count := spread[log[c]], min(len(a), l.terms)
		for i, x := range a[:count] {
			sum += spread[log[x]+log[b[i]]]
		}
		c, a, b = l.gather(sum), a[count:], b[count:]
	}
	return c
}
