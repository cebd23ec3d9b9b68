package kernel

import "math/bits"

// A Field is GF(2^e) as the kernels of one tier see it. It is immutable.
type Field struct {
	bits     int    // e
	modulus  uint64 // of degree e
	size     int    // bytes for a scalar
	form     *form  // nil if memory holds a scalar's own bits
	base     *Field // GF(2^8), if a scalar is a pair of its members
	tier     Tier
	assembly assembly
}

// NewField returns GF(2)[x]/(modulus) on the given tier, which must be among
// [Tiers]. The modulus is irreducible, of degree e <= 40. If e > 8 its other
// terms have degree at most e/2 and at most 8, so that two short folds reduce a
// product.
func NewField(modulus uint64, tier Tier) *Field {
	f := &Field{bits: bits.Len64(modulus) - 1, modulus: modulus, size: 1, tier: tier}
	switch {
	case f.bits == 16:
		f.size, f.form, f.base = 2, f.towerForm(), NewField(byteModulus, tier)
	case f.bits == 40 && tier == AVX512:
		f.size, f.form = 8, f.towerForm()
	case f.bits > 8:
		f.size = 8
	case f.bits < 8 && 8%f.bits == 0 && tier == AVX512:
		f.form = f.subfieldForm()
	}
	f.assembly = f.prepareAssembly()
	return f
}

// Tier returns the tier whose kernels f runs.
func (f *Field) Tier() Tier { return f.tier }

// ScalarSize returns the number of bytes that a scalar takes in a [Matrix].
func (f *Field) ScalarSize() int { return f.size }

// timesX returns a times x.
func (f *Field) timesX(a uint64) uint64 {
	a <<= 1
	return a ^ f.modulus&-(a>>(f.bits&63))
}

// Mul returns ab.
func (f *Field) Mul(a, b uint64) uint64 {
	var product uint64
	for range f.bits {
		product ^= a & -(b & 1)
		a, b = f.timesX(a), b>>1
	}
	return product
}

// Inv returns the inverse of a, or zero if a is zero.
//
// It is the extended gcd of Bernstein and Yang, "Fast constant-time gcd
// computation and modular inversion": each step lowers the sum of the degree
// bounds of u and v by one, so 2e - 1 steps leave u = 1.
func (f *Field) Inv(a uint64) uint64 {
	u, v := f.modulus, a
	uOverA, vOverA := uint64(0), uint64(1)
	gap := int64(-1) // v's degree bound less u's
	for range 2*f.bits - 1 {
		odd := -(v & 1)
		swap := odd & uint64(gap>>63)
		gap = (gap ^ int64(swap)) - int64(swap) - 1
		v ^= u & odd
		vOverA ^= uOverA & odd
		u ^= v & swap
		uOverA ^= vOverA & swap
		v >>= 1
		vOverA = (vOverA ^ f.modulus&-(vOverA&1)) >> 1
	}
	return uOverA
}

// ZeroMask returns all ones if x is zero, and zero otherwise.
func ZeroMask(x uint64) uint64 { return (x|-x)>>63 - 1 }

// reductionFactor returns x^e mod the modulus, shifted so that x^e falls on bit
// 64. In a carry-less product aligned that way, the high word is the part to
// fold down, and this is what it is multiplied by.
func (f *Field) reductionFactor() uint64 { return f.modulus << (64 - f.bits) }
