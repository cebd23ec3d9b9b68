//go:build !purego

package kernel

import (
	"encoding/binary"
	"math/bits"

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

	allTables *[256][Block]byte // of every scalar, for nibbles alone. No secret may index it.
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
	case clmul, wideCLMUL, vclmul:
		tail := f.modulus ^ 1<<f.bits
		for i, word := range [...]uint64{
			uint64(f.bits), uint64(64 - f.bits), f.modulus, f.reductionFactor(),
			productMatrix(tail, 0), productMatrix(tail, 8),
		} {
			binary.LittleEndian.PutUint64(c[8*i:], word)
		}
		// If the highest nibble of 39 bits is top, their product with wideModulus's tail passes x^40 by this.
		for top := byte(0); arithmetic == wideCLMUL && top < 16; top++ {
			c[48+top] = top ^ top>>1 ^ top>>2
		}
	}
	if arithmetic == nibble || arithmetic == nibbles || arithmetic == nibblePairs {
		f.fillShuffles(c)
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
	movesBits := f.tier == AVX512 || f.tier == AVX2 && HasWideCLMUL && cpu.X86.HasBMI2
	a := assembly{kernelsByArithmetic[arithmetic], kernelsByTierAndSize[f.tier][f.size], movesBits, c, nil}
	if arithmetic == nibbles {
		a.allTables = sumsOfTables(c[:256])
	}
	return a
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
