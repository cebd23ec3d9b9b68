package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// tabulateColumns is for an a whose columns have no gaps. Each is one batch.
func (p *lookupProduct) tabulateColumns() {
	a, out, count, columnsLeft := emit.Argument("a"), addressOf(p.tables), emit.Argument("rows"), emit.Argument("inner")
	IMUL3Q(imm(p.rowSize), count, count)
	ADDQ(imm(block-1), count)
	SHRQ(operand.Imm(5), count)
	var lanes, byRemainder vector
	if p.digitCount == 1 {
		lanes, byRemainder = YMM(), YMM()
		VPMOVZXBD(resize(repeat(0x0703060205010400, 16), 16), lanes)
		VPBLENDD(operand.Imm(0b11001100), repeat(0x0f0b07030e0a0602, block), repeat(0x0d0905010c080400, block), byRemainder)
	}
	Label("column")
	var halves []vector
	if p.digitCount == 1 {
		// Rows 4i + j come to byte i of word j.
		sorted := apply(VPERMD, apply(VPSHUFB, byRemainder, loadBlock(at(a))), lanes)
		halves = []vector{sorted, apply(VPSRLDQ, operand.Imm(8), sorted)}
	} else {
		halves = p.halves(inBothLanes(at(a)))
	}
	p.tabulate(halves, p.columnSize/block, func(i int) operand.Mem { return at(out).Offset(block * i) }, count, "columndone")
	Label("columndone")
	ADDQ(onStack("aColStep"), a)
	ADDQ(imm(p.columnSize), out)
	DECQ(columnsLeft)
	JNZ(to("column"))
}

// tabulateRows is for an a whose rows have no gaps.
func (p *lookupProduct) tabulateRows() {
	a, out, rowsLeft := emit.Argument("a"), addressOf(p.tables), emit.Argument("rows")
	Label("row")
	rows := []reg.Register{a}
	for i := 1; i < block/p.rowSize; i++ {
		// The last row stands in for those that are missing.
		next := copyOf(rows[i-1])
		ADDQ(onStack("aRowStep"), next)
		CMPQ(rowsLeft, imm(i))
		CMOVQLE(rows[i-1], next)
		rows = append(rows, next)
	}
	count := emit.Argument("inner")
	IMUL3Q(imm(p.size), count, count)
	where := func(i int) int { return i/p.size*p.columnSize + i%p.size*block }
	p.tabulateRun("run", count, at(out), where, func(offset reg.Register) (halves []vector) {
		if p.digitCount == 2 {
			return p.halves(inBothLanes(at(a).Idx(offset, 1)))
		}
		for i := range 2 {
			v := inBothLanes(at(rows[i]).Idx(offset, 1))
			VINSERTI128(operand.Imm(1), at(rows[i+2]).Idx(offset, 1), v, v)
			halves = append(halves, v)
		}
		return halves
	})
	MOVQ(rows[len(rows)-1], a)
	ADDQ(onStack("aRowStep"), a)
	ADDQ(imm(len(rows)*p.rowSize), out)
	SUBQ(imm(len(rows)), rowsLeft)
	JGT(to("row"))
}
