package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// tablesSize is the room for the tables of a product's left factor: half of a first cache.
const tablesSize = 16 << 10

// A lookupProduct is a product whose left factor has become tables, column by column.
//
// A byte of a field of two nibbles has a block of them: the tables for low and for
// high nibbles. A block of a field of one nibble serves four rows, since each entry
// of a table holds the products for two.
type lookupProduct struct {
	*shuffle
	field      arithmetic
	size       int // of a scalar
	tables     operand.Mem
	rowSize    int // the bytes of tables for a scalar
	columnSize int // and for a column, which with tablesSize gives the limits in table_amd64.go
}

// mulAddByTables writes the kernel that adds ab to dst for an arithmetic that shuffles.
// It builds all of a's tables first. Either a's rows or its columns must be without
// gaps, and readable to the end of a block.
func mulAddByTables(field arithmetic) {
	startMulAdd(field)
	f, _ := shuffleOf(field)
	size := field.layout().scalarSize
	p := lookupProduct{f, field, size, local(tablesSize), block * size, batch * block}
	// The heights of the tiles, by their width in blocks. The tallest fill the registers.
	heights := map[int][]int{1: {8, 6, 4, 2, 1}, 2: {4, 2, 1}}
	switch {
	case f.digitCount == 1:
		p.rowSize, p.columnSize = block/4, 8*block
		heights = map[int][]int{1: {16, 12, 8, 4}, 2: {8, 6, 4, 2}}
	case size == 2:
		heights = map[int][]int{1: {4, 2, 1}, 2: {2, 1}}
	}

	CMPQ(onStack("aColStep"), imm(size))
	JEQ(to("rows"))
	p.tabulateColumns()
	JMP(to("tabulated"))
	Label("rows")
	p.tabulateRows()
	Label("tabulated")

	bStride := emit.Argument("bStride")
	eachStrip(2, func(label string, blocks int, dst, b reg.Register) {
		tables, rowsLeft := addressOf(p.tables), emit.Argument("rows")
		// The last rows take the lowest tile that holds them.
		Label(label + "tile")
		for i, rows := range heights[blocks] {
			tile := fmt.Sprint(label, "rows", rows)
			if i+1 < len(heights[blocks]) {
				CMPQ(rowsLeft, imm(heights[blocks][i+1]))
				JLE(to(tile + "tootall"))
			}
			sums := p.sum(tile, rows, blocks, tables, b, bStride)
			for row := range rows {
				p.addRow(dst, row, sums)
				DECQ(rowsLeft)
				JZ(to(label + "summed"))
			}
			ADDQ(imm(rows*p.rowSize), tables)
			JMP(to(label + "tile"))
			Label(tile + "tootall")
		}
		Label(label + "summed")
	})
}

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

// sum returns the sums of a tile, by byte of a's column and by block.
func (p *lookupProduct) sum(loop string, rows, blocks int, firstTable, firstRow, bStride reg.Register) [][]vector {
	byteSize := 16 * p.digitCount
	sums := make([][]vector, (rows*p.rowSize+byteSize-1)/byteSize)
	for i := range sums {
		sums[i] = zeros(blocks, block)
	}
	tables, b, termsLeft := copyOf(firstTable), copyOf(firstRow), emit.Argument("inner")
	Label(loop)
	digits := make([][]vector, blocks)
	for j := range digits {
		digits[j] = p.digits(loadBlock(at(b).Offset(block * j)))
	}
	for i, row := range sums {
		for digit := range p.digitCount {
			table := inBothLanes(at(tables).Offset(byteSize*i + 16*digit))
			for j, sum := range row {
				if j == blocks-1 { // This saves a register.
					VPSHUFB(digits[j][digit], table, table)
					VPXOR(table, sum, sum)
				} else {
					VPXOR(apply(VPSHUFB, digits[j][digit], table), sum, sum)
				}
			}
		}
	}
	ADDQ(imm(p.columnSize), tables)
	ADDQ(bStride, b)
	DECQ(termsLeft)
	JNZ(to(loop))
	return sums
}

// addRow adds row i of a tile to dst, and moves past it.
func (p *lookupProduct) addRow(dst reg.Register, i int, sums [][]vector) {
	var row []vector
	for j := range sums[0] {
		row = append(row, xor(at(dst).Offset(block*j), p.scalars(sums, i, j)))
	}
	for j, v := range row {
		VMOVDQU(v, at(dst).Offset(block*j))
	}
	ADDQ(onStack("dstStride"), dst)
}

// scalars returns block j of row i of a tile.
func (p *lookupProduct) scalars(sums [][]vector, i, j int) vector {
	if p.digitCount == 1 {
		v := sums[i/2][j]
		if i%2 == 1 {
			v = apply(VPSRLW, operand.Imm(4), v)
		}
		return apply(VPAND, p.low, v)
	}
	var parts []vector
	for _, part := range sums[i*p.size:][:p.size] {
		parts = append(parts, part[j])
	}
	return p.field.reduce(parts)
}
