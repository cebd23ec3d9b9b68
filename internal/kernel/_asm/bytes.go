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
