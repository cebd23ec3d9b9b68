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

	// If a is public, tables is a itself, and each of its bytes picks a block of allTables.
	allTables, aColStep reg.Register
}

// mulAddByTables writes the kernel that adds ab to dst for an arithmetic that shuffles.
// It builds all of a's tables first. Either a's rows or its columns must be without
// gaps, and readable to the end of a block.
func mulAddByTables(field arithmetic) {
	startMulAdd(field)
	f, _ := shuffleOf(field)
	size := field.layout().scalarSize
	p := lookupProduct{shuffle: f, field: field, size: size, tables: local(tablesSize), rowSize: block * size, columnSize: batch * block}
	if f.digitCount == 1 {
		p.rowSize, p.columnSize = block/4, 8*block
	}
	CMPQ(onStack("aColStep"), imm(size))
	JEQ(to("rows"))
	p.tabulateColumns()
	JMP(to("tabulated"))
	Label("rows")
	p.tabulateRows()
	Label("tabulated")
	p.addTiles()
}

// mulAddVarTime writes the kernel for a field of two nibbles and a public a whose columns
// have no gaps. It builds nothing, since such scalars may show in the cache.
func mulAddVarTime() {
	emit.Kernel("mulAddNibblesVarTime", "func(allTables *[256][32]byte, dst, a, b *byte, dstStride, aColStep, bStride, rows, inner, blocks int)")
	f := &nibbles{}
	f.begin(operand.Mem{})
	p := lookupProduct{
		shuffle: &f.shuffle, field: f, size: 1, tables: emit.Pointer("a"), rowSize: 1,
		allTables: emit.Argument("allTables"), aColStep: emit.Argument("aColStep"),
	}
	p.addTiles()
}

// tileHeights returns the heights of the tiles, by their width in blocks. The tallest fill the
// registers. Wide ones serve rows of dst that overlap, where each waits for the last one's stores.
func (p *lookupProduct) tileHeights() map[int][]int {
	switch {
	case p.digitCount == 1:
		return map[int][]int{1: {16, 12, 8, 4}, 2: {8, 6, 4, 2}, 3: {6, 4, 2}, 4: {4, 2}}
	case p.size == 2:
		return map[int][]int{1: {4, 2, 1}, 2: {2, 1}}
	}
	return map[int][]int{1: {8, 6, 4, 2, 1}, 2: {4, 2, 1}}
}

// addTiles adds the whole product to dst, and ends the kernel.
func (p *lookupProduct) addTiles() {
	heights, bStride := p.tileHeights(), emit.Argument("bStride")
	eachStrip(len(heights), func(label string, blocks int, dst, b reg.Register) {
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

// sum returns the sums of a tile, by byte of a's column and by block.
func (p *lookupProduct) sum(loop string, rows, blocks int, firstTable, firstRow, bStride reg.Register) [][]vector {
	sums := make([][]vector, rows*p.size*p.digitCount/2)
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
		ofByte := p.tablesOf(tables, i)
		for digit := range p.digitCount {
			table := inBothLanes(ofByte.Offset(16 * digit))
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
	if p.allTables == nil {
		ADDQ(imm(p.columnSize), tables)
	} else {
		ADDQ(p.aColStep, tables)
	}
	ADDQ(bStride, b)
	DECQ(termsLeft)
	JNZ(to(loop))
	return sums
}

// tablesOf returns where the tables of a column's byte i stand.
func (p *lookupProduct) tablesOf(column reg.Register, i int) operand.Mem {
	if p.allTables == nil {
		return at(column).Offset(16 * p.digitCount * i)
	}
	index := GP64()
	MOVBQZX(at(column).Offset(i), index)
	SHLQ(operand.Imm(5), index)
	return at(p.allTables).Idx(index, 1)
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
