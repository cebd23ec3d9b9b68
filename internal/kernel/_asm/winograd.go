package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

const (
	winogradRows   = 128 // the most rows of a product, as in table_amd64.go
	winogradBlocks = 4   // the widest strip
)

// mulAddByWinograd writes the kernel that adds ab to dst with half the carry-less
// products, which are far dearer than sums. It takes the terms of an inner product
// in pairs, as in Winograd's "A new algorithm for inner product":
//
//	a b + a' b' = (a + b')(a' + b) + a a' + b b'
//
// The sums of the a a' are made once for each row, and those of the b b' once for each column.
func mulAddByWinograd(field arithmetic) {
	startMulAdd(field)
	ofColumns := local(2*winogradBlocks*block + 16*winogradRows)
	ofRows := ofColumns.Offset(2 * winogradBlocks * block)
	aColStep, bStride := emit.Argument("aColStep"), emit.Argument("bStride")

	eachRow("rows", ofRows, func(a, ofRow reg.Register) {
		sum := zero(16)
		eachPair("rowsum", []walk{{a, aColStep}}, func() {
			VPXOR(timesWord(field.broadcast(at(a), 16), 0, field.broadcast(at(a).Idx(aColStep, 1), 16)), sum, sum)
		})
		VMOVDQU(sum, at(ofRow))
	})

	eachStrip(winogradBlocks, func(label string, blocks int, dst, strip reg.Register) {
		// Sum 2j is for the even words of block j, and the next for the odd ones.
		addProducts := func(sums []vector, j int, x, y vector) {
			for odd, sum := range sums[2*j:][:2] {
				VPXOR(apply(VPCLMULQDQ, operand.Imm(uint64(0x11*odd)), x, y), sum, sum)
			}
		}
		b, sums := copyOf(strip), zeros(2*blocks, block)
		upper := func(j int) operand.Mem { return at(b).Offset(block * j) }
		lower := func(j int) operand.Mem { return upper(j).Idx(bStride, 1) }
		eachPair(label+"columnsums", []walk{{b, bStride}}, func() {
			for j := range blocks {
				addProducts(sums, j, loadBlock(upper(j)), loadBlock(lower(j)))
			}
		})
		for i, sum := range sums {
			VMOVDQU(sum, ofColumns.Offset(block*i))
		}

		eachRow(label+"rows", ofRows, func(a, ofRow reg.Register) {
			MOVQ(strip, b)
			own := inBothLanes(at(ofRow))
			for i := range sums {
				sums[i] = xor(ofColumns.Offset(block*i), own)
			}
			eachPair(label+"sums", []walk{{a, aColStep}, {b, bStride}}, func() {
				first, second := field.broadcast(at(a), block), field.broadcast(at(a).Idx(aColStep, 1), block)
				for j := range blocks {
					addProducts(sums, j, xor(lower(j), first), xor(upper(j), second))
				}
			})
			TESTQ(operand.U32(1), onStack("inner"))
			JZ(to(label + "even"))
			last := field.broadcast(at(a), block)
			for j := range blocks {
				addProducts(sums, j, loadBlock(upper(j)), last)
			}
			Label(label + "even")
			for j := range blocks {
				field.layout().addTo(at(dst).Offset(block*j), field.reduce(sums[2*j:][:2]))
			}
			ADDQ(onStack("dstStride"), dst)
		})
	})
}

// eachRow gives body a pointer to each row of a, which it may move, and one to the row's own sum.
func eachRow(loop string, ofRows operand.Mem, body func(a, ofRow reg.Register)) {
	a, ofRow, rowsLeft := emit.Argument("a"), addressOf(ofRows), emit.Argument("rows")
	Label(loop)
	body(copyOf(a), ofRow)
	ADDQ(onStack("aRowStep"), a)
	ADDQ(imm(16), ofRow)
	DECQ(rowsLeft)
	JNZ(to(loop))
}

// A walk is a pointer with its step from one term to the next.
type walk struct{ pointer, step reg.Register }

// eachPair runs body for each whole pair of terms, and moves the pointers past them.
func eachPair(loop string, walks []walk, body func()) {
	pairsLeft := emit.Argument("inner")
	SHRQ(operand.Imm(1), pairsLeft)
	JZ(to(loop + "done"))
	Label(loop)
	body()
	for _, w := range walks {
		LEAQ(at(w.pointer).Idx(w.step, 2), w.pointer)
	}
	DECQ(pairsLeft)
	JNZ(to(loop))
	Label(loop + "done")
}
