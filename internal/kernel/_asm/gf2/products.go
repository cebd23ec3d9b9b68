package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A polynomial has each word, lowest first, in the low half of a register.
type polynomial []reg.VecVirtual

func loadWord(from operand.Op) reg.VecVirtual {
	x := XMM()
	VMOVQ(from, x)
	return x
}

func loadPolynomial(from operand.Mem, words int) (p polynomial) {
	for i := range words {
		p = append(p, loadWord(from.Offset(8*i)))
	}
	return p
}

func carryless(x, y reg.VecVirtual) reg.VecVirtual {
	z := XMM()
	VPCLMULQDQ(operand.Imm(0), x, y, z)
	return z
}

func highHalf(x reg.VecVirtual) reg.VecVirtual { return apply(VPUNPCKHQDQ, XMM(), x, x) }

// sum adds two words, of which the first may be missing.
func sum(x, y reg.VecVirtual) reg.VecVirtual {
	if x == nil {
		return y
	}
	z := XMM()
	VPXOR(x, y, z)
	return z
}

// polynomialProduct writes the schoolbook product for any length.
func polynomialProduct() {
	kernel("addProductCLMUL", "func(z, x, y *uint64, words int)")
	z, x, y, words, left, j := pointer("z"), pointer("x"), pointer("y"), parameter("words"), parameter("words"), GP64()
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

// plusProduct returns p plus as many words of xy as p has, from the given one on.
func (p polynomial) plusProduct(x, y polynomial, from int) polynomial {
	result := append(polynomial(nil), p...)
	for k := max(from-1, 0); k < min(from+len(p), len(x)+len(y)-1); k++ {
		var diagonal reg.VecVirtual
		for i := max(k-len(y)+1, 0); i <= min(k, len(x)-1); i++ {
			diagonal = sum(diagonal, carryless(x[i], y[k-i]))
		}
		if k >= from {
			result[k-from] = sum(result[k-from], diagonal)
		}
		if above := k + 1 - from; above < len(p) {
			result[above] = sum(result[above], highHalf(diagonal))
		}
	}
	return result
}

// fieldProduct writes Field.mulBarrett for one length, in registers.
func fieldProduct(words int) {
	kernel(fmt.Sprint("mulCLMUL", words), "func(z, x, y, tail, reciprocal *uint64, shift uint)")
	shift, rest := parameter("shift"), GP64()
	MOVQ(operand.U32(64), rest)
	SUBQ(shift, rest)
	by, byRest := loadWord(shift), loadWord(rest)

	x := loadPolynomial(pointer("x"), words)
	for i := words - 1; i >= 0; i-- {
		x[i] = apply(VPSLLQ, XMM(), by, x[i])
		if i > 0 {
			x[i] = sum(x[i], apply(VPSRLQ, XMM(), byRest, x[i-1]))
		}
	}
	product := make(polynomial, 2*words).plusProduct(x, loadPolynomial(pointer("y"), words), 0)
	low, high := product[:words], product[words:]
	quotient := high.plusProduct(high, loadPolynomial(pointer("reciprocal"), words), words)
	remainder := low.plusProduct(quotient, loadPolynomial(pointer("tail"), words), 0)

	z := pointer("z")
	for i, word := range remainder {
		word = apply(VPSRLQ, XMM(), by, word)
		if i+1 < words {
			word = sum(word, apply(VPSLLQ, XMM(), byRest, remainder[i+1]))
		}
		VMOVQ(word, z.Offset(8*i))
	}
	RET()
}
