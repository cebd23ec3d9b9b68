//go:build !purego

package gf2

import "github.com/ranksign/ranksign/internal/kernel"

//go:generate go run -C ../kernel/_asm ./gf2 -pkg gf2 -out ../../gf2/kernels_amd64.s -stubs ../../gf2/kernels_amd64.go

// mulAdd is [mulAddPortable], and is told how many columns b has at most.
func mulAdd(dst, a, b []uint64, cols int) {
	switch tier {
	case kernel.AVX512:
		if len(b) < 64 {
			b = blockAt(b, new(block))[:]
		}
		if cols <= 8 {
			mulAddNarrowAVX512(&dst[0], &a[:len(dst)][0], (*block)(b), len(dst))
		} else {
			mulAddAVX512(&dst[0], &a[:len(dst)][0], (*block)(b), len(dst))
		}
	case kernel.AVX2:
		mulAddAVX2(&dst[0], &a[:len(dst)][0], &b[0], len(dst), len(b))
	default:
		mulAddPortable(dst, a, b)
	}
}

func addBits(dst, src []uint64, mask uint64, rotation uint) {
	switch {
	case tier == kernel.Portable || len(dst) < groupRows:
		addBitsPortable(dst, src, mask, rotation)
	case tier == kernel.AVX512:
		addBitsAVX512(&dst[0], &src[:len(dst)][0], mask, rotation, len(dst))
	default:
		whole := len(dst) &^ 3
		addBitsAVX2(&dst[0], &src[:whole][0], mask, rotation&63, 64-rotation&63, whole)
		addBitsPortable(dst[whole:], src[whole:], mask, rotation)
	}
}

func transpose(dst, src *block) {
	switch tier {
	case kernel.AVX512:
		transposeAVX512(dst, src)
	case kernel.AVX2:
		transposeAVX2(dst, src)
	default:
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
