package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// The places in a scaleTable of package gf2.
const (
	tailAt       = unrolledWords * unrolledWords
	reciprocalAt = tailAt + unrolledWords
	shiftAt      = reciprocalAt + 1
	restAt       = shiftAt + 1
)

// fourProducts are products of two words each, for four rows.
type fourProducts struct{ evenRows, oddRows reg.VecVirtual }

// plus adds the products of the four words of x and a constant.
func (p fourProducts) plus(x reg.VecVirtual, constant operand.Mem) fourProducts {
	times := func(half uint64) reg.VecVirtual {
		z := YMM()
		VPCLMULQDQ(operand.Imm(half), constant, x, z)
		return z
	}
	return fourProducts{sum(p.evenRows, times(0)), sum(p.oddRows, times(1))}
}

func (p fourProducts) low() reg.VecVirtual  { return apply(VPUNPCKLQDQ, YMM(), p.oddRows, p.evenRows) }
func (p fourProducts) high() reg.VecVirtual { return apply(VPUNPCKHQDQ, YMM(), p.oddRows, p.evenRows) }

// addScaledWide writes the kernel that adds to z the product of a factor and each
// row of x, for a positive multiple of four rows. Each word of a row meets its own
// multiple of the factor, so only one word overflows and has to be reduced.
func addScaledWide(words int) {
	emit.Kernel(fmt.Sprint("addScaledWide", words), "func(z, x, table *uint64, rows, zStride, xStride int)")
	z, x, table, left := emit.Pointer("z"), emit.Pointer("x"), emit.Pointer("table"), emit.Argument("rows")
	zStrips, xStrips := stripsOf(z, "zStride", words), stripsOf(x, "xStride", words)
	constant := func(at int) operand.Mem { return table.Offset(32 * at) }

	Label("fourRows")
	diagonals := make([]fourProducts, words)
	for i, strip := range xStrips {
		word := YMM()
		VMOVDQU(strip, word)
		for k := range diagonals {
			diagonals[k] = diagonals[k].plus(word, constant(i*words+k))
		}
	}
	overflow := diagonals[words-1].high()
	quotient := sum(overflow, fourProducts{}.plus(overflow, constant(reciprocalAt)).high())
	remainder := make([]reg.VecVirtual, words)
	for k := range diagonals {
		diagonals[k] = diagonals[k].plus(quotient, constant(tailAt+k))
		if remainder[k] = diagonals[k].low(); k > 0 {
			remainder[k] = sum(remainder[k], diagonals[k-1].high())
		}
	}
	for k, strip := range zStrips {
		word := apply(VPSRLVQ, YMM(), constant(shiftAt), remainder[k])
		if k+1 < words {
			word = sum(word, apply(VPSLLVQ, YMM(), constant(restAt), remainder[k+1]))
		}
		VPXOR(strip, word, word)
		VMOVDQU(word, strip)
	}
	ADDQ(operand.Imm(32), x.Base)
	ADDQ(operand.Imm(32), z.Base)
	SUBQ(operand.Imm(4), left)
	JGT(operand.LabelRef("fourRows"))
	VZEROUPPER()
	RET()
}

// stripsOf returns where each of a matrix's first strips starts, for up to three.
func stripsOf(first operand.Mem, stride string, count int) []operand.Mem {
	if count == 1 {
		return []operand.Mem{first}
	}
	bytes := emit.Argument(stride)
	SHLQ(operand.Imm(3), bytes)
	return []operand.Mem{first, first.Idx(bytes, 1), first.Idx(bytes, 2)}[:count]
}

// spreadWide writes the twin of spreadPortable, for a positive multiple of four rows.
func spreadWide() {
	emit.Kernel("spreadWide", "func(dst, first, last *uint64, down uint, mask uint64, rows int)")
	dst, first, last, left := emit.Pointer("dst"), emit.Pointer("first"), emit.Pointer("last"), emit.Argument("rows")
	broadcast := func(word reg.Register) reg.VecVirtual { return apply(VPBROADCASTQ, YMM(), loadWord(word)) }
	down, up := emit.Argument("down"), GP64()
	MOVQ(operand.U32(64), up)
	SUBQ(down, up)
	downs, ups, mask := broadcast(down), broadcast(up), broadcast(emit.Argument("mask"))

	Label("fourRows")
	x, above, square := YMM(), YMM(), fourProducts{YMM(), YMM()}
	VMOVDQU(first.Idx(left, 8).Offset(-32), x)
	VMOVDQU(last.Idx(left, 8).Offset(-32), above)
	VPAND(mask, sum(apply(VPSRLVQ, YMM(), downs, x), apply(VPSLLVQ, YMM(), ups, above)), x)
	VPCLMULQDQ(operand.Imm(0x00), x, x, square.evenRows)
	VPCLMULQDQ(operand.Imm(0x11), x, x, square.oddRows)
	VMOVDQU(square.low(), dst.Idx(left, 8).Offset(-32))
	SUBQ(operand.Imm(4), left)
	JGT(operand.LabelRef("fourRows"))
	VZEROUPPER()
	RET()
}
