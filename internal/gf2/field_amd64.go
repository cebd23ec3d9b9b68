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
	case tier == kernel.AVX2 && kernel.HasWideCLMUL && f.words <= unrolledWords && v.rows >= 4:
		f.addScaledWide(dst, v, x)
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

// lanes is a word in each quarter of a register.
type lanes = [4]uint64

func broadcast(word uint64) lanes { return lanes{word, word, word, word} }

// A scaleTable is what the wide kernels need to multiply by one x.
type scaleTable struct {
	multiples   [unrolledWords * unrolledWords]lanes // the words of x X^(64i) modulo f, times X^shift, for each i
	tail        [unrolledWords]lanes
	reciprocal  lanes // only its top word, which gives a quotient of one word
	shift, rest lanes // they add up to 64
}

// addScaledWide takes four rows at a time, by carry-less products in 256 bits.
func (f *Field) addScaledWide(dst, v *Matrix, x []uint64) {
	n := f.words
	var table scaleTable
	table.reciprocal, table.shift, table.rest = broadcast(f.reciprocal[n-1]), broadcast(uint64(f.shift)), broadcast(uint64(64-f.shift))
	var multiple [unrolledWords]uint64
	copy(multiple[:], x)
	for i := range n {
		if i > 0 {
			f.Mul(multiple[:], multiple[:], []uint64{0, 1, 0})
		}
		var below uint64
		for k, word := range multiple[:n] {
			table.multiples[i*n+k], below = broadcast(word<<f.shift|below>>(64-f.shift)), word
		}
		table.tail[i] = broadcast(f.tail[i])
	}
	z, rows, start, whole := &dst.words[0], &v.words[0], &table.multiples[0][0], v.rows&^3
	switch n {
	case 1:
		addScaledWide1(z, rows, start, whole, dst.stride, v.stride)
	case 2:
		addScaledWide2(z, rows, start, whole, dst.stride, v.stride)
	default:
		addScaledWide3(z, rows, start, whole, dst.stride, v.stride)
	}
	f.addScaledByRows(dst, v, x, whole)
}

func spread(dst, first, last []uint64, down uint, mask uint64) {
	whole := 0
	if tier != kernel.Portable && kernel.HasWideCLMUL && len(dst) >= 4 {
		whole = len(dst) &^ 3
		spreadWide(&dst[0], &first[:whole][0], &last[:whole][0], down, mask, whole)
	}
	spreadPortable(dst[whole:], first[whole:], last[whole:], down, mask)
}
