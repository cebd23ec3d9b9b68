// This program writes the amd64 kernels. Run it with go generate in the parent
// directory.
//
// The kernels of muladd.go, eliminate.go and multiples.go are written once, over the
// arithmetics of bytes.go, shuffle.go, tower.go and words.go. Two kinds of arithmetic
// have a product that suits them better, in lookup.go and winograd.go. The kernels
// of move.go and transpose.go do no arithmetic.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// block is the unit of a row's width in bytes.
const block = 32

// The kernels' first argument is a table that constants_amd64.go fills.
const (
	constantsType  = "*[2048]byte"
	inversesOffset = 256
)

func main() {
	ConstraintExpr("!purego")
	for _, field := range []arithmetic{&gfni{}, &affine{}, &vclmul{}, pairsOfGFNI(), fivesOfGFNI()} {
		mulAdd(field)
		eliminate(field)
		multiples(field)
	}
	for _, field := range []arithmetic{&nibble{}, &nibbles{}, pairsOfNibbles()} {
		mulAddByTables(field)
		eliminate(field)
		multiples(field)
	}
	mulAddVarTime()
	mulAdd(&clmul{})
	mulAddByWinograd(&wideCLMUL{})
	for _, field := range []arithmetic{&clmul{}, &wideCLMUL{}} {
		eliminateInStrips(field)
		multiples(field)
	}
	copyRowsAVX512()
	moveBits("squeezeBMI2", PEXTQ)
	moveBits("spreadBMI2", PDEPQ)
	for _, size := range []int{1, 2, 8} {
		convertAVX512(size)
		transposeAVX512(size)
	}
	copyRowsAVX2()
	convertAVX2Size2()
	transposeAVX2(1)
	transposeAVX2(2)
	Generate()
}

// An arithmetic emits the instructions that multiply vectors by scalars.
type arithmetic interface {
	layout() layout
	// begin loads what the other methods need from the constants.
	begin(constants operand.Mem)
	// broadcast loads a scalar into every lane of a register of the given size.
	broadcast(scalar operand.Mem, size int) vector
	// multiplier prepares a broadcast scalar for multiplying.
	multiplier(scalar vector) []vector
	// multiply returns one part of a product, which may be unreduced.
	multiply(multiplier []vector, v vector, part int) vector
	// reduce turns a sum of products into scalars.
	reduce(sum []vector) vector
	// invert returns the inverse of a broadcast scalar, broadcast.
	invert(scalar vector) vector
}

// A layout says how an arithmetic fills the registers.
type layout struct {
	name                     string // the end of its kernels' names
	scalarSize, registerSize int    // in bytes
	parts                    int    // the registers that a product takes
	tileRows, tileBlocks     int    // the largest tile of muladd.go, of one, two or four rows
	twoTerms                 bool   // whether the tallest tiles take two terms of their sums at a time
	pivotBlocks              int    // the widest row that elimination holds, as in table_amd64.go
}

// hold returns a function that multiplies v by any number of scalars.
func hold(field arithmetic, v vector) func(multiplier []vector) vector {
	switch f := field.(type) {
	case *tower:
		return f.hold(v)
	case *nibbles:
		digits := f.digits(v)
		return func(multiplier []vector) vector { return lookUp(multiplier, digits) }
	}
	return func(multiplier []vector) vector {
		parts := make([]vector, field.layout().parts)
		for i := range parts {
			parts[i] = field.multiply(multiplier, v, i)
		}
		return field.reduce(parts)
	}
}

// bySize picks an instruction by the size of a scalar.
func bySize[T any](size int, one, two, eight T) T { return map[int]T{1: one, 2: two, 8: eight}[size] }

// local returns size bytes of the function's frame that start a cache line. The
// frame may be large, so the function gets the check that grows the stack.
func local(size int) operand.Mem {
	Attributes(0)
	pointer := GP64()
	LEAQ(AllocLocal(size+64).Offset(63), pointer)
	ANDQ(operand.I8(-64), pointer)
	return at(pointer)
}

// onStack returns an argument as an operand, which saves a register.
func onStack(name string) operand.Mem {
	resolved, err := Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return resolved.Addr
}

// copyOf returns a new register with the given value.
func copyOf(value operand.Op) reg.Register {
	r := GP64()
	MOVQ(value, r)
	return r
}

// addressOf returns a new register that points to the given memory.
func addressOf(memory operand.Mem) reg.Register {
	r := GP64()
	LEAQ(memory, r)
	return r
}

func imm(n int) operand.I32 { return operand.I32(n) }

func at(pointer reg.Register) operand.Mem { return operand.Mem{Base: pointer} }

func to(label string) operand.LabelRef { return operand.LabelRef(label) }
