package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// reducedBytes is what the fields of bytes share: a product needs no reduction.
type reducedBytes struct{}

func (reducedBytes) reduce(sum []vector) vector { return sum[0] }

func (reducedBytes) broadcast(scalar operand.Mem, size int) vector {
	v := newVector(size)
	VPBROADCASTB(scalar, v)
	return v
}

// gfni is GF(2^8), which is the field of the GFNI instructions, or a subfield.
type gfni struct {
	reducedBytes
	constants operand.Mem
}

func (*gfni) layout() layout {
	return layout{name: "GFNI", scalarSize: 1, registerSize: 64, parts: 1, tileRows: 4, tileBlocks: 8, twoTerms: true, pivotBlocks: 4}
}

func (f *gfni) begin(constants operand.Mem)     { f.constants = constants }
func (*gfni) multiplier(scalar vector) []vector { return []vector{scalar} }

func (*gfni) multiply(multiplier []vector, v vector, _ int) vector {
	product := newVector(sizeOf(v))
	VGF2P8MULB(v, resize(multiplier[0], sizeOf(v)), product)
	return product
}

func (f *gfni) invert(scalar vector) vector {
	inverse := newVector(sizeOf(scalar))
	VGF2P8AFFINEINVQB(operand.Imm(0), f.constants, scalar, inverse)
	return inverse
}

// affine is any other field of bytes with GFNI. A scalar acts as a matrix of 8 by 8
// bits, each row of which is a linear function of the scalar.
type affine struct {
	reducedBytes
	constants    operand.Mem
	rows, gather vector
}

func (*affine) layout() layout {
	return layout{name: "Affine", scalarSize: 1, registerSize: 64, parts: 1, tileRows: 2, tileBlocks: 6, pivotBlocks: 4}
}

func (f *affine) begin(constants operand.Mem) {
	f.constants, f.rows, f.gather = constants, ZMM(), repeat(0x3830282018100800, 64)
	VMOVDQU64(constants, f.rows)
}

func (f *affine) broadcast(scalar operand.Mem, _ int) vector {
	return f.reducedBytes.broadcast(scalar, 64)
}

func (f *affine) multiplier(scalar vector) []vector {
	matrix := ZMM()
	VGF2P8AFFINEQB(operand.Imm(0), f.rows, scalar, matrix)
	VPERMB(matrix, f.gather, matrix)
	return []vector{matrix}
}

func (*affine) multiply(multiplier []vector, v vector, _ int) vector {
	product := newVector(sizeOf(v))
	VGF2P8AFFINEQB(operand.Imm(0), resize(multiplier[0], sizeOf(v)), v, product)
	return product
}

func (f *affine) invert(scalar vector) vector {
	inverse := ZMM()
	VMOVDQU64(f.constants.Offset(inversesOffset), inverse)
	VPERMT2B(f.constants.Offset(inversesOffset+64), scalar, inverse)
	return inverse
}

// shuffle is a field of one or two nibbles with AVX2. A scalar acts as a table
// for each nibble. The tables are summed from the scalar's bits in registers,
// because fetching them from memory would show the scalar in the cache.
type shuffle struct {
	reducedBytes
	nibbles   int
	constants operand.Mem
	ones, low vector // 0x01 and 0x0f in each byte
}

func (f *shuffle) layout() layout {
	name := [...]string{1: "Nibble", 2: "Nibbles"}[f.nibbles]
	return layout{name: name, scalarSize: 1, registerSize: 32, parts: 1, tileRows: 1, tileBlocks: 6, pivotBlocks: 4}
}

func (f *shuffle) begin(constants operand.Mem) {
	f.constants, f.ones, f.low = constants, repeat(0x0101010101010101, 32), repeat(0x0f0f0f0f0f0f0f0f, 32)
}

func (f *shuffle) multiplier(scalar vector) []vector {
	var tables vector
	for bit := range 4 * f.nibbles {
		selector, term := YMM(), YMM()
		VPSRLW(operand.Imm(uint64(bit)), scalar, selector)
		VPAND(f.ones, selector, selector)
		VMOVDQU(f.constants.Offset(block*bit), term)
		VPSIGNB(selector, term, term)
		if bit == 0 {
			tables = term
		} else {
			VPXOR(term, tables, tables)
		}
	}
	if f.nibbles == 1 {
		return []vector{tables}
	}
	low, high := YMM(), YMM()
	VPERM2I128(operand.Imm(0x00), tables, tables, low)
	VPERM2I128(operand.Imm(0x11), tables, tables, high)
	return []vector{low, high}
}

func (f *shuffle) multiply(multiplier []vector, v vector, _ int) vector {
	product := YMM()
	if f.nibbles == 1 {
		VPSHUFB(v, multiplier[0], product)
		return product
	}
	high := YMM()
	VPAND(f.low, v, product)
	VPSHUFB(product, multiplier[0], product)
	VPSRLW(operand.Imm(4), v, high)
	VPAND(f.low, high, high)
	VPSHUFB(high, multiplier[1], high)
	VPXOR(high, product, product)
	return product
}

// invert looks the low nibble up in every row of the table of inverses, and
// keeps the row that the high nibble names.
func (f *shuffle) invert(scalar vector) vector {
	lookUp := func(row int, index vector) vector {
		entry := YMM()
		VBROADCASTI128(f.constants.Offset(inversesOffset+16*row), entry)
		VPSHUFB(index, entry, entry)
		return entry
	}
	if f.nibbles == 1 {
		return lookUp(0, scalar)
	}
	low := YMM()
	VPAND(f.low, scalar, low)
	var choose func(row, bit int) vector
	choose = func(row, bit int) vector {
		if bit < 0 {
			return lookUp(row, low)
		}
		ifClear, ifSet, sign := choose(row, bit-1), choose(row|1<<bit, bit-1), YMM()
		VPSLLW(operand.Imm(uint64(3-bit)), scalar, sign)
		VPBLENDVB(sign, ifSet, ifClear, ifClear)
		return ifClear
	}
	return choose(0, 3)
}
