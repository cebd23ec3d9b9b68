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

// A width is the size of the registers in which a processor has carry-less products.
type width struct {
	name     string
	rows     int // that one register holds a word of
	register func() reg.VecVirtual
}

var widths = []width{{"Narrow", 2, XMM}, {"Wide", 4, YMM}}

// rowProducts are products of two words each, for the rows of one register.
type rowProducts struct{ evenRows, oddRows reg.VecVirtual }

// productsOf multiplies each word of x by a constant.
func productsOf(x reg.VecVirtual, constant operand.Mem) rowProducts {
	p := rowProducts{like(x), like(x)}
	VPCLMULQDQ(operand.Imm(0), constant, x, p.evenRows)
	VPCLMULQDQ(operand.Imm(1), constant, x, p.oddRows)
	return p
}

func (p rowProducts) add(terms rowProducts) {
	VPXOR(terms.evenRows, p.evenRows, p.evenRows)
	VPXOR(terms.oddRows, p.oddRows, p.oddRows)
}

func (p rowProducts) low() reg.VecVirtual {
	return apply(VPUNPCKLQDQ, like(p.oddRows), p.oddRows, p.evenRows)
}

func (p rowProducts) high() reg.VecVirtual {
	return apply(VPUNPCKHQDQ, like(p.oddRows), p.oddRows, p.evenRows)
}

// addScaled writes the kernel that adds to z the product of a factor and each
// row of x, for a positive multiple of w.rows. Each word of a row meets its own
// multiple of the factor in y, so only one word overflows and has to be reduced.
func (w width) addScaled(words int) {
	emit.Kernel(fmt.Sprint("addScaled", w.name, words), "func(z, x, y, constants *uint64, rows, zStride, xStride int)")
	z, x, y := emit.Pointer("z"), emit.Pointer("x"), emit.Pointer("y")
	constants, left := emit.Pointer("constants"), emit.Argument("rows")
	zStrips, xStrips := stripsOf(z, "zStride", words), stripsOf(x, "xStride", words)
	constant := func(at int) operand.Mem { return constants.Offset(32 * at) }

	Label("group")
	diagonals := make([]rowProducts, words)
	for i, strip := range xStrips {
		word := w.register()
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
		word := apply(VPSRLVQ, w.register(), constant(shiftAt), remainder[k])
		if k+1 < words {
			word = sum(word, apply(VPSLLVQ, w.register(), constant(restAt), remainder[k+1]))
		}
		VPXOR(strip, word, word)
		VMOVDQU(word, strip)
	}
	ADDQ(operand.Imm(uint64(8*w.rows)), x.Base)
	ADDQ(operand.Imm(uint64(8*w.rows)), z.Base)
	SUBQ(operand.Imm(uint64(w.rows)), left)
	JGT(operand.LabelRef("group"))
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

// spread writes the twin of spreadPortable, for a positive multiple of w.rows.
func (w width) spread() {
	emit.Kernel("spread"+w.name, "func(dst, first, last *uint64, down, up uint, mask uint64, rows int)")
	dst, first, last, left := emit.Pointer("dst"), emit.Pointer("first"), emit.Pointer("last"), emit.Argument("rows")
	broadcast := func(name string) reg.VecVirtual {
		argument, _ := Param(name).Resolve() // A wrong name stops the program here.
		return apply(VPBROADCASTQ, w.register(), argument.Addr)
	}
	downs, ups, mask := broadcast("down"), broadcast("up"), broadcast("mask")

	Label("group")
	x, above, square := w.register(), w.register(), rowProducts{w.register(), w.register()}
	VMOVDQU(first.Idx(left, 8).Offset(-8*w.rows), x)
	VMOVDQU(last.Idx(left, 8).Offset(-8*w.rows), above)
	VPAND(mask, sum(apply(VPSRLVQ, w.register(), downs, x), apply(VPSLLVQ, w.register(), ups, above)), x)
	VPCLMULQDQ(operand.Imm(0x00), x, x, square.evenRows)
	VPCLMULQDQ(operand.Imm(0x11), x, x, square.oddRows)
	VMOVDQU(square.low(), dst.Idx(left, 8).Offset(-8*w.rows))
	SUBQ(operand.Imm(uint64(w.rows)), left)
	JGT(operand.LabelRef("group"))
	VZEROUPPER()
	RET()
}
