package main

import (
	"slices"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// A polynomial has a register for each word, lowest first. The word is the low
// half of a lane of 16 bytes, so a register of 64 serves four polynomials.
type polynomial []reg.VecVirtual

// like returns a new register of x's size.
func like(x reg.VecVirtual) reg.VecVirtual {
	switch x.Size() {
	case 64:
		return ZMM()
	case 32:
		return YMM()
	}
	return XMM()
}

func loadWord(from operand.Op) reg.VecVirtual {
	x := XMM()
	VMOVQ(from, x)
	return x
}

func broadcastWord(from operand.Op) reg.VecVirtual { return apply(VPBROADCASTQ, ZMM(), from) }

func loadPolynomial(name string, words int, load func(operand.Op) reg.VecVirtual) (p polynomial) {
	from := emit.Pointer(name)
	for i := range words {
		p = append(p, load(from.Offset(8*i)))
	}
	return p
}

func carryless(x, y reg.VecVirtual) reg.VecVirtual {
	z := like(x)
	VPCLMULQDQ(operand.Imm(0), x, y, z)
	return z
}

// sum adds two words, of which the first may be missing.
func sum(x, y reg.VecVirtual) reg.VecVirtual {
	if x == nil {
		return y
	}
	z := like(x)
	if x.Size() == 64 {
		VPXORQ(x, y, z)
	} else {
		VPXOR(x, y, z)
	}
	return z
}

// polynomialProduct writes the schoolbook product for any length.
func polynomialProduct() {
	emit.Kernel("addCarrylessCLMUL", "func(z, x, y *uint64, words int)")
	z, x, y, words, left, j := emit.Pointer("z"), emit.Pointer("x"), emit.Pointer("y"), emit.Argument("words"), emit.Argument("words"), GP64()
	Label("wordOfX")
	factor, carry := loadWord(x), XMM()
	VPXOR(carry, carry, carry)
	XORL(j.As32(), j.As32())
	Label("wordOfY")
	term := carryless(factor, loadWord(y.Idx(j, 8)))
	VMOVQ(sum(sum(carry, loadWord(z.Idx(j, 8))), term), z.Idx(j, 8))
	VPSRLDQ(operand.Imm(8), term, carry)
	INCQ(j)
	CMPQ(j, words)
	JLT(operand.LabelRef("wordOfY"))
	VMOVQ(sum(carry, loadWord(z.Idx(j, 8))), z.Idx(j, 8))
	ADDQ(operand.Imm(8), x.Base)
	ADDQ(operand.Imm(8), z.Base)
	DECQ(left)
	JNZ(operand.LabelRef("wordOfX"))
	RET()
}

// transform writes the twin of transformPortable.
func transform() {
	emit.Kernel("transformCLMUL", "func(pairs, matrix *uint64, count int)")
	pairs, matrix, left := emit.Pointer("pairs"), emit.Pointer("matrix"), emit.Argument("count")
	words, carries := XMM(), XMM()
	VPXOR(carries, carries, carries)
	Label("pair")
	VMOVDQU(pairs, words)
	var sums [2]reg.VecVirtual
	for row := range sums {
		for _, halves := range []uint64{0x00, 0x11} {
			term := XMM()
			VPCLMULQDQ(operand.Imm(halves), matrix.Offset(16*row), words, term)
			sums[row] = sum(sums[row], term)
		}
	}
	VMOVDQU(sum(carries, apply(VPUNPCKLQDQ, XMM(), sums[1], sums[0])), pairs)
	VPUNPCKHQDQ(sums[1], sums[0], carries)
	ADDQ(operand.Imm(16), pairs.Base)
	DECQ(left)
	JNZ(operand.LabelRef("pair"))
	RET()
}

// plusProduct returns p plus as many words of xy as p has, from the given one on.
func (p polynomial) plusProduct(x, y polynomial, from int) polynomial {
	result := slices.Clone(p)
	for k := max(from-1, 0); k < min(from+len(p), len(x)+len(y)-1); k++ {
		var diagonal reg.VecVirtual
		for i := max(k-len(y)+1, 0); i <= min(k, len(x)-1); i++ {
			diagonal = sum(diagonal, carryless(x[i], y[k-i]))
		}
		if k >= from {
			result[k-from] = sum(result[k-from], diagonal)
		}
		if above := k + 1 - from; above < len(p) {
			result[above] = sum(result[above], apply(VPUNPCKHQDQ, like(diagonal), diagonal, diagonal))
		}
	}
	return result
}
