package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

// interleave mixes the bytes of the registers whose numbers differ in the given
// bit. Within a lane, that bit becomes the lowest of a byte's position, and the
// highest of the position takes its place.
func interleave(v *[8]vector, bit int) {
	for i, low := range *v {
		if i&bit == 0 {
			high := v[i|bit]
			v[i], v[i|bit] = apply(VPUNPCKLBW, high, low), apply(VPUNPCKHBW, high, low)
		}
	}
}

// sliceRows starts with byte (c2 c1 c0) of word w of a lane in register (r2 r1 r0).
// It ends with that byte at position (r2 r1 r0 w) of register (c0 c2 c1).
func sliceRows() {
	emit.Kernel("sliceRowsAVX2", "func(block *byte, rows *uint64, halves, stride int)")
	dst, src, mask := newZigzag(emit.Pointer("block"), emit.Argument("stride")), emit.Pointer("rows"), lowNibbles()
	loop(emit.Argument("halves"), func() {
		var v [8]vector
		for i := range v {
			v[i] = load(src.Offset(32 * i))
		}
		for _, bit := range []int{4, 2, 1, 4} {
			interleave(&v, bit)
		}
		for c := range v {
			low, high := nibbles(v[c>>1|c&1<<2], mask)
			VMOVDQU(low, dst.Offset(2*c*width))
			VMOVDQU(high, dst.Offset((2*c+1)*width))
		}
		advance(src, 256)
		dst.advance()
	})
}

// addRows goes back, from position (r2 r1 r0 w) of line (c2 c1 c0).
func addRows() {
	emit.Kernel("addRowsAVX2", "func(rows *uint64, sums *byte, halves int)")
	dst, sums := emit.Pointer("rows"), emit.Pointer("sums")
	loop(emit.Argument("halves"), func() {
		var v [8]vector
		for c := range v {
			v[c] = load(sums.Offset(c * sumsLine))
		}
		for _, bit := range []int{4, 2, 1} {
			interleave(&v, bit)
		}
		for i := range v {
			VMOVDQU(binary(VPXOR, dst.Offset(32*i), v[i]), dst.Offset(32*i))
		}
		advance(dst, 256)
		advance(sums, 32)
	})
}

// shuffles declares count operands of VPSHUFB, the same in both lanes, given the
// source of each of their bytes.
func shuffles(name string, count int, source func(k, i int) int) operand.Mem {
	address := GLOBL(name, RODATA|NOPTR)
	for word := range 4 * count {
		var value operand.U64
		for i := range 8 {
			value |= operand.U64(source(word/4, word%2*8+i)) << (8 * i)
		}
		DATA(8*word, value)
	}
	return address
}

// tabulateRows takes four rows in each lane. For four bytes of them at a time, it
// makes the four sums of the first two rows, and of the last two. Each entry of a
// table is one of those plus one of these.
func tabulateRows() {
	const zero = 0x80
	// Number 2h + w puts half h of word w in the double words whose bit w is set.
	terms := shuffles("terms", 4, func(k, i int) int {
		if i/4>>(k%2)&1 == 0 {
			return zero
		}
		return k%2*8 + k/2*4 + i%4
	})
	// Number 2c + p takes byte c of the sum that bits 2p and 2p + 1 of an entry select.
	entries := shuffles("entries", 8, func(k, i int) int { return i>>(k%2*2)&3*4 + k/2 })

	emit.Kernel("tabulateRowsAVX2", "func(tables *byte, rows *uint64, groups int)")
	dst, src := emit.Pointer("tables"), emit.Pointer("rows")
	var entry [8]vector
	for k := range entry {
		entry[k] = load(entries.Offset(32 * k))
	}
	loop(emit.Argument("groups"), func() {
		var pairs [2]vector
		for p := range pairs {
			pairs[p] = YMM()
			VMOVDQU(src.Offset(16*p), pairs[p].AsX())
			VINSERTI128(operand.Imm(1), src.Offset(32+16*p), pairs[p], pairs[p])
		}
		for h := range 2 {
			var sums [2]vector
			for p, pair := range pairs {
				sums[p] = binary(VPXOR, apply(VPSHUFB, terms.Offset(64*h), pair), apply(VPSHUFB, terms.Offset(64*h+32), pair))
			}
			for c := range 4 {
				table := binary(VPXOR, apply(VPSHUFB, entry[2*c], sums[0]), apply(VPSHUFB, entry[2*c+1], sums[1]))
				VMOVDQU(table, dst.Offset((4*h+c)*tablesLine))
			}
		}
		advance(src, 64)
		advance(dst, 32)
	})
}
