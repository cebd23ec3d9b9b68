//go:build !purego

package kernel

import (
	"crypto/subtle"
	"math/bits"
	"slices"
)

// fillShuffles writes the constants of the arithmetics that multiply by shuffling.
func (f *Field) fillShuffles(c *[2048]byte) {
	switch {
	case f.bits <= 4:
		f.fillNibbleTables(c[:256])
		f.fillLogarithms(c[512:])
	case f.bits <= 8:
		f.fillNibbleTables(c[:256])
	default:
		fillNibbleImages(&f.form.in)
		fillNibbleImages(&f.form.out)
	}
	for at := range 4 * Block { // the quarters of _asm/tabulate.go
		c[1792+at] = byte(at/Block*4 + at%16/4)
	}
}

// fillNibbleTables writes, in block i, x^i times each low nibble and then each
// high one. A field of one nibble has the low table twice, and in block 4 + i
// the same products as high nibbles.
func (f *Field) fillNibbleTables(tables []byte) {
	for i := range 8 {
		for j := range Block {
			power, shift := i+j/16*4, 0
			if f.bits <= 4 {
				power, shift = i%4, i/4*4
			}
			tables[Block*i+j] = byte(f.Mul(f.pow(f.timesX(1), uint64(power)), uint64(j%16)) << shift)
		}
	}
}

// sumsOfTables returns the tables of every byte, given those of its bits.
func sumsOfTables(ofBits []byte) *[256][Block]byte {
	all := new([256][Block]byte)
	for a := uint(1); a < 256; a++ {
		subtle.XORBytes(all[a][:], all[a&(a-1)][:], ofBits[Block*bits.TrailingZeros(a):])
	}
	return all
}

// fillLogarithms writes three blocks for a field of one nibble: the logarithms to a
// primitive base, its powers, and its order.
func (f *Field) fillLogarithms(blocks []byte) {
	order := 1<<f.bits - 1
	powers := f.powers(1, 1, order)
	for base := uint64(2); slices.Contains(powers[1:], 1); base++ {
		powers = f.powers(1, base, order)
	}
	for at := range Block {
		blocks[at], blocks[Block+at], blocks[2*Block+at] = 0xf0, byte(powers[at%16%order]), byte(order)
		if logarithm := slices.Index(powers, uint64(at%16)); logarithm >= 0 {
			blocks[at] = byte(logarithm)
		}
	}
}

// fillNibbleImages writes the low bytes of the images of each nibble of a pair, and
// then their high bytes.
func fillNibbleImages(m *linearMap) {
	m.tables = make([]byte, 128)
	for at := range 64 {
		image := m.apply(uint64(at%16)<<(at/16*4), 1)
		m.tables[at], m.tables[64+at] = byte(image), byte(image>>8)
	}
}
