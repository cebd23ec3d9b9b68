package kernel

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"testing"
)

// testModuli holds every field of bytes, and wide fields with short and long tails.
var testModuli = []uint64{
	0x3, 0x7, 0xb, 0x13, 0x1f, 0x25, 0x43, 0x83, 0x11b, 0x11d,
	0x203, 0x4021, 0x1002b, 0x200005, 0x400003, 0x10000008d, 0x200000003f, 0x10000000039,
}

// forEachField runs a test for each test field on each tier that runs here.
func forEachField(t *testing.T, test func(t *testing.T, f *Field, rng *rand.Rand)) {
	for _, tier := range Tiers() {
		for _, modulus := range testModuli {
			t.Run(fmt.Sprintf("%v/%#x", tier, modulus), func(t *testing.T) {
				test(t, NewField(modulus, tier), rand.New(rand.NewPCG(modulus, 1)))
			})
		}
	}
}

// schoolbook multiplies in full and then divides by the modulus, which none of
// the code under test does.
func schoolbook(a, b, modulus uint64) uint64 {
	var high, low uint64
	for ; b != 0; b &= b - 1 {
		i := bits.TrailingZeros64(b)
		high, low = high^a>>(64-i), low^a<<i
	}
	for {
		length := bits.Len64(low)
		if high != 0 {
			length = 64 + bits.Len64(high)
		}
		i := length - bits.Len64(modulus)
		if i < 0 {
			return low
		}
		high, low = high^modulus>>(64-i), low^modulus<<i
	}
}

// edgeScalar favours the values at which carries, masks and tables go wrong.
func edgeScalar(f *Field, rng *rand.Rand) uint64 {
	all := uint64(1)<<f.bits - 1
	switch rng.IntN(8) {
	case 0, 1:
		return 0
	case 2:
		return 1 << rng.IntN(f.bits)
	case 3:
		return all
	case 4:
		return all ^ 1<<rng.IntN(f.bits)
	}
	return rng.Uint64() & all
}

func TestScalarArithmetic(t *testing.T) {
	for _, modulus := range testModuli {
		f, rng := NewField(modulus, Portable), rand.New(rand.NewPCG(modulus, 2))
		check := func(a, b uint64) {
			if got, want := f.Mul(a, b), schoolbook(a, b, modulus); got != want {
				t.Fatalf("modulo %#x: %#x times %#x is %#x, want %#x", modulus, a, b, got, want)
			}
			if inverse := f.Inv(a); schoolbook(a, inverse, modulus) != min(a, 1) || a == 0 && inverse != 0 {
				t.Fatalf("modulo %#x: %#x is not the inverse of %#x", modulus, inverse, a)
			}
		}
		if f.bits > 8 {
			for range 2000 {
				check(edgeScalar(f, rng), edgeScalar(f, rng))
			}
			continue
		}
		for pair := range uint64(1) << (2 * f.bits) {
			check(pair>>f.bits, pair&(1<<f.bits-1))
		}
	}
}
