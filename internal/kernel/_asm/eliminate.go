package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// eliminate writes the kernel that takes count pivots, each with its row in
// registers. The first is at pivotRow, in column col, and all are in the first
// block. It clears their columns in the given number of rows from there down,
// and up to top unless that is nil. It returns how many it did not find.
func eliminate(field arithmetic) {
	l := field.layout()
	s := startSweep(field)
	if f, ok := shuffleOf(field); ok && f.digitCount == 2 {
		s.factors = &factorTables{f, local(factorRows * (1 + block) * l.scalarSize)}
	}
	for blocks := 1; blocks <= l.pivotBlocks; blocks++ {
		label := fmt.Sprint("blocks", blocks)
		s.pieces = l.split(blocks)
		if blocks < l.pivotBlocks {
			CMPQ(onStack("blocks"), operand.Imm(uint64(blocks)))
			JNE(to(label + "wider"))
		}
		Label(label)
		s.takePivot(label)
		s.nextPivot(label)
		if blocks < l.pivotBlocks {
			JMP(to("done"))
			Label(label + "wider")
		}
	}
	s.finish()
}

// A sweep is the state of an elimination.
type sweep struct {
	layout
	field                      arithmetic
	pieces                     []piece
	pivotRow, end, stride, col reg.Register
	left                       reg.Register  // the pivots still to take
	offset                     reg.Register  // of a strip in its rows, or nil
	factors                    *factorTables // nil if each factor is prepared alone
}

func startSweep(field arithmetic) *sweep {
	emit.Kernel("eliminate"+field.layout().name, "func(constants "+constantsType+
		", top, pivotRow *byte, rows, stride, col, count, blocks int) (missing int)")
	field.begin(emit.Pointer("constants"))
	s := &sweep{
		field: field, layout: field.layout(),
		pivotRow: emit.Argument("pivotRow"), stride: emit.Argument("stride"), col: emit.Argument("col"), end: emit.Argument("rows"),
	}
	IMULQ(s.stride, s.end)
	ADDQ(s.pivotRow, s.end)
	s.left = emit.Argument("count")
	return s
}

func (s *sweep) nextPivot(loop string) {
	ADDQ(s.stride, s.pivotRow)
	INCQ(s.col)
	DECQ(s.left)
	JNZ(to(loop))
}

func (s *sweep) finish() {
	Label("done")
	Store(s.left, Return("missing"))
	VZEROUPPER()
	RET()
}

func (s *sweep) takePivot(label string) {
	if s.factors != nil {
		s.takePivotByTables(label)
		return
	}
	row, pivot := s.mend(label + "mend")
	s.store(row)
	s.clearColumn(label, s.scale(row, s.invert(pivot)))
}

// invert returns the multiplier of the pivot's inverse, or ends the kernel.
func (s *sweep) invert(pivot vector) []vector {
	// This is the one branch on data: whether the column has a pivot at all.
	word := GP64()
	VMOVQ(resize(pivot, 16), word)
	TESTQ(word, word)
	JEQ(to("done"))
	return s.field.multiplier(s.field.invert(pivot))
}

// scale multiplies the pivot's row, and stores it.
func (s *sweep) scale(row, multiplier []vector) []vector {
	for i, v := range row {
		row[i] = hold(s.field, v)(multiplier)
	}
	s.store(row)
	return row
}

// holdRow returns a function that adds a multiple of row to another row.
func (s *sweep) holdRow(row []vector) func(other reg.Register, factor []vector) {
	held := make([]func([]vector) vector, len(row))
	for i, v := range row {
		held[i] = hold(s.field, v)
	}
	return func(other reg.Register, factor []vector) {
		for i, times := range held {
			s.addTo(at(other).Offset(s.pieces[i].offset), times(factor))
		}
	}
}

func (s *sweep) clearColumn(label string, row []vector) {
	addMultiple := s.holdRow(row)
	clearRow := func(other reg.Register) { addMultiple(other, s.field.multiplier(s.scalarOf(other))) }
	s.upward(label+"below", 1, s.end, s.nextRow(s.pivotRow), clearRow)
	top := emit.Argument("top")
	TESTQ(top, top)
	JZ(to(label + "cleared"))
	if s.offset != nil {
		ADDQ(s.offset, top)
	}
	s.upward(label+"above", 1, s.pivotRow, top, clearRow)
	Label(label + "cleared")
}

// mend returns the pivot's row and the pivot, broadcast. If that is zero, it adds
// the first row below whose scalar is not.
//
// Each pivot waits for this choice, so it goes two rows at a time. If their number
// is odd it takes in the pivot's own row, which changes nothing.
func (s *sweep) mend(label string) (row []vector, pivot vector) {
	pivot = s.scalarOf(s.pivotRow)
	for _, p := range s.pieces {
		row = append(row, zero(p.size))
	}
	s.upward(label, 2, s.end, s.pivotRow, func(upper reg.Register) {
		lower := at(upper).Idx(s.stride, 1)
		first, second, either := s.scalarOf(upper), s.scalarOf(s.nextRow(upper)), newVector(sizeOf(pivot))
		s.or(first, second, either)
		notFirst, neither := s.isZero(first), s.isZero(either)
		s.choose(notFirst, second, first, first)
		s.choose(neither, pivot, first, pivot)
		for i, v := range s.pieces {
			pair := s.load(at(upper), s.pieces[i:i+1])[0]
			s.choose(notFirst, lower.Offset(v.offset), pair, pair)
			s.choose(neither, row[i], pair, row[i])
		}
	})
	own := s.scalarOf(s.pivotRow)
	missing := s.isZero(own)
	s.choose(missing, pivot, own, pivot)
	for i, v := range row {
		s.choose(missing, v, zero(sizeOf(v)), v)
		s.add(at(s.pivotRow).Offset(s.pieces[i].offset), v)
	}
	return row, pivot
}

func (s *sweep) scalarOf(row reg.Register) vector {
	return s.field.broadcast(at(row).Idx(s.col, uint8(s.scalarSize)), s.pieces[0].size)
}

func (s *sweep) store(row []vector) {
	for i, v := range row {
		s.move(v, at(s.pivotRow).Offset(s.pieces[i].offset))
	}
}

func (s *sweep) nextRow(row reg.Register) reg.Register {
	next := GP64()
	LEAQ(at(row).Idx(s.stride, 1), next)
	return next
}

// upward runs body on every step-th row before end, as far up as first.
func (s *sweep) upward(label string, step int, end, first reg.Register, body func(row reg.Register)) {
	row := copyOf(end)
	advance := func() {
		for range step {
			SUBQ(s.stride, row)
		}
		CMPQ(row, first)
	}
	advance()
	JCS(to(label + "done"))
	emit.AlignLoop()
	Label(label)
	body(row)
	advance()
	JCC(to(label))
	Label(label + "done")
}
