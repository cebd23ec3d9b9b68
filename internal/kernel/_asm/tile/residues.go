package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

func widenBytes() {
	emit.Kernel("widenBytesAVX2", "func(line *int16, row *byte, sixteens, ahead int)")
	dst, src, ahead := emit.Pointer("line"), emit.Pointer("row"), emit.Argument("ahead")
	loop(emit.Argument("sixteens"), func() {
		VMOVDQU(apply(VPMOVZXBW, src), dst)
		PREFETCHT1(src.Idx(ahead, 1))
		advance(src, 16)
		advance(dst, 32)
	})
}

// addResidues takes 16 residues of the given number of bytes at a time.
//
// A quotient is below 2^16 in size, so three roundings to 24 bits change it by less
// than 2^-6. With the nearest integer to that, the remainder lies between -p and p.
// Read without a sign, the lesser of it and p more is the residue.
func addResidues(size int) {
	emit.Kernel(fmt.Sprintf("addResidues%dAVX2", 8*size), "func(row *byte, sums *int32, p uint32, reciprocal float32, tiles int)")
	row, sums, p := emit.Pointer("row"), emit.Pointer("sums"), repeat(Load(Param("p"), GP32()))
	address, err := Param("reciprocal").Resolve()
	if err != nil {
		panic(err)
	}
	reciprocal, widen := apply(VBROADCASTSS, address.Addr), VPMOVZXBD
	if size == 2 {
		widen = VPMOVZXWD
	}
	loop(emit.Argument("tiles"), func() {
		var residues [2]vector
		for i := range residues {
			sum := apply(VPADDD, sums.Offset(32*i), apply(widen, row.Offset(8*size*i)))
			quotient := apply(VCVTPS2DQ, apply(VMULPS, reciprocal, apply(VCVTDQ2PS, sum)))
			remainder := apply(VPSUBD, apply(VPMULLD, p, quotient), sum)
			residues[i] = apply(VPMINUD, remainder, apply(VPADDD, p, remainder))
		}
		// Packing works within lanes, which leaves the middle quarters swapped.
		packed := apply(VPERMQ, operand.Imm(0b11_01_10_00), apply(VPACKUSDW, residues[1], residues[0]))
		if size == 2 {
			VMOVDQU(packed, row)
		} else {
			bytes := XMM()
			VEXTRACTI128(operand.Imm(1), packed, bytes)
			VPACKUSWB(bytes, packed.AsX(), bytes)
			VMOVDQU(bytes, row)
		}
		advance(row, 16*size)
		advance(sums, width)
	})
}
