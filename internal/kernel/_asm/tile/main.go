// This program writes the AVX2 kernels of internal/tile. Run it with go generate
// in that directory, where each kernel's portable twin says what it computes.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The layout of a tile.Scratch, in bytes.
const (
	lines      = 4
	width      = 64
	skew       = 5 * 64
	maxSteps   = 128
	tablesLine = maxSteps*16 + skew
	pairsLine  = maxSteps * 4
	sumsLine   = 32*width + skew
)

func main() {
	ConstraintExpr("!purego")
	lookup()
	dot()
	mapNibbles()
	pairTables()
	addNibbles()
	sliceRows()
	tabulateRows()
	addRows()
	widenBytes()
	addResidues(1)
	addResidues(2)
	Generate()
}

type vector = reg.VecVirtual

// The helpers below emit an instruction whose last operand is a new register, and return that.

func move(instruction func(from, to operand.Op), from operand.Op) vector {
	v := YMM()
	instruction(from, v)
	return v
}

func apply(instruction func(...operand.Op), sources ...operand.Op) vector {
	v := YMM()
	instruction(append(sources, v)...)
	return v
}

func binary(instruction func(a, b, to operand.Op), a, b operand.Op) vector {
	v := YMM()
	instruction(a, b, v)
	return v
}

func load(from operand.Mem) vector { return move(VMOVDQU, from) }

// repeat fills a register with a double word.
func repeat(value reg.Register) vector {
	x := XMM()
	VMOVD(value, x)
	return apply(VPBROADCASTD, x)
}

func lowNibbles() vector {
	mask := GP32()
	MOVL(operand.U32(0x0f0f0f0f), mask)
	return repeat(mask)
}

// nibbles splits each byte of v.
func nibbles(v, mask vector) (low, high vector) {
	return binary(VPAND, mask, v), binary(VPAND, mask, apply(VPSRLW, operand.Imm(4), v))
}

func advance(m operand.Mem, bytes int) { ADDQ(operand.I32(bytes), m.Base) }

// loop ends a kernel with count rounds of body, at least one.
func loop(count reg.Register, body func()) {
	Label("loop")
	body()
	DECQ(count)
	JNZ(operand.LabelRef("loop"))
	VZEROUPPER()
	RET()
}

// A zigzag walks through one step of a block, by halves of a tile.
type zigzag struct {
	operand.Mem
	next, other reg.Register
}

func newZigzag(start operand.Mem, stride reg.Register) zigzag {
	half := GP64()
	MOVQ(operand.U32(width/2), half)
	SUBQ(half, stride)
	return zigzag{start, half, stride}
}

func (z zigzag) advance() {
	ADDQ(z.next, z.Base)
	XCHGQ(z.next, z.other)
}
