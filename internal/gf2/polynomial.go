package gf2

import "math/bits"

// degree returns the degree of a polynomial, or -1 for zero.
func degree(p []uint64) int {
	for i := len(p) - 1; i >= 0; i-- {
		if p[i] != 0 {
			return 64*i + bits.Len64(p[i]) - 1
		}
	}
	return -1
}

// addShifted adds x X^by to z, and drops what does not fit. x is no shorter than z.
func addShifted(z, x []uint64, by uint) {
	z = z[by>>6:]
	var carry uint64
	for i, word := range x[:len(z)] {
		z[i] ^= word<<(by&63) | carry
		carry = word >> 1 >> (^by & 63)
	}
}

// addCarrylessPortable adds the carry-less product xy to z, which is twice as
// long as either. It takes y four bits at a time, and skips its zeros.
func addCarrylessPortable(z, x, y []uint64) {
	var multiples [16]short
	for i, factor := range x {
		multiples[1] = short{factor, 0}
		for k := 2; k < len(multiples); k += 2 {
			half := multiples[k/2]
			even := short{half.low << 1, half.high<<1 | half.low>>63}
			multiples[k], multiples[k+1] = even, short{even.low ^ factor, even.high}
		}
		for j, word := range y {
			var sum short
			for word != 0 {
				at := uint(bits.TrailingZeros64(word)) & 63
				sum = sum.plusShifted(multiples[word>>at&15], at)
				word &^= 15 << at
			}
			z[i+j] ^= sum.low
			z[i+j+1] ^= sum.high
		}
	}
}

// A short is a polynomial of degree below 128.
type short struct{ low, high uint64 }

// plusShifted returns p + q X^by, for a shift below 64.
func (p short) plusShifted(q short, by uint) short {
	return short{p.low ^ q.low<<(by&63), p.high ^ q.high<<(by&63) ^ q.low>>1>>(^by&63)}
}
