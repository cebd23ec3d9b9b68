package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

func startMulAdd(field arithmetic) {
	emit.Kernel("mulAdd"+field.layout().name, "func(constants "+constantsType+
		", dst, a, b *byte, dstStride, aRowStep, aColStep, bStride, rows, inner, blocks int)")
	field.begin(emit.Pointer("constants"))
}

// eachStrip cuts dst and b into strips of the widest number of blocks, and at most
// one that is narrower. It ends the kernel.
func eachStrip(widest int, strip func(label string, blocks int, dst, b reg.Register)) {
	dst, b, blocksLeft := emit.Argument("dst"), emit.Argument("b"), emit.Argument("blocks")
	for blocks := widest; blocks > 0; blocks-- {
		label := fmt.Sprint("blocks", blocks)
		Label(label)
		CMPQ(blocksLeft, imm(blocks))
		JLT(to(label + "done"))
		strip(label, blocks, copyOf(dst), b)
		ADDQ(imm(blocks*block), dst)
		ADDQ(imm(blocks*block), b)
		SUBQ(imm(blocks), blocksLeft)
		JNZ(to(label))
		Label(label + "done")
	}
	VZEROUPPER()
	RET()
}

// mulAdd writes the kernel that adds ab to dst. It cuts dst into strips of
// columns and each strip into tiles, whose sums stay in registers.
func mulAdd(field arithmetic) {
	l := field.layout()
	startMulAdd(field)
	p := product{field: field, aRowStep: emit.Argument("aRowStep"), aColStep: emit.Argument("aColStep"), bStride: emit.Argument("bStride")}
	stripDst, stripB, blocksLeft := emit.Argument("dst"), emit.Argument("b"), emit.Argument("blocks")
	widest := l.tileBlocks

	Label("strip")
	p.dst, p.a, p.b = copyOf(stripDst), emit.Argument("a"), stripB
	rowsLeft := emit.Argument("rows")
	for blocks := 1; blocks < widest; blocks++ {
		CMPQ(blocksLeft, operand.Imm(uint64(blocks)))
		JEQ(to(fmt.Sprint("blocks", blocks)))
	}
	for blocks := widest; blocks > 0; blocks-- {
		if blocks < widest {
			Label(fmt.Sprint("blocks", blocks))
		}
		for rows := l.tileRows; rows > 0; rows /= 2 {
			label := fmt.Sprintf("tile%dx%d", rows, blocks)
			Label(label)
			CMPQ(rowsLeft, operand.Imm(uint64(rows)))
			JLT(to(label + "done"))
			p.tile(label+"sum", rows, l.split(blocks))
			SUBQ(operand.Imm(uint64(rows)), rowsLeft)
			JNZ(to(label))
			Label(label + "done")
		}
		if blocks == widest {
			ADDQ(operand.U32(widest*block), stripDst)
			ADDQ(operand.U32(widest*block), stripB)
			SUBQ(operand.Imm(uint64(widest)), blocksLeft)
			JNZ(to("strip"))
		}
		VZEROUPPER()
		RET()
	}
}

// A product holds the pointers to the next tile.
type product struct {
	field                       arithmetic
	dst, a, b                   reg.Register
	aRowStep, aColStep, bStride reg.Register
}

// tile adds one, two or four rows of the product to dst, and moves past them.
func (p *product) tile(loop string, rows int, pieces []piece) {
	field, l := p.field, p.field.layout()
	sums := make([][][]vector, rows) // by row, piece and part
	for i := range sums {
		for _, piece := range pieces {
			sums[i] = append(sums[i], zeros(l.parts, piece.size))
		}
	}

	a, b, termsLeft := copyOf(p.a), copyOf(p.b), emit.Argument("inner")
	scalars := []operand.Mem{at(a), at(a).Idx(p.aRowStep, 1), at(a).Idx(p.aRowStep, 2)}
	if rows == 4 {
		thrice := GP64()
		LEAQ(at(p.aRowStep).Idx(p.aRowStep, 2), thrice)
		scalars = append(scalars, at(a).Idx(thrice, 1))
	}
	// nextTerm prepares the scalars of a's next column, and moves past them.
	nextTerm := func() (multipliers [][]vector) {
		for _, scalar := range scalars[:rows] {
			multipliers = append(multipliers, field.multiplier(field.broadcast(scalar, pieces[0].size)))
		}
		ADDQ(p.aColStep, a)
		return multipliers
	}
	if l.twoTerms && rows == l.tileRows {
		// One instruction adds two products, which leaves the multipliers' ports to them.
		JMP(to(loop + "left"))
		emit.AlignLoop()
		Label(loop + "two")
		first, second := nextTerm(), nextTerm()
		for j := range pieces {
			v, w := l.load(at(b), pieces[j:j+1])[0], l.load(at(b).Idx(p.bStride, 1), pieces[j:j+1])[0]
			for i := range rows {
				for part, sum := range sums[i][j] {
					VPTERNLOGQ(operand.Imm(0x96), field.multiply(first[i], v, part), field.multiply(second[i], w, part), sum)
				}
			}
		}
		LEAQ(at(b).Idx(p.bStride, 2), b)
		SUBQ(operand.Imm(2), termsLeft)
		Label(loop + "left")
		CMPQ(termsLeft, operand.Imm(1))
		JGT(to(loop + "two"))
		JLT(to(loop + "done"))
	}
	emit.AlignLoop()
	Label(loop)
	multipliers := nextTerm()
	for j := range pieces {
		v := l.load(at(b), pieces[j:j+1])[0]
		for i, multiplier := range multipliers {
			for part, sum := range sums[i][j] {
				l.add(field.multiply(multiplier, v, part), sum)
			}
		}
	}
	ADDQ(p.bStride, b)
	DECQ(termsLeft)
	JNZ(to(loop))
	Label(loop + "done")

	// One row at a time, since the rows of dst may overlap.
	for _, row := range sums {
		for j, piece := range pieces {
			l.addTo(at(p.dst).Offset(piece.offset), field.reduce(row[j]))
		}
		ADDQ(onStack("dstStride"), p.dst)
	}
	LEAQ(at(p.a).Idx(p.aRowStep, uint8(rows)), p.a)
}
