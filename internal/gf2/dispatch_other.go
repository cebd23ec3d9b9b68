//go:build !amd64 || purego

package gf2

func mulAdd(dst, a, b []uint64, _ int) { mulAddPortable(dst, a, b) }

func addBits(dst, src []uint64, mask uint64, rotation uint) {
	addBitsPortable(dst, src, mask, rotation)
}

func transpose(dst, src *block) { transposePortable(dst, src) }

func exchange(strip []uint64, first int, free uint64, pivotRows *[64]int) (stillFree uint64) {
	return exchangePortable(strip, first, free, pivotRows)
}
