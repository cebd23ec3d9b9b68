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
func (l layout) split(blocks int) (pieces []piece) {
	for offset := 0; offset < blocks*block; offset += l.registerSize {
		pieces = append(pieces, piece{offset, min(l.registerSize, blocks*block-offset)})
	}
	return pieces
}

// avx512 picks between the two spellings of the plainest instructions. Only
// AVX-512's can name 64 bytes or the upper 16 registers.
func (l layout) avx512() bool { return l.registerSize == 64 }

func (l layout) move(from, to operand.Op) {
	if l.avx512() {
		VMOVDQU64(from, to)
	} else {
		VMOVDQU(from, to)
	}
}

// add adds from to sum.
func (l layout) add(from operand.Op, sum vector) {
	if l.avx512() {
		VPXORQ(from, sum, sum)
	} else {
		VPXOR(from, sum, sum)
	}
}

func (l layout) or(x, y, result vector) {
	if l.avx512() {
		VPORQ(x, y, result)
	} else {
		VPOR(x, y, result)
	}
}

// isZero returns a mask, for choose, of whether a broadcast scalar is zero.
func (l layout) isZero(scalar vector) reg.Register {
	if l.avx512() {
		mask := K()
		VPTESTNMQ(scalar, scalar, mask)
		return mask
	}
	mask := zero(sizeOf(scalar))
	VPCMPEQQ(scalar, mask, mask)
	return mask
}

func (l layout) choose(mask reg.Register, ifSet operand.Op, ifClear, result vector) {
	if l.avx512() {
		VPBLENDMQ(ifSet, ifClear, mask, result)
	} else {
		VPBLENDVB(mask, ifSet, ifClear, result)
	}
}

// total returns the sum of count terms, each made only when it is added. It
// spoils the last.
func (l layout) total(count int, term func(i int) vector) vector {
	sum := term(count - 1)
	for i := count - 2; i >= 0; i-- {
		if i > 0 && l.avx512() {
			VPTERNLOGQ(operand.Imm(0x96), term(i), term(i-1), sum)
			i--
		} else {
			l.add(term(i), sum)
		}
	}
	return sum
}

func zero(size int) vector {
	v := newVector(size)
	VXORPS(v, v, v) // the one spelling that avo knows to read nothing, at every size
	return v
}

func zeros(count, size int) (vectors []vector) {
	for range count {
		vectors = append(vectors, zero(size))
	}
	return vectors
}

func (l layout) load(row operand.Mem, pieces []piece) (vectors []vector) {
	for _, p := range pieces {
		v := newVector(p.size)
		l.move(row.Offset(p.offset), v)
		vectors = append(vectors, v)
	}
	return vectors
}

// addTo adds v to the memory at dst, and spoils v.
func (l layout) addTo(dst operand.Mem, v vector) {
	l.add(dst, v)
	l.move(v, dst)
}

// repeat returns a register with word in each group of eight bytes.
func repeat(word uint64, size int) vector {
	return spread(copyOf(operand.U64(word)), size)
}

// spread is repeat for a word in a register.
func spread(word reg.Register, size int) vector {
	low, v := XMM(), newVector(size)
	VMOVQ(word, low)
	VPBROADCASTQ(low, v)
	return v
}

// An instruction is any of avo's that has a result.
type instruction interface {
	func(...operand.Op) | func(a, b operand.Op) | func(a, b, c operand.Op) | func(a, b, c, d operand.Op)
}

// apply emits an instruction whose last operand is a new register of one block, and returns that.
func apply[I instruction](emit I, sources ...operand.Op) vector {
	result := YMM()
	switch emit := any(emit).(type) {
	case func(...operand.Op):
		emit(append(sources, result)...)
	case func(a, b operand.Op):
		emit(sources[0], result)
	case func(a, b, c operand.Op):
		emit(sources[0], sources[1], result)
	case func(a, b, c, d operand.Op):
		emit(sources[0], sources[1], sources[2], result)
	}
	return result
}

func loadBlock(from operand.Mem) vector   { return apply(VMOVDQU, from) }
func inBothLanes(from operand.Mem) vector { return apply(VBROADCASTI128, from) }
func xor(x operand.Op, y vector) vector   { return apply(VPXOR, x, y) }
