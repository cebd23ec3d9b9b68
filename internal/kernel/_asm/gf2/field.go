package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// A barrett holds what Field.mulBarrett needs, with one factor already shifted.
type barrett struct {
	factor      polynomial
	shift, rest reg.VecVirtual // they add up to 64
	load        func(operand.Op) reg.VecVirtual
}

const barrettParameters = "z, x, y, tail, reciprocal *uint64, shift uint"

func loadBarrett(words int, load func(operand.Op) reg.VecVirtual) (b barrett) {
	shift, rest := emit.Argument("shift"), GP64()
	MOVQ(operand.U32(64), rest)
	SUBQ(shift, rest)
	b.shift, b.rest, b.load = load(shift), load(rest), load
	y := loadPolynomial("y", words, load)
	for i, word := range y {
		word = apply(VPSLLVQ, like(word), b.shift, word)
		if i > 0 {
			word = sum(word, apply(VPSRLVQ, like(word), b.rest, y[i-1]))
		}
		b.factor = append(b.factor, word)
	}
	return b
}

// times returns the product of x and the factor in the field. It loads each
// constant late, since AVX2 has only 16 registers.
func (b barrett) times(x polynomial) (z polynomial) {
	words := len(x)
	product := make(polynomial, 2*words).plusProduct(x, b.factor, 0)
	low, high := product[:words], product[words:]
	quotient := high.plusProduct(high, loadPolynomial("reciprocal", words, b.load), words)
	remainder := low.plusProduct(quotient, loadPolynomial("tail", words, b.load), 0)
	for i, word := range remainder {
		word = apply(VPSRLVQ, like(word), b.shift, word)
		if i+1 < words {
			word = sum(word, apply(VPSLLVQ, like(word), b.rest, remainder[i+1]))
		}
		z = append(z, word)
	}
	return z
}

// fieldProduct writes the product of two elements of one length.
func fieldProduct(words int) {
	emit.Kernel(fmt.Sprint("mulCLMUL", words), "func("+barrettParameters+")")
	product, z := loadBarrett(words, loadWord).times(loadPolynomial("x", words, loadWord)), emit.Pointer("z")
	for i, word := range product {
		VMOVQ(word, z.Offset(8*i))
	}
	RET()
}

// addScaledAVX512 writes the kernel that adds to z the product of y and each row
// of x, four rows at a time.
func addScaledAVX512(words int) {
	emit.Kernel(fmt.Sprint("addScaledAVX512x", words), "func("+barrettParameters+", rows, zStride, xStride int)")
	b := loadBarrett(words, broadcastWord)
	z, x, left := emit.Pointer("z"), emit.Pointer("x"), emit.Argument("rows")
	zStride, xStride := emit.Argument("zStride"), emit.Argument("xStride")
	SHLQ(operand.Imm(3), zStride)
	SHLQ(operand.Imm(3), xStride)
	strip := func(first operand.Mem, stride reg.Register, i int) operand.Mem {
		if i == 0 {
			return first
		}
		return first.Idx(stride, uint8(i))
	}
	lowHalves, present := constantMask(0x55), constantMask(0x0f)

	Label("fourRows")
	CMPQ(left, operand.Imm(4))
	JGE(operand.LabelRef("load"))
	maskFirst(left, present)
	Label("load")
	var rows polynomial
	for i := range words {
		v := ZMM()
		VMOVDQU64_Z(strip(x, xStride, i), present, v.AsY())
		VPEXPANDQ_Z(v, lowHalves, v)
		rows = append(rows, v)
	}
	for i, v := range b.times(rows) {
		VPCOMPRESSQ_Z(v, lowHalves, v)
		addMasked(v.AsY(), present, strip(z, zStride, i))
	}
	ADDQ(operand.Imm(32), x.Base)
	ADDQ(operand.Imm(32), z.Base)
	SUBQ(operand.Imm(4), left)
	JGT(operand.LabelRef("fourRows"))
	VZEROUPPER()
	RET()
}
