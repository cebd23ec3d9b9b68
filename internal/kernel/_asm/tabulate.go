package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// quartersOffset is where four shuffles stand in the constants. Shuffle i fills
// each quarter of a lane with one byte of the lane's doubleword i.
const quartersOffset = 1792

// batch is the number of bytes whose tables are built together.
const batch = 16

// tabulate builds a block of tables for each byte of a batch, in about seven
// instructions where one alone takes 25. The bytes come as their low and high
// nibbles. It stores block i at where(i), and goes to the label done after the
// first multiple of four blocks that reaches count, if count is not nil.
//
// A table is linear, so its entry 4u + v is the sum of its entries 4u and v. Those
// are computed for the whole batch, and then transposed.
func (f *shuffle) tabulate(halves []vector, most int, where func(i int) operand.Mem, count reg.Register, done string) {
	var entries [2][4]vector // 0, 1, 2, 3, and 0, 4, 8, 12
	for i := range entries {
		ofBit := func(bit int) vector {
			return lookUp([]vector{loadBlock(f.constants.Offset(block * bit)), loadBlock(f.constants.Offset(block * (bit + 4)))}, halves)
		}
		once, twice := ofBit(2*i), ofBit(2*i+1)
		entries[i] = [4]vector{nil, once, twice, xor(once, twice)}
	}
	type unpack = func(...operand.Op)
	for half, bytes := range []unpack{VPUNPCKLBW, VPUNPCKHBW}[:most/8] {
		var pairs [2][2]vector
		nothing := zero(block)
		for i, e := range entries {
			pairs[i] = [2]vector{apply(bytes, e[1], nothing), apply(bytes, e[3], e[2])}
		}
		for quarter, words := range []unpack{VPUNPCKLWD, VPUNPCKHWD} {
			small, large := apply(words, pairs[0][1], pairs[0][0]), apply(words, pairs[1][1], pairs[1][0])
			first := 8*half + 4*quarter
			for i := range 4 {
				repeated := apply(VPSHUFD, operand.Imm(uint64(i*0b01010101)), small)
				VMOVDQU(xor(repeated, apply(VPSHUFB, f.constants.Offset(quartersOffset+block*i), large)), where(first+i))
			}
			if first+4 < most {
				CMPQ(count, imm(first+4))
				JLE(to(done))
			}
		}
	}
}

// tabulateRun builds the tables of count bytes, a batch at a time. It spoils count.
// The tables of byte i go where(i) past dst, which must be linear in whole batches.
func (f *shuffle) tabulateRun(loop string, count reg.Register, dst operand.Mem, where func(i int) int, halves func(offset reg.Register) []vector) {
	offset, out := copyOf(imm(0)), addressOf(dst)
	Label(loop)
	f.tabulate(halves(offset), batch, func(i int) operand.Mem { return at(out).Offset(where(i)) }, count, loop+"done")
	ADDQ(imm(batch), offset)
	ADDQ(imm(where(batch)), out)
	SUBQ(imm(batch), count)
	JGT(to(loop))
	Label(loop + "done")
}

// factorRows is the most rows that an elimination has tables for, as in table_amd64.go.
const factorRows = 128

// factorTables is the room for the tables of a pivot's column, and then for the column.
type factorTables struct {
	*shuffle
	room operand.Mem
}

// takePivotByTables gathers the pivot's column, to build all its tables together.
func (s *sweep) takePivotByTables(label string) {
	first, top := s.nextRow(s.pivotRow), emit.Argument("top")
	TESTQ(top, top)
	CMOVQNE(top, first)
	tables, size := s.factors.room, s.scalarSize
	column, count := tables.Offset(factorRows*block*size), copyOf(imm(0))
	s.upward(label+"gather", 1, s.end, first, func(row reg.Register) {
		scalar, from := GP32(), at(row).Idx(s.col, uint8(size))
		if size == 1 {
			MOVBLZX(from, scalar)
			MOVB(scalar.As8(), column.Idx(count, 1))
		} else {
			MOVWLZX(from, scalar)
			MOVW(scalar.As16(), column.Idx(count, 1))
		}
		ADDQ(imm(size), count)
	})
	// The pivot's own row may be among them, and gets the factor zero.
	own := emit.Argument("rows")
	ADDQ(s.left, own)
	SUBQ(onStack("count"), own)
	for i := range size {
		MOVB(operand.Imm(0), column.Idx(own, uint8(size)).Offset(i-size))
	}

	row, pivot := s.mend(label + "mend")
	s.store(row)
	s.scale(row, s.invert(pivot))
	s.factors.tabulateRun(label+"tables", count, tables, func(i int) int { return block * i }, func(offset reg.Register) []vector {
		return s.factors.halves(inBothLanes(column.Idx(offset, 1)))
	})

	addMultiple, next := s.holdRow(s.load(at(s.pivotRow), s.pieces)), addressOf(tables)
	s.upward(label+"clear", 1, s.end, first, func(other reg.Register) {
		var factor []vector
		for i := range 2 * size {
			factor = append(factor, inBothLanes(at(next).Offset(16*i)))
		}
		addMultiple(other, factor)
		ADDQ(imm(block*size), next)
	})
}
