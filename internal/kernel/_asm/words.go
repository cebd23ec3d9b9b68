package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// Where the constants of a field GF(2)[x]/(x^e + tail) stand.
const (
	bitsOffset     = 8 * iota // e
	shiftOffset               // 64 - e
	modulusOffset             // x^e + tail
	factorOffset              // tail, shifted left by 64 - e
	tailLowOffset             // the GFNI matrix for the low byte of a byte times tail
	tailHighOffset            // and for the high byte
	overflowOffset            // 16 bytes for wideCLMUL
)

// words is what the fields whose scalars take eight bytes share.
//
// The multiplier is shifted so that x^e falls on bit 64 of a carry-less
// product. The high word is then the part to fold down, and two folds clear it.
type words struct {
	constants operand.Mem
	shift     vector
	loops     int // for unique labels
}

func (*words) broadcast(scalar operand.Mem, size int) vector {
	v := newVector(size)
	VPBROADCASTQ(scalar, v)
	return v
}

func (f *words) constant(offset, size int) vector {
	return f.broadcast(f.constants.Offset(offset), size)
}

func (f *words) multiplier(scalar vector) []vector {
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

func (*words) multiply(multiplier []vector, v vector, part int) vector {
	return timesWord(v, uint64(part), multiplier[0])
}

// invert is Field.Inv of the parent package, step for step.
func (f *words) invert(scalar vector) vector {
	modulus := f.constants.Offset(modulusOffset)
	u, v, uOverA, vOverA := copyOf(modulus), GP64(), copyOf(operand.I32(0)), copyOf(operand.I32(1))
	gap, steps := copyOf(operand.I32(-1)), copyOf(f.constants.Offset(bitsOffset))
	VMOVQ(resize(scalar, 16), v)
	LEAQ(at(steps).Idx(steps, 1).Offset(-1), steps)
	f.loops++
	loop := fmt.Sprint("invert", f.loops)

	Label(loop)
	odd := copyOf(v)
	ANDQ(operand.Imm(1), odd)
	NEGQ(odd)
	addMasked := func(from operand.Op, mask, sum reg.Register) {
		term := copyOf(from)
		ANDQ(mask, term)
		XORQ(term, sum)
	}
	addMasked(u, odd, v)
	addMasked(uOverA, odd, vOverA)
	swap := copyOf(gap)
	SARQ(operand.Imm(63), swap)
	ANDQ(odd, swap)
	addMasked(v, swap, u)
	addMasked(vOverA, swap, uOverA)
	XORQ(swap, gap)
	NOTQ(swap)
	ADDQ(swap, gap)
	SHRQ(operand.Imm(1), v)
	reduced := copyOf(modulus)
	XORQ(vOverA, reduced)
	TESTQ(operand.U32(1), vOverA)
	CMOVQNE(reduced, vOverA)
	SHRQ(operand.Imm(1), vOverA)
	DECQ(steps)
	JNZ(to(loop))

	return spread(uOverA, sizeOf(scalar))
}

// clmul is such a field with AVX2, which folds by multiplying again.
type clmul struct {
	words
	factor vector
}

func (*clmul) layout() layout {
	return layout{name: "CLMUL", scalarSize: 8, registerSize: 16, parts: 2, tileRows: 1, tileBlocks: 2}
}

func (f *clmul) begin(constants operand.Mem) {
	f.constants = constants
	f.shift, f.factor = f.constant(shiftOffset, 16), f.constant(factorOffset, 16)
}

func (f *clmul) reduce(sum []vector) vector {
	for _, part := range sum {
		once := timesWord(part, 1, f.factor)
		VPXOR(timesWord(once, 1, f.factor), part, part)
		VPXOR(once, part, part)
	}
	VPUNPCKLQDQ(sum[1], sum[0], sum[0])
	VPSRLVQ(f.shift, sum[0], sum[0])
	return sum[0]
}

// wideCLMUL is GF(2)[x]/(x^40 + x^5 + x^4 + x^3 + 1) with AVX2 and carry-less products
// of 256 bits. It folds with shifts, which leaves the multiplier free, and so
// its products are not aligned.
type wideCLMUL struct {
	words
	overflow, mask vector
}

func (*wideCLMUL) layout() layout {
	return layout{name: "WideCLMUL", scalarSize: 8, registerSize: 32, parts: 2}
}

func (f *wideCLMUL) begin(constants operand.Mem) {
	f.constants, f.mask, f.overflow = constants, repeat(1<<40-1, 32), inBothLanes(constants.Offset(overflowOffset))
}

func (*wideCLMUL) multiplier(scalar vector) []vector { return []vector{scalar} }

// reduce takes products of 79 bits. Their high 39 times the tail pass x^40 by four
// bits, which depend only on their highest four, and are folded along with them.
func (f *wideCLMUL) reduce(sum []vector) vector {
	low, high := apply(VPUNPCKLQDQ, sum[1], sum[0]), YMM()
	VPBLENDD(operand.Imm(0b11001100), apply(VPSLLDQ, operand.Imm(3), sum[1]), apply(VPSRLDQ, operand.Imm(5), sum[0]), high)
	VPXOR(apply(VPSHUFB, apply(VPSRLQ, operand.Imm(35), high), f.overflow), high, high)
	VPXOR(high, low, low)
	term := apply(VPSLLQ, operand.Imm(3), high)
	for range 2 {
		VPXOR(term, low, low)
		VPADDQ(term, term, term)
	}
	VPXOR(term, low, low)
	VPAND(f.mask, low, low)
	return low
}

// vclmul is such a field with AVX-512. It folds with GFNI, a byte at a time,
// since the carry-less multiplier is the busiest unit.
type vclmul struct {
	words
	bits, tailLow, tailHigh vector
}

func (*vclmul) layout() layout {
	return layout{name: "VCLMUL", scalarSize: 8, registerSize: 64, parts: 2, tileRows: 1, tileBlocks: 8, pivotBlocks: 8}
}

func (f *vclmul) begin(constants operand.Mem) {
	f.constants = constants
	f.bits, f.shift = f.constant(bitsOffset, 64), f.constant(shiftOffset, 64)
	f.tailLow, f.tailHigh = f.constant(tailLowOffset, 64), f.constant(tailHighOffset, 64)
}

func (f *vclmul) reduce(sum []vector) vector {
	size := sizeOf(sum[0])
	shift := resize(f.shift, size)
	timesTail := func(v vector) vector {
		low, high := newVector(size), newVector(size)
		VGF2P8AFFINEQB(operand.Imm(0), resize(f.tailLow, size), v, low)
		VGF2P8AFFINEQB(operand.Imm(0), resize(f.tailHigh, size), v, high)
		VPSLLQ(operand.Imm(8), high, high)
		VPXORQ(high, low, low)
		return low
	}
	low, high := newVector(size), newVector(size)
	VPUNPCKLQDQ(sum[1], sum[0], low)
	VPUNPCKHQDQ(sum[1], sum[0], high)
	// What the first fold carries past x^e is folded along with the rest.
	carry := timesTail(high)
	VPSRLVQ(resize(f.bits, size), carry, carry)
	VPXORQ(carry, high, high)
	folded := timesTail(high)
	VPSLLVQ(shift, folded, folded)
	VPXORQ(folded, low, low)
	VPSRLVQ(shift, low, low)
	return low
}
