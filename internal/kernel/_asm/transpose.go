package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// transpose writes the kernel that transposes a matrix of bytes, in tiles of
// eight rows by one block. Each column of a tile becomes one word.
func transpose() {
	TEXT("transposeAVX2", NOSPLIT, "func(dst, src *byte, dstStride, srcStride, rows, cols int)")
	Pragma("noescape")
	words := AllocLocal(8 * block)
	dstStride, srcStride := argument("dstStride"), argument("srcStride")
	bandDst, bandSrc, rowsLeft := argument("dst"), argument("src"), argument("rows")

	Label("band")
	// keep marks the bytes of each word of dst that lie past the last row.
	keep := GP64()
	XORQ(keep, keep)
	CMPQ(rowsLeft, operand.Imm(8))
	JGE(to("full"))
	LEAQ(operand.Mem{Base: keep, Index: rowsLeft, Scale: 8}, reg.RCX)
	NOTQ(keep)
	SHLQ(reg.CL, keep)
	Label("full")
	dst, src, colsLeft := copyOf(bandDst), copyOf(bandSrc), argument("cols")

	Label("tile")
	storeColumns(words, loadRows(src, srcStride, rowsLeft))
	count, i := GP64(), GP64()
	MOVQ(operand.U32(block), count)
	CMPQ(colsLeft, count)
	CMOVQLT(colsLeft, count)
	XORQ(i, i)
	Label("column")
	word := copyOf(at(dst))
	ANDQ(keep, word)
	ORQ(words.Idx(i, 8), word)
	MOVQ(word, at(dst))
	ADDQ(dstStride, dst)
	INCQ(i)
	CMPQ(i, count)
	JNE(to("column"))
	ADDQ(operand.Imm(block), src)
	SUBQ(count, colsLeft)
	JNZ(to("tile"))

	ADDQ(operand.Imm(8), bandDst)
	LEAQ(at(bandSrc).Idx(srcStride, 8), bandSrc)
	SUBQ(operand.Imm(8), rowsLeft)
	JGT(to("band"))
	VZEROUPPER()
	RET()
}

// loadRows loads eight rows, or as many as are left and then zeros.
func loadRows(src, stride, rowsLeft reg.Register) []vector {
	rows, row := make([]vector, 8), copyOf(src)
	for i := range rows {
		rows[i] = zero(block)
	}
	for i, v := range rows {
		if i > 0 {
			CMPQ(rowsLeft, operand.Imm(uint64(i)))
			JEQ(to("loaded"))
			ADDQ(stride, row)
		}
		VMOVDQU(at(row), v)
	}
	Label("loaded")
	return rows
}

// storeColumns interleaves the rows three times, which leaves columns 2i and
// 2i + 1 of each 16 in register i.
func storeColumns(words operand.Mem, rows []vector) {
	for range 3 {
		mixed := make([]vector, 8)
		for i := range 4 {
			mixed[2*i], mixed[2*i+1] = YMM(), YMM()
			VPUNPCKLBW(rows[i+4], rows[i], mixed[2*i])
			VPUNPCKHBW(rows[i+4], rows[i], mixed[2*i+1])
		}
		rows = mixed
	}
	for i, v := range rows {
		VMOVDQU(resize(v, 16), words.Offset(16*i))
		VEXTRACTI128(operand.Imm(1), v, words.Offset(128+16*i))
	}
}
