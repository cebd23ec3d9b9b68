package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// Where the constants of a field of nibbles stand. Each is one block. The first
// eight blocks are the tables of the bits of a byte.
const (
	logarithmsOffset = 512 + block*iota
	powersOffset
	orderOffset
)

// shuffle is what the fields of bytes share with AVX2. A scalar acts as a table for
// each nibble of its other factor. Tables are computed in registers, because
// fetching them from memory would show the scalar in the cache.
type shuffle struct {
	reducedBytes
	digitCount int // the nibbles in a scalar
	constants  operand.Mem
	low        vector // 0x0f in each byte
}

// shuffleOf returns the field of bytes beneath an arithmetic, if that shuffles.
func shuffleOf(field arithmetic) (*shuffle, bool) {
	switch f := field.(type) {
	case *nibble:
		return &f.shuffle, true
	case *nibbles:
		return &f.shuffle, true
	case *tower:
		return shuffleOf(f.base)
	}
	return nil, false
}

func (f *shuffle) start(digitCount int, constants operand.Mem) {
	f.digitCount, f.constants, f.low = digitCount, constants, repeat(0x0f0f0f0f0f0f0f0f, block)
}

// digits cuts the scalars of v into nibbles.
func (f *shuffle) digits(v vector) []vector {
	if f.digitCount == 1 {
		return []vector{v}
	}
	return f.halves(v)
}

// halves returns the low and the high nibbles of v.
func (f *shuffle) halves(v vector) []vector {
	return []vector{apply(VPAND, f.low, v), apply(VPAND, f.low, apply(VPSRLW, operand.Imm(4), v))}
}

// lookUp sums what each table holds for its digit.
func lookUp(tables, digits []vector) vector {
	sum := apply(VPSHUFB, digits[0], tables[0])
	for i := 1; i < len(digits); i++ {
		VPXOR(apply(VPSHUFB, digits[i], tables[i]), sum, sum)
	}
	return sum
}

func (f *shuffle) multiply(multiplier []vector, v vector, _ int) vector {
	return lookUp(multiplier, f.digits(v))
}

// nibble is a field of at most 16 scalars.
type nibble struct {
	shuffle
	logarithms, powers, order vector
}

func (*nibble) layout() layout {
	return layout{name: "Nibble", scalarSize: 1, registerSize: 32, parts: 1, pivotBlocks: 4}
}

func (f *nibble) begin(constants operand.Mem) {
	f.start(1, constants)
	f.logarithms, f.powers = loadBlock(constants.Offset(logarithmsOffset)), loadBlock(constants.Offset(powersOffset))
	f.order = loadBlock(constants.Offset(orderOffset))
}

// multiplier adds logarithms. That of zero is 0xf0, which leaves the top bit of
// the sum set, and for such an index a shuffle gives zero.
func (f *nibble) multiplier(scalar vector) []vector {
	sum := apply(VPADDUSB, apply(VPSHUFB, scalar, f.logarithms), f.logarithms)
	reduced := apply(VPMINUB, apply(VPSUBB, f.order, sum), sum)
	return []vector{apply(VPSHUFB, reduced, f.powers)}
}

func (f *nibble) invert(scalar vector) vector {
	return apply(VPSHUFB, scalar, inBothLanes(f.constants.Offset(inversesOffset)))
}

// nibbles is any larger field of bytes.
type nibbles struct{ shuffle }

func (*nibbles) layout() layout {
	return layout{name: "Nibbles", scalarSize: 1, registerSize: 32, parts: 1, pivotBlocks: 4}
}

func (f *nibbles) begin(constants operand.Mem) { f.start(2, constants) }

// pick returns ifSet or ifClear by one bit of a broadcast scalar.
func pick(scalar vector, bit int, ifSet operand.Op, ifClear vector) vector {
	if bit < 7 {
		scalar = apply(VPSLLW, operand.Imm(uint64(7-bit)), scalar)
	}
	return apply(VPBLENDVB, scalar, ifSet, ifClear)
}

// multiplier sums the tables of the scalar's bits.
func (f *nibbles) multiplier(scalar vector) []vector {
	nothing := zero(block)
	var sum func(first, count int) vector
	sum = func(first, count int) vector {
		if count == 1 {
			return pick(scalar, first, f.constants.Offset(block*first), nothing)
		}
		return xor(sum(first, count/2), sum(first+count/2, count/2))
	}
	tables := sum(0, 8)
	return []vector{apply(VINSERTI128, operand.Imm(1), resize(tables, 16), tables), apply(VPERM2I128, operand.Imm(0x11), tables, tables)}
}

// invert looks the low nibble up in every row of the table of inverses, two rows
// to a register, and keeps the row that the high nibble names.
func (f *nibbles) invert(scalar vector) vector {
	low := apply(VPAND, f.low, scalar)
	var choose func(row, bit int) vector
	choose = func(row, bit int) vector {
		if bit == 4 {
			return apply(VPSHUFB, low, loadBlock(f.constants.Offset(inversesOffset+row)))
		}
		return pick(scalar, bit, choose(row|1<<bit, bit-1), choose(row, bit-1))
	}
	// Of an index of VPERMD, bit 2 names the lane.
	return apply(VPERMD, choose(0, 7), apply(VPSRLD, operand.Imm(2), scalar))
}
