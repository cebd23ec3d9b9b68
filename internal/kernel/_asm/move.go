package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const moveSignature = "func(dst, src *byte, dstStride, srcStride, rows, cols int)"

// copyRowsAVX512 writes the kernel that copies rows of at most one block.
func copyRowsAVX512() {
	TEXT("copyRowsAVX512", NOSPLIT, moveSignature)
	Pragma("noescape")
	dst, src, rowsLeft, inRow, row := argument("dst"), argument("src"), argument("rows"), K(), YMM()
	KMOVD(lowOnes(argument("cols"), block, 1).As32(), inRow)
	Label("row")
	VMOVDQU8_Z(at(src), inRow, row)
	VMOVDQU8(row, inRow, at(dst))
	ADDQ(onStack("srcStride"), src)
	ADDQ(onStack("dstStride"), dst)
	DECQ(rowsLeft)
	JNZ(to("row"))
	VZEROUPPER()
	RET()
}

// transposeAVX512 writes the kernel that transposes bytes in square tiles of one block.
func transposeAVX512() {
	TEXT("transposeAVX512", NOSPLIT, moveSignature)
	Pragma("noescape")
	dstStride, srcStride := argument("dstStride"), argument("srcStride")
	bandDst, bandSrc, rowsLeft := argument("dst"), argument("src"), argument("rows")

	Label("band")
	inBand := K()
	KMOVD(lowOnes(rowsLeft, block, 1).As32(), inBand)
	dst, src, colsLeft := copyOf(bandDst), copyOf(bandSrc), argument("cols")

	// Rows i and 16 + i share a register, so that it holds four squares of 16.
	Label("tile")
	tile := zeros(16, 64)
	loadRows(block, src, srcStride, rowsLeft, func(i int, row operand.Mem) {
		VINSERTI64X4(operand.Imm(uint64(i/16)), row, tile[i%16], tile[i%16])
	})
	tile = interleave(tile)
	for j := range block {
		column := ZMM()
		VSHUFI64X2(operand.Imm([]uint64{0b1000, 0b1101}[j/16]), tile[j%16], tile[j%16], column)
		VMOVDQU8(resize(column, block), inBand, at(dst))
		ADDQ(dstStride, dst)
		DECQ(colsLeft)
		JZ(to("banddone"))
	}
	ADDQ(operand.Imm(block), src)
	JMP(to("tile"))

	Label("banddone")
	nextBand(block, bandDst, bandSrc, srcStride, rowsLeft)
}

// transposeAVX2 writes the kernel that transposes bytes in tiles of eight rows
// by one block. Each column of a tile becomes one word.
func transposeAVX2() {
	TEXT("transposeAVX2", NOSPLIT, moveSignature)
	Pragma("noescape")
	words := AllocLocal(8 * block)
	dstStride, srcStride := argument("dstStride"), argument("srcStride")
	bandDst, bandSrc, rowsLeft := argument("dst"), argument("src"), argument("rows")

	Label("band")
	pastBand := lowOnes(rowsLeft, 8, 8)
	NOTQ(pastBand)
	dst, src, colsLeft := copyOf(bandDst), copyOf(bandSrc), argument("cols")

	Label("tile")
	tile := zeros(8, block)
	loadRows(8, src, srcStride, rowsLeft, func(i int, row operand.Mem) { VMOVDQU(row, tile[i]) })
	for i, v := range interleave(tile) {
		VMOVDQU(resize(v, 16), words.Offset(16*i))
		VEXTRACTI128(operand.Imm(1), v, words.Offset(128+16*i))
	}
	count, i := GP64(), GP64()
	MOVQ(operand.U32(block), count)
	CMPQ(colsLeft, count)
	CMOVQLT(colsLeft, count)
	XORQ(i, i)
	Label("column")
	word := copyOf(at(dst))
	ANDQ(pastBand, word)
	ORQ(words.Idx(i, 8), word)
	MOVQ(word, at(dst))
	ADDQ(dstStride, dst)
	INCQ(i)
	CMPQ(i, count)
	JNE(to("column"))
	ADDQ(operand.Imm(block), src)
	SUBQ(count, colsLeft)
	JNZ(to("tile"))

	nextBand(8, bandDst, bandSrc, srcStride, rowsLeft)
}

// lowOnes returns a word with count groups of ones, or all ones from limit on.
func lowOnes(count reg.Register, limit uint64, groupBits uint8) reg.GPVirtual {
	ones := GP64()
	MOVQ(operand.I32(-1), ones)
	CMPQ(count, operand.Imm(limit))
	JGE(to("full"))
	IMUL3Q(operand.Imm(uint64(groupBits)), count, reg.RCX)
	SHLQ(reg.CL, ones)
	NOTQ(ones)
	Label("full")
	return ones
}

// loadRows calls load for each row of a band, and stops at the matrix's last.
func loadRows(height int, src, stride, rowsLeft reg.Register, load func(i int, row operand.Mem)) {
	row := copyOf(src)
	for i := range height {
		if i > 0 {
			CMPQ(rowsLeft, operand.Imm(uint64(i)))
			JEQ(to("loaded"))
			ADDQ(stride, row)
		}
		load(i, at(row))
	}
	Label("loaded")
}

// interleave transposes each lane of 16 bytes across 8 or 16 registers: they
// end up holding the first column, then the second, and so on.
func interleave(rows []vector) []vector {
	half := len(rows) / 2
	for span := 1; span <= half; span *= 2 {
		var mixed []vector
		for i := range half {
			low, high := newVector(sizeOf(rows[i])), newVector(sizeOf(rows[i]))
			VPUNPCKLBW(rows[i+half], rows[i], low)
			VPUNPCKHBW(rows[i+half], rows[i], high)
			mixed = append(mixed, low, high)
		}
		rows = mixed
	}
	return rows
}

func nextBand(height uint64, dst, src, srcStride, rowsLeft reg.Register) {
	step := GP64()
	IMUL3Q(operand.Imm(height), srcStride, step)
	ADDQ(step, src)
	ADDQ(operand.Imm(height), dst)
	SUBQ(operand.Imm(height), rowsLeft)
	JGT(to("band"))
	VZEROUPPER()
	RET()
}
