package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// The places of the constants in Field.wide of package gf2, after the tail.
const (
	reciprocalAt = unrolledWords + iota
	shiftAt
	restAt
	isShortAt
)

// fourProducts are products of two words each, for four rows.
type fourProducts struct{ evenRows, oddRows reg.VecVirtual }

// productsOf multiplies the four words of x by a constant.
func productsOf(x reg.VecVirtual, constant operand.Mem) fourProducts {
	p := fourProducts{YMM(), YMM()}
	VPCLMULQDQ(operand.Imm(0), constant, x, p.evenRows)
	VPCLMULQDQ(operand.Imm(1), constant, x, p.oddRows)
	return p
}

func (p fourProducts) add(terms fourProducts) {
	VPXOR(terms.evenRows, p.evenRows, p.evenRows)
	VPXOR(terms.oddRows, p.oddRows, p.oddRows)
}

func (p fourProducts) low() reg.VecVirtual  { return apply(VPUNPCKLQDQ, YMM(), p.oddRows, p.evenRows) }
func (p fourProducts) high() reg.VecVirtual { return apply(VPUNPCKHQDQ, YMM(), p.oddRows, p.evenRows) }

// addScaledWide writes the kernel that adds to z the product of a factor and each
// row of x, for a positive multiple of four rows. Each word of a row meets its own
// multiple of the factor in y, so only one word overflows and has to be reduced.
func addScaledWide(words int) {
	emit.Kernel(fmt.Sprint("addScaledWide", words), "func(z, x, y, constants *uint64, rows, zStride, xStride int)")
	z, x, y := emit.Pointer("z"), emit.Pointer("x"), emit.Pointer("y")
	constants, left := emit.Pointer("constants"), emit.Argument("rows")
	zStrips, xStrips := stripsOf(z, "zStride", words), stripsOf(x, "xStride", words)
	constant := func(at int) operand.Mem { return constants.Offset(32 * at) }

	Label("fourRows")
	diagonals := make([]fourProducts, words)
	for i, strip := range xStrips {
		word := YMM()
		VMOVDQU(strip, word)
		for k := range diagonals {
			if terms := productsOf(word, y.Offset(32*(i*words+k))); i == 0 {
				diagonals[k] = terms
			} else {
				diagonals[k].add(terms)
			}
		}
	}
	quotient := diagonals[words-1].high()
	if words > 1 {
		// A short tail leaves the quotient as it is, and touches only the lowest words.
		CMPQ(constant(isShortAt), operand.Imm(0))
		JNE(operand.LabelRef("lowestWords"))
	}
	VPXOR(productsOf(quotient, constant(reciprocalAt)).high(), quotient, quotient)
	for k := words - 1; k > 0; k-- {
		diagonals[k].add(productsOf(quotient, constant(k)))
	}
	if words > 1 {
		Label("lowestWords")
	}
	diagonals[0].add(productsOf(quotient, constant(0)))
	remainder := []reg.VecVirtual{diagonals[0].low()}
	for k := 1; k < words; k++ {
		remainder = append(remainder, sum(diagonals[k].low(), diagonals[k-1].high()))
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
	emit.Kernel("spreadWide", "func(dst, first, last *uint64, down, up uint, mask uint64, rows int)")
	dst, first, last, left := emit.Pointer("dst"), emit.Pointer("first"), emit.Pointer("last"), emit.Argument("rows")
	broadcast := func(name string) reg.VecVirtual {
		argument, _ := Param(name).Resolve() // A wrong name stops the program here.
		return apply(VPBROADCASTQ, YMM(), argument.Addr)
	}
	downs, ups, mask := broadcast("down"), broadcast("up"), broadcast("mask")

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
