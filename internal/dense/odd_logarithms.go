package dense

import (
	"math"
	"math/bits"
	"sync"
)

// logarithms are GF(p^e) for an odd p and e > 1, by tables of the powers of a generator.
//
// For sums, a scalar's e digits are spread over the lanes of one word, where many
// can be added before a lane overflows: at least 2e, and fewest for 3^10, whose lanes
// of 6 bits hold 31.
type logarithms struct {
	p, q       uint64
	reciprocal uint64   // 2^64/p, rounded up
	log        []uint32 // zero has 2(q-1), so that any sum with it is past the true powers
	exp        []uint16 // two periods, and then zeros
	spread     []uint64 // by logarithm, like exp
	zech       []uint32 // the logarithm of one more than each power, for two periods
	e          int
	lane       int // bits
	terms      int // how many spread scalars may be added to one

	timesPower [][256]uint64 // by i up to 2e - 2, each digit times x^i, spread
	slicers    *sync.Pool
}

// NewPrimePower returns GF(p^e), for an odd order below 2^16, given all the powers
// of a generator from the 0th on.
func NewPrimePower(p uint64, e int, powers []uint16) *Odd {
	units := len(powers)
	l := &logarithms{p: p, q: uint64(units + 1), reciprocal: math.MaxUint64/p + 1, e: e, lane: min(64/e, 30)}
	l.log, l.zech = make([]uint32, l.q), make([]uint32, 2*units)
	l.exp, l.spread = make([]uint16, 4*units+1), make([]uint64, 4*units+1)
	l.terms = (1<<l.lane-1)/int(p-1) - 1
	l.log[0] = uint32(2 * units)
	for i, a := range powers {
		l.log[a], l.exp[i] = uint32(i), a
		for shift := 0; a != 0; shift, a = shift+l.lane, a/uint16(p) {
			l.spread[i] |= uint64(a%uint16(p)) << shift
		}
	}
	for i := range powers {
		l.zech[i] = l.log[l.gather(l.spread[i]+1)]
	}
	copy(l.exp[units:], l.exp[:units])
	copy(l.spread[units:], l.spread[:units])
	copy(l.zech[units:], l.zech[:units])
	l.timesPower, l.slicers = make([][256]uint64, 2*e-1), newDigitSlicers(NewPrime(p))
	for i, power := 0, uint64(1); i < len(l.timesPower); i, power = i+1, l.Mul(power, p) { // The scalar p is x.
		for digit := range p {
			l.timesPower[i][digit] = l.spread[l.log[l.Mul(digit, power)]]
		}
	}
	return newOdd(l, tuning{rows: 256, depth: 512, cols: 512, shared: 1 << 23 / (e * e), halved: 128, planar: 8 + 4*e})
}

// digit returns x mod p, for an x below 2^32. The product with the reciprocal keeps
// the fraction of x/p, to within 2^-32, which is less than 1/p.
func (l *logarithms) digit(x uint64) uint64 {
	remainder, _ := bits.Mul64(x*l.reciprocal, l.p)
	return remainder
}

// gather returns the scalar whose digits are the lanes of sum, modulo p.
func (l *logarithms) gather(sum uint64) (a uint64) {
	for i := l.e - 1; i >= 0; i-- {
		a = a*l.p + l.digit(sum>>(i*l.lane&63)&(1<<(l.lane&63)-1))
	}
	return a
}

func (l *logarithms) order() uint64          { return l.q }
func (l *logarithms) Neg(a uint64) uint64    { return l.Mul(a, l.p-1) }
func (l *logarithms) Mul(a, b uint64) uint64 { return uint64(l.exp[l.log[a]+l.log[b]]) }
func (l *logarithms) Inv(a uint64) uint64    { return uint64(l.exp[uint32(l.q-1)-l.log[a]]) }

// Add computes a(1 + b/a).
func (l *logarithms) Add(a, b uint64) uint64 {
	if a == 0 || b == 0 {
		return a | b
	}
	return uint64(l.exp[l.log[a]+l.zech[uint32(l.q-1)+l.log[b]-l.log[a]]])
}

func (l *logarithms) AddMultiple(dst, src []uint64, c uint64) {
	for i, x := range src {
		dst[i] = l.Add(dst[i], l.Mul(c, x))
	}
}

func (l *logarithms) Dot(c uint64, a, b []uint64) uint64 {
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
