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
// is one block wide, and each of its columns becomes one word. The last band of
// tiles overlaps the one before. Only a matrix that is lower than a tile must
// keep a part of each word.
func transposeAVX2(size int) {
	emit.Kernel(fmt.Sprint("transposeAVX2Size", size), moveSignature)
	height := 8 / size
	dstStride, srcStride := emit.Argument("dstStride"), emit.Argument("srcStride")
	rows, top := emit.Argument("rows"), copyOf(imm(0))
	// band transposes the rows from top on, and gives store each register whose low 16 bytes are two columns.
	band := func(label string, load func(src reg.Register) []vector, store func(pair vector, high bool, dst operand.Mem)) {
		dst, src, colsLeft := emit.Argument("dst"), copyOf(top), emit.Argument("cols")
		LEAQ(at(dst).Idx(top, uint8(size)), dst)
		IMULQ(srcStride, src)
		ADDQ(onStack("src"), src)
		Label(label)
		tile := interleave(load(src), size)
		for lane := range 2 {
			for _, pair := range tile {
				if lane == 1 {
					VEXTRACTI128(operand.Imm(1), pair, resize(pair, 16))
				}
				for _, high := range []bool{false, true} {
					store(resize(pair, 16), high, at(dst))
					ADDQ(dstStride, dst)
					DECQ(colsLeft)
					JZ(to(label + "done"))
				}
			}
		}
		ADDQ(operand.Imm(block), src)
		JMP(to(label))
		Label(label + "done")
	}

	last := addressOf(at(rows).Offset(-height))
	TESTQ(last, last)
	JLT(to("low"))
	Label("band")
	CMPQ(top, last)
	CMOVQGT(last, top)
	band("tile", func(src reg.Register) (tile []vector) {
		for row := copyOf(src); len(tile) < height; ADDQ(srcStride, row) {
			tile = append(tile, loadBlock(at(row)))
		}
		return tile
	}, func(pair vector, high bool, dst operand.Mem) {
		if high {
			VMOVHPS(pair, dst)
		} else {
			VMOVQ(pair, dst)
		}
	})
	ADDQ(imm(height), top)
	CMPQ(top, rows)
	JLT(to("band"))
	VZEROUPPER()
	RET()

	Label("low")
	kept := lowOnes(rows, uint64(height), uint8(8*size))
	NOTQ(kept)
	band("lowtile", func(src reg.Register) []vector {
		tile := zeros(height, block)
		loadRows(height, src, srcStride, rows, func(i int, row operand.Mem) { VMOVDQU(row, tile[i]) })
		return tile
	}, func(pair vector, high bool, dst operand.Mem) {
		word, rest := GP64(), copyOf(dst)
		if high {
			VPEXTRQ(operand.Imm(1), pair, word)
		} else {
			VMOVQ(pair, word)
		}
		ANDQ(kept, rest)
		ORQ(rest, word)
		MOVQ(word, dst)
	})
	VZEROUPPER()
	RET()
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
