package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

func addBitsAVX512() {
	emit.Kernel("addBitsAVX512", "func(dst, src *uint64, mask uint64, rotation uint, rows int)")
	mask, rotation := broadcastWord(emit.Argument("mask")), broadcastWord(emit.Argument("rotation"))
	addEachGroup(emit.Pointer("dst"), emit.Pointer("src"), emit.Argument("rows"), func(v reg.VecVirtual) reg.VecVirtual {
		return apply(VPROLVQ, ZMM(), rotation, apply(VPANDQ, ZMM(), mask, v))
	})
}

// addEachGroup ends a kernel with a loop that adds to the strip dst an image of
// the strip src, eight rows at a time.
func addEachGroup(dst, src operand.Mem, rows reg.Register, image func(reg.VecVirtual) reg.VecVirtual) {
	Label("eightRows")
	CMPQ(rows, operand.Imm(8))
	JLT(operand.LabelRef("lastRows"))
	VMOVDQU64(apply(VPXORQ, ZMM(), dst, image(load(src))), dst)
	ADDQ(operand.Imm(64), src.Base)
	ADDQ(operand.Imm(64), dst.Base)
	SUBQ(operand.Imm(8), rows)
	JNZ(operand.LabelRef("eightRows"))
	VZEROUPPER()
	RET()

	Label("lastRows")
	present, v := K(), ZMM()
	maskFirst(rows, present)
	VMOVDQU64_Z(src, present, v)
	addMasked(image(v), present, dst)
	VZEROUPPER()
	RET()
}

// addMasked adds some words of v to memory, and touches no other. It spoils v.
func addMasked(v, mask reg.Register, to operand.Mem) {
	VPXORQ_Z(to, v, mask, v)
	VMOVDQU64(v, mask, to)
}

func constantMask(lanes uint32) reg.Register {
	bits, mask := GP32(), K()
	MOVL(operand.U32(lanes), bits)
	KMOVB(bits, mask)
	return mask
}

// maskFirst sets mask to select the first count words of a register.
func maskFirst(count, mask reg.Register) {
	bits := GP64()
	XORL(bits.As32(), bits.As32())
	BTSQ(count, bits)
	DECQ(bits)
	KMOVB(bits.As32(), mask)
}
