package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// eliminate writes the kernel that takes count pivots, each with its row in
// registers. The first is at pivotRow, in column col, and all are in the first
// block. It clears their columns in the given number of rows from there down,
// and up to top unless that is nil. It returns how many it did not find.
func eliminate(field arithmetic) {
	l := field.layout()
	TEXT("eliminate"+l.name, NOSPLIT, "func(constants "+constantsType+
		", top, pivotRow *byte, rows, stride, col, count, blocks int) (missing int)")
	Pragma("noescape")
	field.begin(at(argument("constants")))
	s := sweep{
		field: field, layout: l,
		pivotRow: argument("pivotRow"), stride: argument("stride"), col: argument("col"), end: argument("rows"),
	}
	IMULQ(s.stride, s.end)
	ADDQ(s.pivotRow, s.end)
	left := argument("count")

	for blocks := 1; blocks <= l.pivotBlocks; blocks++ {
		label := fmt.Sprint("blocks", blocks)
		s.pieces = l.split(blocks)
		if blocks < l.pivotBlocks {
			CMPQ(onStack("blocks"), operand.Imm(uint64(blocks)))
			JNE(to(label + "wider"))
		}
		Label(label)
		s.takePivot(label)
		ADDQ(s.stride, s.pivotRow)
		INCQ(s.col)
		DECQ(left)
		JNZ(to(label))
		if blocks < l.pivotBlocks {
			JMP(to("done"))
			Label(label + "wider")
		}
	}
	Label("done")
	Store(left, Return("missing"))
	VZEROUPPER()
	RET()
}

// A sweep is the state of an elimination.
type sweep struct {
	layout
	field                      arithmetic
	pieces                     []piece
	pivotRow, end, stride, col reg.Register
}

func (s *sweep) takePivot(label string) {
	row := s.load(at(s.pivotRow), s.pieces)
	seen := s.mend(label+"mend", row)
	s.store(row)

	// This is the one branch on data: whether the column has a pivot at all.
	TESTQ(seen, seen)
	JEQ(to("done"))

	inverse := s.field.multiplier(s.field.invert(s.pivot(row)))
	for i, v := range row {
		row[i] = hold(s.field, v)(inverse)
	}
	s.store(row)

	held := make([]func([]vector) vector, len(row))
	for i, v := range row {
		held[i] = hold(s.field, v)
	}
	clearRow := func(other reg.Register) {
		factor := s.field.multiplier(s.scalarOf(other))
		for i, times := range held {
			s.addTo(at(other).Offset(s.pieces[i].offset), times(factor))
		}
	}
	s.eachRowBelow(label+"below", clearRow)
	top := argument("top")
	TESTQ(top, top)
	JZ(to(label + "cleared"))
	s.eachRow(label+"above", top, s.pivotRow, clearRow)
	Label(label + "cleared")
}

// mend adds to the pivot's row each row below it, for as long as the column has
// shown only zeros. It returns the column's scalars, or-ed together.
func (s *sweep) mend(label string, row []vector) (seen reg.Register) {
	seen = s.scalarInWord(s.pivotRow)
	s.eachRowBelow(label, func(other reg.Register) {
		missing := copyOf(operand.I32(0))
		CMPQ(seen, operand.Imm(1))
		SBBQ(operand.Imm(0), missing)
		ORQ(s.scalarInWord(other), seen)
		if s.avx512() {
			mask := K()
			KMOVW(missing.(reg.GP).As32(), mask)
			for i, v := range row {
				VPXORQ(at(other).Offset(s.pieces[i].offset), v, mask, v)
			}
			return
		}
		mask := spread(missing, s.pieces[0].size)
		for i, v := range row {
			term := newVector(sizeOf(v))
			VPAND(at(other).Offset(s.pieces[i].offset), mask, term)
			VPXOR(term, v, v)
		}
	})
	return seen
}

func (s *sweep) scalarInWord(row reg.Register) reg.Register {
	word := GP64()
	bySize(s.scalarSize, MOVBQZX, MOVWQZX, MOVQ)(s.inColumn(row), word)
	return word
}

// pivot broadcasts the pivot. With AVX-512 it need not pass through memory.
func (s *sweep) pivot(row []vector) vector {
	if !s.avx512() {
		return s.scalarOf(s.pivotRow)
	}
	pivot, col := ZMM(), s.col.(reg.GP)
	bySize(s.scalarSize, VPBROADCASTB, VPBROADCASTW, VPBROADCASTQ)(bySize(s.scalarSize, col.As32(), col.As32(), col.As64()), pivot)
	bySize(s.scalarSize, VPERMB, VPERMW, VPERMQ)(resize(row[0], 64), pivot, pivot)
	return pivot
}

func (s *sweep) inColumn(row reg.Register) operand.Mem {
	return at(row).Idx(s.col, uint8(s.scalarSize))
}

func (s *sweep) scalarOf(row reg.Register) vector {
	return s.field.broadcast(s.inColumn(row), s.pieces[0].size)
}

func (s *sweep) store(row []vector) {
	for i, v := range row {
		s.move(v, at(s.pivotRow).Offset(s.pieces[i].offset))
	}
}

func (s *sweep) eachRowBelow(label string, body func(row reg.Register)) {
	first := GP64()
	LEAQ(at(s.pivotRow).Idx(s.stride, 1), first)
	s.eachRow(label, first, s.end, body)
}

// eachRow runs body as row steps up to end.
func (s *sweep) eachRow(label string, row, end reg.Register, body func(row reg.Register)) {
	CMPQ(row, end)
	JEQ(to(label + "done"))
	alignLoop()
	Label(label)
	body(row)
	ADDQ(s.stride, row)
	CMPQ(row, end)
	JNE(to(label))
	Label(label + "done")
}
