package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// transposeAVX512 writes the kernel that transposes scalars of the given size,
// in square tiles that are one block wide.
func transposeAVX512(size int) {
	side, half := block/size, block/size/2
	emit.Kernel(fmt.Sprint("transposeAVX512Size", size), moveSignature)
	dstStride, srcStride := emit.Argument("dstStride"), emit.Argument("srcStride")
	bandDst, bandSrc, rowsLeft := emit.Argument("dst"), emit.Argument("src"), emit.Argument("rows")

	Label("band")
	inBand := K()
	KMOVD(lowOnes(rowsLeft, uint64(side), uint8(size)).As32(), inBand)
	dst, src, colsLeft := copyOf(bandDst), copyOf(bandSrc), emit.Argument("cols")

	// Rows i and half + i share a register, so that its lanes hold four squares.
	Label("tile")
	tile := zeros(half, 64)
	loadRows(side, src, srcStride, rowsLeft, func(i int, row operand.Mem) {
		VINSERTI64X4(operand.Imm(uint64(i/half)), row, tile[i%half], tile[i%half])
	})
	tile = interleave(tile, size)
	for j := range side {
		column := ZMM()
		VSHUFI64X2(operand.Imm([]uint64{0b1000, 0b1101}[j/half]), tile[j%half], tile[j%half], column)
		VMOVDQU8(resize(column, block), inBand, at(dst))
		ADDQ(dstStride, dst)
		DECQ(colsLeft)
		JZ(to("banddone"))
	}
	ADDQ(operand.Imm(block), src)
	JMP(to("tile"))

	Label("banddone")
	nextBand(uint64(side), uint64(size), bandDst, bandSrc, srcStride, rowsLeft)
}

// transposeAVX2 writes the kernel that transposes scalars of one or two bytes. A tile
// is one block wide, and each of its columns becomes one word.
func transposeAVX2(size int) {
	emit.Kernel(fmt.Sprint("transposeAVX2Size", size), moveSignature)
	height := 8 / size
	words := AllocLocal(height * block)
	dstStride, srcStride := emit.Argument("dstStride"), emit.Argument("srcStride")
	bandDst, bandSrc, rowsLeft := emit.Argument("dst"), emit.Argument("src"), emit.Argument("rows")

	Label("band")
	pastBand := lowOnes(rowsLeft, uint64(height), uint8(8*size))
	NOTQ(pastBand)
	dst, src, colsLeft := copyOf(bandDst), copyOf(bandSrc), emit.Argument("cols")

	Label("tile")
	tile := zeros(height, block)
	loadRows(height, src, srcStride, rowsLeft, func(i int, row operand.Mem) { VMOVDQU(row, tile[i]) })
	for i, v := range interleave(tile, size) {
		VMOVDQU(resize(v, 16), words.Offset(16*i))
		VEXTRACTI128(operand.Imm(1), v, words.Offset(16*(height+i)))
	}
	count, i := GP64(), GP64()
	MOVQ(imm(block/size), count)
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

	nextBand(uint64(height), uint64(size), bandDst, bandSrc, srcStride, rowsLeft)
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

// interleave transposes each lane of 16 bytes across the registers: they
// end up holding the first column, then the second, and so on.
func interleave(rows []vector, size int) []vector {
	half := len(rows) / 2
	for span := 1; span <= half; span *= 2 {
		var mixed []vector
		for i := range half {
			low, high := newVector(sizeOf(rows[i])), newVector(sizeOf(rows[i]))
			bySize(size, VPUNPCKLBW, VPUNPCKLWD, VPUNPCKLQDQ)(rows[i+half], rows[i], low)
			bySize(size, VPUNPCKHBW, VPUNPCKHWD, VPUNPCKHQDQ)(rows[i+half], rows[i], high)
			mixed = append(mixed, low, high)
		}
		rows = mixed
	}
	return rows
}

func nextBand(height, size uint64, dst, src, srcStride, rowsLeft reg.Register) {
	step := GP64()
	IMUL3Q(operand.Imm(height), srcStride, step)
	ADDQ(step, src)
	ADDQ(operand.Imm(height*size), dst)
	SUBQ(operand.Imm(height), rowsLeft)
	JGT(to("band"))
	VZEROUPPER()
	RET()
}
