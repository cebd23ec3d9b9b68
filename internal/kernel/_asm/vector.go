package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A vector is a register of 16, 32 or 64 bytes.
type vector = reg.Register

func newVector(size int) vector { return resize(ZMM(), size) }

// resize returns the same register under the name that has the given size.
func resize(v vector, size int) vector {
	switch v := v.(reg.Vec); size {
	case 16:
		return v.AsX()
	case 32:
		return v.AsY()
	default:
		return v.AsZ()
	}
}

func sizeOf(v vector) int { return int(v.Size()) }

// A piece is the part of a row that one register holds.
type piece struct{ offset, size int }

// split covers some blocks with registers, the largest first.
func split(blocks, registerSize int) (pieces []piece) {
	for offset := 0; offset < blocks*block; offset += registerSize {
		pieces = append(pieces, piece{offset, min(registerSize, blocks*block-offset)})
	}
	return pieces
}

// An encoding picks between the two spellings of the plainest instructions.
// Only AVX-512's can name 64 bytes or the upper 16 registers.
type encoding struct{ avx512 bool }

func encodingOf(field arithmetic) encoding {
	registerSize, _, _ := field.tiling()
	return encoding{registerSize == 64}
}

func (e encoding) move(from, to operand.Op) {
	if e.avx512 {
		VMOVDQU64(from, to)
	} else {
		VMOVDQU(from, to)
	}
}

// add adds from to sum.
func (e encoding) add(from operand.Op, sum vector) {
	if e.avx512 {
		VPXORQ(from, sum, sum)
	} else {
		VPXOR(from, sum, sum)
	}
}

func zero(size int) vector {
	v := newVector(size)
	VXORPS(v, v, v) // the one spelling that avo knows to read nothing, at every size
	return v
}

func (e encoding) load(row operand.Mem, pieces []piece) (vectors []vector) {
	for _, p := range pieces {
		v := newVector(p.size)
		e.move(row.Offset(p.offset), v)
		vectors = append(vectors, v)
	}
	return vectors
}

// addTo adds v to the memory at dst, and spoils v.
func (e encoding) addTo(dst operand.Mem, v vector) {
	e.add(dst, v)
	e.move(v, dst)
}

// repeat returns a register with word in each group of eight bytes.
func repeat(word uint64, size int) vector {
	scalar, low, v := GP64(), XMM(), newVector(size)
	MOVQ(operand.U64(word), scalar)
	VMOVQ(scalar, low)
	VPBROADCASTQ(low, v)
	return v
}
