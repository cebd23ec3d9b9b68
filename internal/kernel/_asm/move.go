package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

const (
	moveSignature    = "func(dst, src *byte, dstStride, srcStride, rows, cols int)"
	convertSignature = "func(tables, dst, src *byte, dstStride, srcStride, rows, cols int)"
)

// copyRowsAVX512 writes the kernel that copies rows of cols bytes.
func copyRowsAVX512() {
	emit.Kernel("copyRowsAVX512", moveSignature)
	moveRows(block, func(v vector) vector { return v })
}

// moveBits writes a kernel that takes count words through an instruction that
// gathers or scatters the bits of a mask.
func moveBits(name string, instruction func(mask, from, to operand.Op)) {
	emit.Kernel(name, "func(dst, src *byte, dstStep, srcStep, count int, mask uint64)")
	dst, src, dstStep, srcStep := emit.Argument("dst"), emit.Argument("src"), emit.Argument("dstStep"), emit.Argument("srcStep")
	left, mask := emit.Argument("count"), emit.Argument("mask")
	emit.AlignLoop()
	Label("word")
	word := copyOf(at(src))
	instruction(mask, word, word)
	MOVQ(word, at(dst))
	ADDQ(srcStep, src)
	ADDQ(dstStep, dst)
	DECQ(left)
	JNZ(to("word"))
	RET()
}

// convertAVX512 writes the kernel that copies rows of cols bytes through a linear
// map of their scalars. It cuts a scalar into digits and sums their images,
// which it picks from tables that are one register each.
func convertAVX512(size int) {
	emit.Kernel(fmt.Sprint("convertAVX512Size", size), convertSignature)
	tables, l := emit.Pointer("tables"), layout{registerSize: 64}
	digitBits, scalarBits := bySize(size, 6, 5, 3), bySize(size, 8, 16, 40)
	moveRows(64, func(v vector) vector {
		return l.total((scalarBits+digitBits-1)/digitBits, func(i int) vector {
			image := ZMM()
			VPSRLQ(operand.Imm(uint64(i*digitBits)), v, image)
			bySize(size, VPERMB, VPERMW, VPERMQ)(tables.Offset(64*i), image, image)
			return image
		})
	})
}

// moveRows goes down the rows once for each register of their width.
func moveRows(size int, change func(vector) vector) {
	stripDst, stripSrc, colsLeft := emit.Argument("dst"), emit.Argument("src"), emit.Argument("cols")
	Label("strip")
	dst, src, rowsLeft, inRow, row := copyOf(stripDst), copyOf(stripSrc), emit.Argument("rows"), K(), newVector(size)
	KMOVQ(lowOnes(colsLeft, uint64(size), 1), inRow)
	Label("row")
	VMOVDQU8_Z(at(src), inRow, row)
	VMOVDQU8(change(row), inRow, at(dst))
	ADDQ(onStack("srcStride"), src)
	ADDQ(onStack("dstStride"), dst)
	DECQ(rowsLeft)
	JNZ(to("row"))
	ADDQ(operand.Imm(uint64(size)), stripDst)
	ADDQ(operand.Imm(uint64(size)), stripSrc)
	SUBQ(operand.Imm(uint64(size)), colsLeft)
	JGT(to("strip"))
	VZEROUPPER()
	RET()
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

// copyRowsAVX2 writes the kernel that copies rows of cols bytes.
func copyRowsAVX2() {
	emit.Kernel("copyRowsAVX2", moveSignature)
	moveRowsUnmasked(1, func(v vector) vector { return v })
}

// convertAVX2Size2 writes the kernel that copies rows of cols bytes through a linear
// map of pairs of bytes. Each nibble has a table for each byte of its image.
func convertAVX2Size2() {
	emit.Kernel("convertAVX2Size2", convertSignature)
	from, mask := emit.Pointer("tables"), repeat(0x000f000f000f000f, block)
	var tables []vector
	for i := range 8 {
		tables = append(tables, inBothLanes(from.Offset(16*i)))
	}
	moveRowsUnmasked(2, func(v vector) vector {
		digits := make([]vector, 4)
		for i := range digits {
			digits[i] = apply(VPSRLW, operand.Imm(uint64(4*i)), v)
			VPAND(mask, digits[i], digits[i])
		}
		return xor(lookUp(tables[:4], digits), apply(VPSLLW, operand.Imm(8), lookUp(tables[4:], digits)))
	})
}

// moveRowsUnmasked is moveRows without AVX-512's masks. It moves the largest power
// of two bytes that fits, and the last piece of a row overlaps the one before.
func moveRowsUnmasked(scalarSize int, change func(vector) vector) {
	dst, src, dstStride, srcStride := emit.Argument("dst"), emit.Argument("src"), emit.Argument("dstStride"), emit.Argument("srcStride")
	rowsLeft, cols := emit.Argument("rows"), emit.Argument("cols")
	for width := block; width >= scalarSize; width /= 2 {
		label := fmt.Sprint("width", width)
		CMPQ(cols, imm(width))
		JLT(to(label + "toowide"))
		last, offset := addressOf(at(cols).Offset(-width)), copyOf(imm(0))
		move := func(offset reg.Register) {
			storeExactly(width, change(loadExactly(width, at(src).Idx(offset, 1))), at(dst).Idx(offset, 1))
		}
		Label(label)
		if width == block { // Any other is at least half of a row.
			XORQ(offset, offset)
			Label("block")
			move(offset)
			ADDQ(imm(block), offset)
			CMPQ(offset, last)
			JLT(to("block"))
		} else {
			move(offset)
		}
		move(last)
		ADDQ(srcStride, src)
		ADDQ(dstStride, dst)
		DECQ(rowsLeft)
		JNZ(to(label))
		VZEROUPPER()
		RET()
		Label(label + "toowide")
	}
	RET()
}

// loadExactly reads a power of two bytes, up to a block.
func loadExactly(width int, from operand.Mem) vector {
	switch width {
	case block:
		return loadBlock(from)
	case 16:
		return inBothLanes(from)
	}
	return apply(map[int]func(...operand.Op){1: VPBROADCASTB, 2: VPBROADCASTW, 4: VPBROADCASTD, 8: VPBROADCASTQ}[width], from)
}

func storeExactly(width int, v vector, dst operand.Mem) {
	switch low := resize(v, 16); width {
	case 1:
		VPEXTRB(operand.Imm(0), low, dst)
	case 2:
		VPEXTRW(operand.Imm(0), low, dst)
	case 4:
		VMOVD(low, dst)
	case 8:
		VMOVQ(low, dst)
	default:
		VMOVDQU(resize(v, width), dst)
	}
}
