package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// clmul is a field whose scalars take eight bytes, by carry-less multiplication
// in registers of the given size.
//
// The multiplier is shifted so that x^e falls on bit 64 of a product. The high
// word is then the part to fold down, and two folds clear it.
type clmul struct {
	size          int
	shift, factor vector
}

func (f *clmul) name() string { return map[int]string{16: "CLMUL", 64: "VCLMUL"}[f.size] }
func (*clmul) parts() int     { return 2 }

func (f *clmul) tiling() (int, int, []int) {
	if f.size == 64 {
		return 64, 8, []int{1}
	}
	return 16, 2, []int{1}
}

func (f *clmul) begin(constants operand.Mem) {
	f.shift, f.factor = newVector(f.size), newVector(f.size)
	VPBROADCASTQ(constants, f.shift)
	VPBROADCASTQ(constants.Offset(8), f.factor)
}

func (*clmul) broadcast(scalar operand.Mem, size int) vector {
	v := newVector(size)
	VPBROADCASTQ(scalar, v)
	return v
}

func (f *clmul) multiplier(scalar vector) []vector {
	shifted := newVector(sizeOf(scalar))
	VPSLLVQ(resize(f.shift, sizeOf(scalar)), scalar, shifted)
	return []vector{shifted}
}

// timesWord multiplies the even or odd words of v by a broadcast word.
func timesWord(v vector, odd uint64, word vector) vector {
	product := newVector(sizeOf(v))
	VPCLMULQDQ(operand.Imm(odd), resize(word, sizeOf(v)), v, product)
	return product
}

func (*clmul) multiply(multiplier []vector, v vector) []vector {
	return []vector{timesWord(v, 0, multiplier[0]), timesWord(v, 1, multiplier[0])}
}

func (f *clmul) reduce(sum []vector) vector {
	e := encodingOf(f)
	for _, part := range sum {
		once := timesWord(part, 1, f.factor)
		e.add(timesWord(once, 1, f.factor), part)
		e.add(once, part)
	}
	VPUNPCKLQDQ(sum[1], sum[0], sum[0])
	VPSRLVQ(resize(f.shift, sizeOf(sum[0])), sum[0], sum[0])
	return sum[0]
}
