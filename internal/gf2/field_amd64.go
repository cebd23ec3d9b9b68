//go:build !purego

package gf2

import "github.com/ranksign/ranksign/internal/kernel"

func (f *Field) mul(z, x, y []uint64) {
	switch {
	case tier == kernel.Portable || f.words > unrolledWords:
		f.mulBarrett(z, x, y)
	case f.words == 1:
		mulCLMUL1(&z[0], &x[0], &y[0], &f.tail[0], &f.reciprocal[0], f.shift)
	case f.words == 2:
		mulCLMUL2(&z[0], &x[0], &y[0], &f.tail[0], &f.reciprocal[0], f.shift)
	default:
		mulCLMUL3(&z[0], &x[0], &y[0], &f.tail[0], &f.reciprocal[0], f.shift)
	}
}

func (f *Field) addScaled(dst, v *Matrix, x []uint64) {
	z, rows, y := &dst.words[0], &v.words[0], &x[0]
	switch {
	case tier == kernel.AVX2 && f.words <= unrolledWords && v.rows >= 4:
		f.addScaledAVX2(dst, v, x)
	case tier != kernel.AVX512 || f.words > unrolledWords:
		f.addScaledByRows(dst, v, x, 0)
	case f.words == 1:
		addScaledAVX512x1(z, rows, y, &f.tail[0], &f.reciprocal[0], f.shift, v.rows, dst.stride, v.stride)
	case f.words == 2:
		addScaledAVX512x2(z, rows, y, &f.tail[0], &f.reciprocal[0], f.shift, v.rows, dst.stride, v.stride)
	default:
		addScaledAVX512x3(z, rows, y, &f.tail[0], &f.reciprocal[0], f.shift, v.rows, dst.stride, v.stride)
	}
}

// addScaledAVX2 takes two rows at a time, or four where carry-less products are wide.
func (f *Field) addScaledAVX2(dst, v *Matrix, x []uint64) {
	n := f.words
	var multiples [unrolledWords][unrolledWords]uint64 // x X^(64i) modulo f
	for i := 1; i < n; i++ {
		var power [unrolledWords]uint64
		power[i] = 1
		f.mul(multiples[i][:], x, power[:])
	}
	copy(multiples[0][:], x)
	var factors [unrolledWords * unrolledWords]lanes // their words, times X^shift
	for i := range n {
		var below uint64
		for k, word := range multiples[i][:n] {
			shifted := word<<(f.shift&63) | below>>1>>(^f.shift&63)
			factors[i*n+k][0], factors[i*n+k][2], below = shifted, shifted, word
		}
	}

	z, rows, whole := &dst.words[0], &v.words[0], wholeRegisters(v.rows)
	switch y, constants, wide := &factors[0][0], &f.wide.tail[0][0], kernel.HasWideCLMUL; {
	case wide && n == 1:
		addScaledWide1(z, rows, y, constants, whole, dst.stride, v.stride)
	case wide && n == 2:
		addScaledWide2(z, rows, y, constants, whole, dst.stride, v.stride)
	case wide:
		addScaledWide3(z, rows, y, constants, whole, dst.stride, v.stride)
	case n == 1:
		addScaledNarrow1(z, rows, y, constants, whole, dst.stride, v.stride)
	case n == 2:
		addScaledNarrow2(z, rows, y, constants, whole, dst.stride, v.stride)
	default:
		addScaledNarrow3(z, rows, y, constants, whole, dst.stride, v.stride)
	}
	f.addScaledByRows(dst, v, x, whole)
}

// wholeRegisters rounds a number of rows down to those that a carry-less kernel takes.
func wholeRegisters(rows int) int {
	if kernel.HasWideCLMUL {
		return rows &^ 3
	}
	return rows &^ 1
}

func spread(dst, first, last []uint64, down uint, mask uint64) {
	whole := wholeRegisters(len(dst))
	switch {
	case tier == kernel.Portable || whole == 0:
		whole = 0
	case kernel.HasWideCLMUL:
		spreadWide(&dst[0], &first[:whole][0], &last[:whole][0], down, 64-down, mask, whole)
	default:
		spreadNarrow(&dst[0], &first[:whole][0], &last[:whole][0], down, 64-down, mask, whole)
	}
	spreadPortable(dst[whole:], first[whole:], last[whole:], down, mask)
}

func transform(pairs []pair, matrix *[2]pair) {
	if tier == kernel.Portable {
		transformPortable(pairs, matrix)
	} else {
		transformCLMUL(&pairs[0][0], &matrix[0][0], len(pairs))
	}
}
