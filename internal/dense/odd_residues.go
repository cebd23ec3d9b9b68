package dense

import (
	"math"
	"math/bits"

	"github.com/ranksign/ranksign/internal/tile"
)

// residues are the integers modulo an odd prime below 2^32.
type residues struct {
	p          uint64
	reciprocal uint64 // 2^64/p, rounded down
	wrap       uint64 // 2^32 mod p
	terms      uint64 // how many products, and one residue, add up within 64 bits
	bytes      int    // of a residue in a matrix
}

// NewPrime returns GF(p), for an odd prime below 2^32.
func NewPrime(p uint64) *Odd {
	r := &residues{p, math.MaxUint64 / p, 1 << 32 % p, (math.MaxUint64 - p) / ((p - 1) * (p - 1)), scalarBytes(p)}
	limbs, parts := r.shape()
	return newOdd(r, tuning{
		rows: 1024, depth: tile.DotDepth / limbs, cols: tile.DotCols / parts, shared: 1 << 23 / (limbs * parts), halved: 2048 / (limbs * parts),
	})
}

// reduce is Barrett's x mod p. The quotient that it estimates is at most 1 short.
func (r *residues) reduce(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, r.reciprocal)
	return r.reduceOnce(x - quotient*r.p)
}

// reduceOnce takes an x below 2p. If that is below p, x - p wraps around.
func (r *residues) reduceOnce(x uint64) uint64 { return min(x, x-r.p) }

func (r *residues) order() uint64          { return r.p }
func (r *residues) Add(a, b uint64) uint64 { return r.reduceOnce(a + b) }
func (r *residues) Neg(a uint64) uint64    { return r.reduceOnce(r.p - a) }
func (r *residues) Mul(a, b uint64) uint64 { return r.reduce(a * b) }

// Inv is Euclid's algorithm. Throughout, x = -ua and y = va modulo p, or both
// with the other sign.
func (r *residues) Inv(a uint64) uint64 {
	x, y, u, v, negative := uint32(r.p), uint32(a), uint32(0), uint32(1), false
	for y > 1 {
		x, y, u, v, negative = y, x%y, v, u+x/y*v, !negative
	}
	if negative {
		return r.p - uint64(v)
	}
	return uint64(v)
}

func (r *residues) AddMultiple(dst, src []uint64, c uint64) {
	for i, x := range src {
		dst[i] = r.reduce(dst[i] + c*x)
	}
}

func (r *residues) Dot(c uint64, a, b []uint64) uint64 {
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
