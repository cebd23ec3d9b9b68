package main

import (
	"math/bits"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// eliminateInStrips writes the kernel of eliminate for rows of any width, which it takes a
// block at a time. That costs little where a scalar needs no preparing.
func eliminateInStrips(field arithmetic) {
	s := startSweep(field)
	s.pieces = s.split(1)
	Label("pivot")
	var pivot vector
	s.eachStrip("mend", func(strip *sweep) {
		var row []vector
		row, pivot = strip.mend("mendrows")
		strip.store(row)
	})
	inverse := s.invert(pivot)
	s.eachStrip("clear", func(strip *sweep) {
		row := strip.scale(strip.load(at(strip.pivotRow), s.pieces), inverse)
		strip.clearColumn("clearrows", row)
	})
	s.nextPivot("pivot")
	s.finish()
}

// eachStrip runs body on each block of the rows. The first, which holds the pivot's
// column, comes last.
func (s *sweep) eachStrip(loop string, body func(strip *sweep)) {
	strip := *s
	strip.offset = emit.Argument("blocks")
	IMUL3Q(imm(block), strip.offset, strip.offset)
	Label(loop)
	SUBQ(imm(block), strip.offset)
	strip.pivotRow, strip.end = addressOf(at(s.pivotRow).Idx(strip.offset, 1)), addressOf(at(s.end).Idx(strip.offset, 1))
	strip.col = copyOf(strip.offset)
	SHRQ(operand.Imm(uint64(bits.TrailingZeros(uint(s.scalarSize)))), strip.col)
	NEGQ(strip.col)
	ADDQ(s.col, strip.col)
	body(&strip)
	TESTQ(strip.offset, strip.offset)
	JNZ(to(loop))
}
