package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// On AVX2 a register holds four rows of a strip.

func loadRows(from operand.Mem) reg.VecVirtual {
	v := YMM()
	VMOVDQU(from, v)
	return v
}

func xorRows(a operand.Op, b reg.VecVirtual) reg.VecVirtual {
	v := YMM()
	VPXOR(a, b, v)
	return v
}

func zeroRows() reg.VecVirtual {
	v := YMM()
	VPXOR(v, v, v)
	return v
}

func repeatWord(word reg.Register) reg.VecVirtual {
	x := XMM()
	VMOVQ(word, x)
	return apply(VPBROADCASTQ, YMM(), x)
}

// mulAddAVX2 takes eight rows at a time. It shifts each bit of theirs to the sign,
// from the last on, where it selects a row of b.
func mulAddAVX2() {
	emit.Kernel("mulAddAVX2", "func(dst, a, b *uint64, rows, depth int)")
	dst, a, b, rows, depth := emit.Pointer("dst"), emit.Pointer("a"), emit.Pointer("b"), emit.Argument("rows"), emit.Argument("depth")
	unused, k, zero, last := GP64(), GP64(), zeroRows(), AllocLocal(64)
	MOVQ(operand.U32(64), unused)
	SUBQ(depth, unused)
	shift := repeatWord(unused)
	index := table("rowIndex", func(word, i int) int { return word >> (8 * i) })

	Label("eightRows")
	left := repeatWord(rows)
	var factors, sums [2]reg.VecVirtual
	for i := range factors {
		present := YMM()
		VPCMPGTQ(index.Offset(32*i), left, present)
		factors[i], sums[i] = YMM(), zeroRows()
		VPMASKMOVQ(a.Offset(32*i), present, factors[i])
		VPSLLVQ(shift, factors[i], factors[i])
	}
	MOVQ(depth, k)
	Label("bit")
	row := apply(VPBROADCASTQ, YMM(), b.Idx(k, 8).Offset(-8))
	for i, factor := range factors {
		selected := YMM()
		VBLENDVPD(factor, row, zero, selected)
		VPXOR(selected, sums[i], sums[i])
		VPADDQ(factor, factor, factor)
	}
	DECQ(k)
	JNZ(operand.LabelRef("bit"))

	CMPQ(rows, operand.Imm(8))
	JLT(operand.LabelRef("lastRows"))
	for i, sum := range sums {
		VMOVDQU(xorRows(dst.Offset(32*i), sum), dst.Offset(32*i))
	}
	ADDQ(operand.Imm(64), a.Base)
	ADDQ(operand.Imm(64), dst.Base)
	SUBQ(operand.Imm(8), rows)
	JNZ(operand.LabelRef("eightRows"))
	VZEROUPPER()
	RET()

	Label("lastRows")
	Comment("A masked store would be slower than these, on AMD's processors.")
	for i, sum := range sums {
		VMOVDQU(sum, last.Offset(32*i))
	}
	Label("oneRow")
	word := GP64()
	MOVQ(last.Idx(rows, 8).Offset(-8), word)
	XORQ(word, dst.Idx(rows, 8).Offset(-8))
	DECQ(rows)
	JNZ(operand.LabelRef("oneRow"))
	VZEROUPPER()
	RET()
}

// addBitsAVX2 takes a multiple of four rows.
func addBitsAVX2() {
	emit.Kernel("addBitsAVX2", "func(dst, src *uint64, mask uint64, left, right uint, rows int)")
	dst, src, rows := emit.Pointer("dst"), emit.Pointer("src"), emit.Argument("rows")
	mask, left, right := repeatWord(emit.Argument("mask")), repeatWord(emit.Argument("left")), repeatWord(emit.Argument("right"))
	Label("fourRows")
	v := YMM()
	VPAND(src, mask, v)
	rotated := xorRows(apply(VPSLLVQ, YMM(), left, v), apply(VPSRLVQ, YMM(), right, v))
	VMOVDQU(xorRows(dst, rotated), dst)
	ADDQ(operand.Imm(32), src.Base)
	ADDQ(operand.Imm(32), dst.Base)
	SUBQ(operand.Imm(4), rows)
	JNZ(operand.LabelRef("fourRows"))
	VZEROUPPER()
	RET()
}

// transposeAVX2 swaps squares across the diagonal, as its twin does. Each of its two
// passes holds enough rows in registers for three sizes of square.
func transposeAVX2() {
	emit.Kernel("transposeAVX2", "func(dst, src *[64]uint64)")
	dst, src, at := emit.Pointer("dst"), emit.Pointer("src"), GP64()
	masks := map[int]reg.VecVirtual{}
	prepare := func(sizes ...int) {
		for _, size := range sizes {
			left := GP64()
			MOVQ(operand.U64(^uint64(0)/(1<<size+1)), left) // size ones, size zeros, and so on
			masks[size] = repeatWord(left)
		}
		XORL(at.As32(), at.As32())
	}
	swap := func(upper, lower reg.VecVirtual, size int) {
		difference := xorRows(lower, apply(VPSRLQ, YMM(), operand.Imm(uint64(size)), upper))
		VPAND(masks[size], difference, difference)
		VPXOR(difference, lower, lower)
		VPXOR(apply(VPSLLQ, YMM(), operand.Imm(uint64(size)), difference), upper, upper)
	}
	repeat := func(label string, step, end uint32) {
		ADDQ(operand.U32(step), at)
		CMPQ(at, operand.U32(end))
		JLT(operand.LabelRef(label))
	}

	prepare(32, 16, 8)
	Label("large")
	var rows [8]reg.VecVirtual
	for i := range rows {
		rows[i] = loadRows(src.Idx(at, 8).Offset(64 * i))
	}
	for apart := 4; apart > 0; apart /= 2 {
		for i := range rows {
			if i&apart == 0 {
				swap(rows[i], rows[i+apart], 8*apart)
			}
		}
	}
	for i, v := range rows {
		VMOVDQU(v, dst.Idx(at, 8).Offset(64*i))
	}
	repeat("large", 4, 8)

	prepare(4, 2, 1)
	Label("small")
	upper, lower := loadRows(dst.Idx(at, 8)), loadRows(dst.Idx(at, 8).Offset(32))
	regroupLanes := func() {
		first, second := YMM(), YMM()
		VPERM2I128(operand.Imm(0x20), lower, upper, first)
		VPERM2I128(operand.Imm(0x31), lower, upper, second)
		upper, lower = first, second
	}
	regroupWords := func() {
		upper, lower = apply(VPUNPCKLQDQ, YMM(), lower, upper), apply(VPUNPCKHQDQ, YMM(), lower, upper)
	}
	swap(upper, lower, 4)
	regroupLanes()
	swap(upper, lower, 2)
	regroupWords()
	swap(upper, lower, 1)
	regroupWords()
	regroupLanes()
	VMOVDQU(upper, dst.Idx(at, 8))
	VMOVDQU(lower, dst.Idx(at, 8).Offset(32))
	repeat("small", 8, 64)
	VZEROUPPER()
	RET()
}
