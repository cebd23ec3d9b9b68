//go:build !purego

package gf2

import "github.com/ranksign/ranksign/internal/kernel"

//go:generate go run -C ../kernel/_asm ./gf2 -pkg gf2 -out ../../gf2/kernels_amd64.s -stubs ../../gf2/kernels_amd64.go

// mulAdd is told how many columns b has at most.
func mulAdd(dst, a []uint64, b *block, cols int) {
	switch {
	case tier != kernel.AVX512:
		mulAddPortable(dst, a, b)
	case cols <= 8:
		mulAddNarrowAVX512(&dst[0], &a[:len(dst)][0], b, len(dst))
	default:
		mulAddAVX512(&dst[0], &a[:len(dst)][0], b, len(dst))
	}
}

func addBits(dst, src []uint64, mask uint64, rotation uint) {
	if tier == kernel.AVX512 && len(dst) >= groupRows {
		addBitsAVX512(&dst[0], &src[:len(dst)][0], mask, rotation, len(dst))
	} else {
		addBitsPortable(dst, src, mask, rotation)
	}
}

func transpose(dst, src *block) {
	if tier == kernel.AVX512 {
		transposeAVX512(dst, src)
	} else {
		transposePortable(dst, src)
	}
}

func exchange(strip []uint64, first int, free uint64, pivotRows *[64]int) (stillFree uint64) {
	require(first < len(strip) && len(strip)%groupRows == 0, "a strip is not whole groups of rows")
	switch tier {
	case kernel.AVX512:
		return exchangeAVX512(&strip[0], first, len(strip), free, pivotRows)
	case kernel.AVX2:
		return exchangeAVX2(&strip[0], first, len(strip), free, pivotRows)
	}
	return exchangePortable(strip, first, free, pivotRows)
}

func addCarryless(z, x, y []uint64) {
	if tier == kernel.Portable {
		addCarrylessPortable(z, x, y)
	} else {
		addCarrylessCLMUL(&z[:2*len(x)][0], &x[0], &y[:len(x)][0], len(x))
	}
}
