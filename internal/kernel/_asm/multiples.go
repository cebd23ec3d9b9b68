package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// multiples writes the kernel that sets rows of dst, in order, to those of src moved up
// by one scalar, plus carry times the scalar that leaves. Sizes are in bytes, and
// edge has a block of ones before it and one of zeros after.
func multiples(field arithmetic) {
	l := field.layout()
	emit.Kernel("multiples"+l.name, "func(constants "+constantsType+
		", dst, src, carry, edge *byte, stride, rows, size, carrySize int)")
	field.begin(emit.Pointer("constants"))
	dst, src, carry, keep := emit.Argument("dst"), emit.Argument("src"), emit.Argument("carry"), emit.Argument("edge")
	stride, rowsLeft, size, carrySize := emit.Argument("stride"), emit.Argument("rows"), emit.Argument("size"), emit.Argument("carrySize")
	SUBQ(size, keep) // Now it masks a row.
	step := min(l.registerSize, block)
	load := func(from operand.Mem) vector { return l.load(from, []piece{{0, step}})[0] }

	emit.AlignLoop()
	Label("row")
	leaving := field.multiplier(field.broadcast(at(src).Idx(size, 1).Offset(-l.scalarSize), step))
	previous, offset := zero(step), copyOf(operand.I32(0))
	Label("step")
	current := load(at(src).Idx(offset, 1))
	moved := l.shiftIn(previous, current)
	l.move(current, previous)
	CMPQ(offset, carrySize)
	JGE(to("carried"))
	l.add(hold(field, load(at(carry).Idx(offset, 1)))(leaving), moved)
	Label("carried")
	ADDQ(operand.Imm(uint64(step)), offset)
	out := at(dst).Idx(offset, 1).Offset(-step)
	CMPQ(offset, size)
	JGE(to("last"))
	l.move(moved, out)
	JMP(to("step"))

	Label("last")
	VANDPS(at(keep).Idx(offset, 1).Offset(-step), moved, moved)
	l.move(moved, out)
	ADDQ(stride, src)
	ADDQ(stride, dst)
	DECQ(rowsLeft)
	JNZ(to("row"))
	VZEROUPPER()
	RET()
}

// shiftIn returns a register moved up by one scalar, with the last scalar of the
// previous one in front. Loading that from memory would wait for a recent store.
func (l layout) shiftIn(previous, current vector) vector {
	moved := newVector(sizeOf(current))
	switch { // VPALIGNR works within 16 bytes, and needs the 16 that come before each.
	case sizeOf(current) == 16:
		l.move(previous, moved)
	case l.avx512():
		VALIGNQ(operand.Imm(2), previous, current, moved)
	default:
		VPERM2I128(operand.Imm(0x21), current, previous, moved)
	}
	VPALIGNR(operand.Imm(uint64(16-l.scalarSize)), moved, current, moved)
	return moved
}
