package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// A step is the state of the elimination once it has found a pivot.
type step struct {
	strip     operand.Mem
	rows, row reg.Register // rows is a multiple of eight
	word      reg.Register // the pivot's row
	free      reg.Register // the columns that had no pivot before this one
	column    reg.Register
}

// exchange writes the search for pivots, around one tier's way to clear a column.
func exchange(tier string, clearColumn func(step)) {
	emit.Kernel("exchange"+tier, "func(strip *uint64, first, rows int, free uint64, pivotRows *[64]int) (stillFree uint64)")
	s := step{emit.Pointer("strip"), emit.Argument("rows"), emit.Argument("first"), GP64(), emit.Argument("free"), GP64()}
	pivotRows := emit.Pointer("pivotRows")

	Label("row")
	MOVQ(s.strip.Idx(s.row, 8), s.word)
	MOVQ(s.word, s.column)
	ANDQ(s.free, s.column)
	JZ(operand.LabelRef("next"))
	TZCNTQ(s.column, s.column) // runs as BSF without BMI1, with the same result
	MOVQ(s.row, pivotRows.Idx(s.column, 8))
	clearColumn(s)
	BTRQ(s.column, s.free)
	TESTQ(s.free, s.free)
	JZ(operand.LabelRef("done"))
	Label("next")
	INCQ(s.row)
	CMPQ(s.row, s.rows)
	JLT(operand.LabelRef("row"))
	Label("done")
	Store(s.free, ReturnIndex(0))
	VZEROUPPER()
	RET()
}

// eachGroup emits a loop over the strip, eight rows at a time.
func (s step) eachGroup(body func(group operand.Mem)) {
	i := GP64()
	XORL(i.As32(), i.As32())
	Label("group")
	body(s.strip.Idx(i, 8))
	ADDQ(operand.Imm(8), i)
	CMPQ(i, s.rows)
	JLT(operand.LabelRef("group"))
}

// clearAVX512 keeps the general registers off the path from one pivot to the
// next, whose latency is the whole cost of a small elimination.
func clearAVX512(s step) {
	word := apply(VPBROADCASTQ, ZMM(), s.strip.Idx(s.row, 8))
	candidates := apply(VPANDQ, ZMM(), word, apply(VPBROADCASTQ, ZMM(), s.free))
	zero := ZMM()
	VPXORQ(zero, zero, zero)
	bit := apply(VPANDQ, ZMM(), candidates, apply(VPSUBQ, ZMM(), candidates, zero))
	addend := apply(VPXORQ, ZMM(), bit, word)
	cleared := func(group operand.Mem, among ...operand.Op) reg.VecVirtual {
		v, hit := load(group), K()
		VPTESTMQ(append(append([]operand.Op{bit, v}, among...), hit)...)
		VPXORQ(addend, v, hit, v)
		return v
	}

	Comment("The loop spoils the pivot's row. Its group is done apart and stored whole,")
	Comment("since a store of one word would stall the next load.")
	start, lane, lanes, others := GP64(), GP64(), GP64(), K()
	MOVQ(s.row, start)
	ANDQ(operand.I8(-8), start)
	MOVQ(s.row, lane)
	SUBQ(start, lane)
	MOVL(operand.U32(0xff), lanes.As32())
	BTRQ(lane, lanes)
	KMOVB(lanes.As32(), others)
	own := cleared(s.strip.Idx(start, 8), others)
	s.eachGroup(func(group operand.Mem) { VMOVDQU64(cleared(group), group) })
	VMOVDQU64(own, s.strip.Idx(start, 8))
}

// clearAVX2 takes the same care as clearAVX512, with four rows in a register.
func clearAVX2(s step) {
	and := func(a operand.Op, b reg.VecVirtual) reg.VecVirtual {
		v := YMM()
		VPAND(a, b, v)
		return v
	}
	word := apply(VPBROADCASTQ, YMM(), s.strip.Idx(s.row, 8))
	candidates := and(repeatWord(s.free), word)
	bit := and(candidates, apply(VPSUBQ, YMM(), candidates, zeroRows()))
	addend := xorRows(bit, word)
	cleared := func(rows operand.Mem, addend reg.VecVirtual) reg.VecVirtual {
		v := loadRows(rows)
		return xorRows(v, and(addend, apply(VPCMPEQQ, YMM(), bit, and(bit, v))))
	}

	start, lane, others := GP64(), GP64(), operand.Mem{Base: GP64()}
	MOVQ(s.row, start)
	ANDQ(operand.I8(-4), start)
	MOVQ(start, lane)
	SUBQ(s.row, lane)
	LEAQ(table("allButFourth", func(word, _ int) int { return 0xff * min(word^3, 1) }), others.Base)
	own := cleared(s.strip.Idx(start, 8), and(others.Idx(lane, 8).Offset(24), addend))
	s.eachGroup(func(group operand.Mem) {
		VMOVDQU(cleared(group, addend), group)
		VMOVDQU(cleared(group.Offset(32), addend), group.Offset(32))
	})
	VMOVDQU(own, s.strip.Idx(start, 8))
}
