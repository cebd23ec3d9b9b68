package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// A register holds eight rows of 64 bits, which are eight blocks of 8 by 8.
// GF2P8AFFINEQB multiplies blocks, but wants each in a word of its own, and so
// VPERMB gathers the blocks before it and scatters them afterwards.

// blockTables are byte permutations, and operands that make GF2P8AFFINEQB a transposition.
type blockTables struct {
	gather, gatherUpsideDown   operand.Mem // gather is its own inverse
	identity, mirroredIdentity operand.Mem
}

func newBlockTables() (t blockTables) {
	t.gather = table("gather", func(word, i int) int { return 8*i + word })
	t.gatherUpsideDown = table("gatherUpsideDown", func(word, i int) int { return 8*(7-i) + word })
	t.identity = table("identity", func(_, i int) int { return 1 << i })
	t.mirroredIdentity = table("mirroredIdentity", func(_, i int) int { return 0x80 >> i })
	return t
}

// table declares 64 bytes, given byte i of each word.
func table(name string, entry func(word, i int) int) operand.Mem {
	address := GLOBL(name, RODATA|NOPTR)
	for word := range 8 {
		var value operand.U64
		for i := range 8 {
			value |= operand.U64(entry(word, i)) << (8 * i)
		}
		DATA(8*word, value)
	}
	return address
}

func load(from operand.Mem) reg.VecVirtual { return apply(VMOVDQU64, ZMM(), from) }

func permute(v operand.Op, indices reg.VecVirtual) reg.VecVirtual {
	return apply(VPERMB, ZMM(), v, indices)
}

// affine multiplies each byte of v by the matrix in the same word of matrices.
func affine(v, matrices reg.VecVirtual) reg.VecVirtual {
	return apply(VGF2P8AFFINEQB, ZMM(), operand.Imm(0), matrices, v)
}

// xorOfThree is a truth table for VPTERNLOGQ.
const xorOfThree = operand.U8(0x96)

func mulAddAVX512(t blockTables) {
	emit.Kernel("mulAddAVX512", "func(dst, a *uint64, b *[64]uint64, rows int)")
	dst, a, b, rows := emit.Pointer("dst"), emit.Pointer("a"), emit.Pointer("b"), emit.Argument("rows")
	gather, upsideDown, mirrored := load(t.gather), load(t.gatherUpsideDown), load(t.mirroredIdentity)

	Comment("Turn b's blocks into matrices, and make the permutations that repeat one block of a.")
	var matrices, repeat [8]reg.VecVirtual
	for k := range 8 {
		matrices[k] = affine(mirrored, permute(b.Offset(64*k), upsideDown))
		repeat[k] = apply(VPBROADCASTQ, ZMM(), t.gather.Offset(8*k))
	}
	addEachGroup(dst, a, rows, func(v reg.VecVirtual) reg.VecVirtual {
		term := func(k int) reg.VecVirtual { return affine(permute(v, repeat[k]), matrices[k]) }
		sum := apply(VPXORQ, ZMM(), term(0), term(1))
		for k := 2; k < 8; k += 2 {
			VPTERNLOGQ(xorOfThree, term(k), term(k+1), sum)
		}
		return permute(sum, gather)
	})
}

// mulAddNarrowAVX512 writes the product for a b of eight columns, whose blocks fit one register.
func mulAddNarrowAVX512(t blockTables) {
	emit.Kernel("mulAddNarrowAVX512", "func(dst, a *uint64, b *[64]uint64, rows int)")
	b, firstBlock := emit.Pointer("b"), apply(VPBROADCASTQ, ZMM(), t.gatherUpsideDown)
	blocks := permute(b, firstBlock)
	for k := 1; k < 8; k++ {
		VALIGNQ(operand.Imm(1), blocks, permute(b.Offset(64*k), firstBlock), blocks)
	}
	gather, mirrored, lowByte := load(t.gather), load(t.mirroredIdentity), GP64()
	MOVQ(operand.U32(0xff), lowByte)
	matrices, parities := affine(mirrored, blocks), broadcastWord(lowByte)
	addEachGroup(emit.Pointer("dst"), emit.Pointer("a"), emit.Argument("rows"), func(v reg.VecVirtual) reg.VecVirtual {
		terms := permute(affine(permute(v, gather), matrices), gather)
		// A word's bytes add up to the parities of its transpose.
		return affine(parities, affine(mirrored, terms))
	})
}

func transposeAVX512(t blockTables) {
	emit.Kernel("transposeAVX512", "func(dst, src *[64]uint64)")
	dst, src := emit.Pointer("dst"), emit.Pointer("src")
	gather, upsideDown, identity := load(t.gather), load(t.gatherUpsideDown), load(t.identity)

	Comment("Transpose each block in its place.")
	var rows [8]reg.VecVirtual
	for k := range rows {
		rows[k] = permute(affine(identity, permute(src.Offset(64*k), upsideDown)), gather)
	}
	Comment("Swap squares of 4, 2 and 1 blocks across the diagonal.")
	for size, left := 4, uint64(1<<32-1); size > 0; size, left = size/2, left^left<<(4*size) {
		word, shift := GP64(), operand.Imm(uint64(8*size))
		MOVQ(operand.U64(left), word)
		mask := apply(VPBROADCASTQ, ZMM(), word)
		for k, upper := range rows {
			if k&size == 0 {
				lower := rows[k+size]
				difference := apply(VPXORQ, ZMM(), lower, apply(VPSRLQ, ZMM(), shift, upper))
				VPANDQ(mask, difference, difference)
				VPXORQ(difference, lower, lower)
				VPXORQ(apply(VPSLLQ, ZMM(), shift, difference), upper, upper)
			}
		}
	}
	for k, v := range rows {
		VMOVDQU64(v, dst.Offset(64*k))
	}
	VZEROUPPER()
	RET()
}
