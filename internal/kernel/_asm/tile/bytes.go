package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

func mapNibbles() {
	emit.Kernel("mapNibblesAVX2", "func(block, row *byte, by *[2][16]byte, halves, stride int)")
	dst, src, by := newZigzag(emit.Pointer("block"), emit.Argument("stride")), emit.Pointer("row"), emit.Pointer("by")
	ofLow, ofHigh, mask := move(VBROADCASTI128, by), move(VBROADCASTI128, by.Offset(16)), lowNibbles()
	loop(emit.Argument("halves"), func() {
		low, high := nibbles(load(src), mask)
		VMOVDQU(binary(VPXOR, apply(VPSHUFB, low, ofLow), apply(VPSHUFB, high, ofHigh)), dst.Mem)
		advance(src, 32)
		dst.advance()
	})
}

func pairTables() {
	emit.Kernel("pairTablesAVX2", "func(line, first, second *byte, tables *[256][16]byte, steps, ahead int)")
	dst, rows, tables := emit.Pointer("line"), []operand.Mem{emit.Pointer("first"), emit.Pointer("second")}, emit.Pointer("tables")
	steps, twice := emit.Argument("steps"), GP64()
	ahead := emit.Argument("ahead")
	for _, row := range rows {
		for at := 0; at <= maxSteps; at += 64 {
			PREFETCHT1(row.Idx(ahead, 1).Offset(at))
		}
	}
	emit.AlignLoop()
	loop(steps, func() {
		var of [2]operand.Mem
		for i, row := range rows {
			scalar := GP64()
			MOVBLZX(row.Idx(steps, 1).Offset(-1), scalar.As32())
			ADDL(scalar.As32(), scalar.As32())
			of[i] = tables.Idx(scalar, 8)
		}
		table := XMM()
		VMOVDQU(of[1], table)
		VPSLLW(operand.Imm(4), table, table)
		VPOR(of[0], table, table)
		LEAQ(operand.Mem{Base: steps}.Idx(steps, 1), twice)
		VMOVDQU(table, dst.Idx(twice, 8).Offset(-16))
	})
}

func addNibbles() {
	emit.Kernel("addNibblesAVX2", "func(first, second, sums *byte, by *[16]byte, halves, ahead int)")
	rows, sums := []operand.Mem{emit.Pointer("first"), emit.Pointer("second")}, emit.Pointer("sums")
	by, mask := move(VBROADCASTI128, emit.Pointer("by")), lowNibbles()
	ahead := emit.Argument("ahead")
	loop(emit.Argument("halves"), func() {
		low, high := nibbles(load(sums), mask)
		for i, nibble := range []vector{low, high} {
			VMOVDQU(binary(VPXOR, rows[i], apply(VPSHUFB, nibble, by)), rows[i])
			PREFETCHT1(rows[i].Idx(ahead, 1))
			advance(rows[i], 32)
		}
		advance(sums, 32)
	})
}
