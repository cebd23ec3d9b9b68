//go:build !purego

package kernel

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"golang.org/x/sys/cpu"
)

// assembly is what the kernels know of a field.
type assembly struct {
	arithmeticKernels
	moveKernels
	movesBits bool // whether PEXT and PDEP may be used

	// The first 256 bytes depend on the arithmetic. The next hold the inverse of
	// each scalar, which the kernels read whole, and the rest is for a tower
	// and for shuffles. The generator says where each constant stands.
	constants *[2048]byte
}

func (f *Field) prepareAssembly() assembly {
	arithmetic, c := f.chooseArithmetic(), new([2048]byte)
	switch arithmetic {
	case gfni:
		// Identity matrices, for the inversion that is followed by an affine map.
		for i := range 64 {
			c[i] = 0x80 >> (i % 8)
		}
	case nibblePairs, gfniPairs, gfniFives:
		copy(c[:512], NewField(byteModulus, f.tier).assembly.constants[:])
		f.fillTower(c[512:])
	case affine:
		f.fillBitMatrices(c[:64])
	case nibble, nibbles:
		f.fillNibbleTables(c[:256])
	case clmul, wideCLMUL, vclmul:
		tail := f.modulus ^ 1<<f.bits
		for i, word := range [...]uint64{
			uint64(f.bits), uint64(64 - f.bits), f.modulus, f.reductionFactor(),
			productMatrix(tail, 0), productMatrix(tail, 8),
		} {
			binary.LittleEndian.PutUint64(c[8*i:], word)
		}
	}
	switch arithmetic {
	case nibble:
		f.fillLogarithms(c[512:])
		fillQuarters(c[1792:])
	case nibbles:
		fillQuarters(c[1792:])
	case nibblePairs:
		fillQuarters(c[1792:])
		fillNibbleImages(&f.form.in)
		fillNibbleImages(&f.form.out)
	case wideCLMUL:
		for top := range byte(16) { // Times x^35 and the tail, this much lies past x^40.
			c[48+top] = top ^ top>>1 ^ top>>2
		}
	}
	if arithmetic == affine || arithmetic == nibble || arithmetic == nibbles {
		for a := range uint64(1) << f.bits {
			c[256+a] = byte(f.Inv(a))
		}
	}
	if f.form != nil && f.tier == AVX512 {
		f.fillDigitTables(&f.form.in)
		f.fillDigitTables(&f.form.out)
		f.fillDigitTables(&f.form.rider)
	}
	movesBits := f.tier != Portable && HasWideCLMUL && cpu.X86.HasBMI2 || f.tier == AVX512
	return assembly{kernelsByArithmetic[arithmetic], kernelsByTierAndSize[f.tier][f.size], movesBits, c}
}

// fillTower writes the four lists of five registers that _asm/tower.go describes.
func (f *Field) fillTower(lists []byte) {
	const list = 5 * 64
	selectors, rotations, twists, frobenius := lists, lists[list:], lists[2*list:], lists[3*list:]
	degree, beta := f.bits/8, uint64(f.form.beta)
	for j := range degree {
		// If y^5 lies in GF(2^8), each power of y is only scaled by raising it to 256^j.
		var scales uint64
		for i := range degree {
			scales |= f.form.in.apply(f.pow(f.form.out.images[8*i], 1<<(8*j)), 1) & (0xff << (8 * i))
		}
		for at := range 64 {
			i := at % f.size
			scalar, to := byte(at%16-i), 64*j+at
			selectors[to], rotations[to] = scalar+byte(j), scalar+byte((i+degree-j)%degree)
			if i < degree {
				twists[to], frobenius[to] = 1, byte(scales>>(8*i))
			}
			if i < j {
				twists[to] = byte(beta)
			}
		}
	}
	// Pairs need only one twist: beta, as a multiplier of GF(2^8).
	for at := 0; degree == 2 && at < 64; at++ {
		twists[at] = byte(beta)
		if f.tier == AVX2 {
			twists[at] = byte(f.base.Mul(beta, uint64(at%16<<(at/32*4))))
		}
	}
}

// fillDigitTables writes, for each digit of a scalar, a register of its images.
func (f *Field) fillDigitTables(m *linearMap) {
	entries := 64 / f.size
	for shift := 0; shift < max(f.bits, 8); shift += bits.Len(uint(entries - 1)) {
		table := make([]byte, 64)
		for digit := range entries {
			f.store(table[digit*f.size:], m.apply(uint64(digit)<<shift, 1))
		}
		m.tables = append(m.tables, table...)
	}
}

// fillBitMatrices writes eight GFNI matrices, in which byte 7 - i is the row for
// bit i. Matrix j takes a scalar to byte j of the matrix that multiplies by it.
func (f *Field) fillBitMatrices(matrices []byte) {
	for k := range f.bits {
		for l := range f.bits {
			power := f.Mul(1<<k, 1<<l)
			for i := range f.bits {
				matrices[8*(7-i)+7-k] |= byte(power>>i&1) << l
			}
		}
	}
}

// productMatrix returns the GFNI matrix that takes a byte to eight bits of its
// carry-less product with factor, from the given bit on.
func productMatrix(factor uint64, from int) (matrix uint64) {
	for i := range 8 {
		for k := range 8 {
			matrix |= factor << k >> (from + i) & 1 << (8*(7-i) + k)
		}
	}
	return matrix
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

// fillQuarters writes the four shuffles that _asm/tabulate.go describes.
func fillQuarters(blocks []byte) {
	for at := range 4 * Block {
		blocks[at] = byte(at/Block*4 + at%16/4)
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
