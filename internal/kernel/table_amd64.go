//go:build !purego

package kernel

import "math"

// An arithmetic is one way to multiply by a scalar. The generator describes them.
type arithmetic int

const (
	portable    arithmetic = iota
	nibble                 // AVX2, e <= 4
	nibbles                // AVX2, e <= 8
	nibblePairs            // AVX2, e = 16
	wideCLMUL              // AVX2 with VPCLMULQDQ, e = 40
	clmul                  // AVX2, any other e
	gfni                   // AVX-512, e divides 8
	affine                 // AVX-512, any other e < 8
	gfniPairs              // AVX-512, e = 16
	gfniFives              // AVX-512, e = 40
	vclmul                 // AVX-512, any other e
)

// wideModulus is the one modulus that wideCLMUL reduces by.
const wideModulus = 1<<40 | 0b111001

func (f *Field) chooseArithmetic() arithmetic {
	switch {
	case f.tier == Portable:
		return portable
	case f.tier == AVX512 && f.bits == 16:
		return gfniPairs
	case f.tier == AVX512 && f.bits == 40:
		return gfniFives
	case f.tier == AVX512 && f.bits > 8:
		return vclmul
	case f.tier == AVX512 && (f.modulus == byteModulus || f.form != nil):
		return gfni
	case f.tier == AVX512 && f.bits < 8:
		return affine
	case f.bits == 16:
		return nibblePairs
	case f.modulus == wideModulus && HasWideCLMUL:
		return wideCLMUL
	case f.bits > 8:
		return clmul
	case f.bits > 4:
		return nibbles
	}
	return nibble
}

// A limit is the largest shape that a kernel's registers and frame have room for.
type limit struct{ rows, width int }

const unlimited = math.MaxInt

// arithmeticKernels are the kernels of one arithmetic.
type arithmeticKernels struct {
	mulAdd    func(constants *[2048]byte, dst, a, b *byte, dstStride, aRowStep, aColStep, bStride, rows, inner, blocks int)
	eliminate func(constants *[2048]byte, top, pivotRow *byte, rows, stride, col, count, blocks int) (missing int)
	multiples func(constants *[2048]byte, dst, src, carry, edge *byte, stride, rows, size, carrySize int)

	leftFactor limit // of mulAdd, in scalars
	system     limit // of eliminate, in rows and blocks
}

var anyShape = limit{unlimited, unlimited}

var kernelsByArithmetic = [...]arithmeticKernels{
	nibble:      {mulAddNibble, eliminateNibble, multiplesNibble, limit{32, 64}, limit{unlimited, 4}},
	nibbles:     {mulAddNibbles, eliminateNibbles, multiplesNibbles, limit{16, 32}, limit{128, 4}},
	nibblePairs: {mulAddNibblePairs, eliminateNibblePairs, multiplesNibblePairs, limit{8, 32}, limit{128, 2}},
	wideCLMUL:   {mulAddWideCLMUL, eliminateWideCLMUL, multiplesWideCLMUL, limit{128, unlimited}, anyShape},
	clmul:       {mulAddCLMUL, eliminateCLMUL, multiplesCLMUL, anyShape, anyShape},
	gfni:        {mulAddGFNI, eliminateGFNI, multiplesGFNI, anyShape, limit{unlimited, 4}},
	affine:      {mulAddAffine, eliminateAffine, multiplesAffine, anyShape, limit{unlimited, 4}},
	gfniPairs:   {mulAddGFNIPairs, eliminateGFNIPairs, multiplesGFNIPairs, anyShape, limit{unlimited, 4}},
	gfniFives:   {mulAddGFNIFives, eliminateGFNIFives, multiplesGFNIFives, anyShape, limit{unlimited, 8}},
	vclmul:      {mulAddVCLMUL, eliminateVCLMUL, multiplesVCLMUL, anyShape, limit{unlimited, 8}},
}

// moveKernels are the kernels that move scalars of one size. Go stands in for any that is nil.
type moveKernels struct {
	copyRows, transpose func(dst, src *byte, dstStride, srcStride, rows, cols int)
	convert             func(tables, dst, src *byte, dstStride, srcStride, rows, cols int)
}

var kernelsByTierAndSize = [...][9]moveKernels{
	AVX2: {
		1: {copyRowsAVX2, transposeAVX2Size1, nil},
		2: {copyRowsAVX2, transposeAVX2Size2, convertAVX2Size2},
		8: {copyRowsAVX2, nil, nil},
	},
	AVX512: {
		1: {copyRowsAVX512, transposeAVX512Size1, convertAVX512Size1},
		2: {copyRowsAVX512, transposeAVX512Size2, convertAVX512Size2},
		8: {copyRowsAVX512, transposeAVX512Size8, convertAVX512Size8},
	},
}
