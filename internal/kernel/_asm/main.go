// This program writes the amd64 kernels. Run it with go generate in the parent
// directory.
//
// There are three loops: muladd.go, eliminate.go and transpose.go. The first two
// are written once, over the arithmetic of bytes.go and words.go.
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
	constantsType  = "*[512]byte"
	inversesOffset = 256
)

func main() {
	ConstraintExpr("!purego")
	for _, field := range []byteArithmetic{&gfni{}, &affine{}, &shuffle{nibbles: 1}, &shuffle{nibbles: 2}} {
		mulAdd(field)
		eliminate(field)
	}
	mulAdd(&clmul{size: 64})
	mulAdd(&clmul{size: 16})
	transpose()
	Generate()
}

// An arithmetic emits the instructions that multiply vectors by scalars.
type arithmetic interface {
	// name ends the names of its kernels.
	name() string
	// tiling gives the largest register in bytes, and the tiles of a product
	// that fit in the registers: their most blocks, and their numbers of rows.
	tiling() (registerSize, blocks int, rows []int)
	// begin loads what the other methods need from the constants.
	begin(constants operand.Mem)
	// broadcast loads a scalar into every lane of a register of the given size.
	broadcast(scalar operand.Mem, size int) vector
	// multiplier prepares a broadcast scalar for multiplying.
	multiplier(scalar vector) []vector
	// multiply returns a product, which may be unreduced and in several parts.
	multiply(multiplier []vector, v vector) []vector
	// parts is the number of those parts.
	parts() int
	// reduce turns a sum of products into scalars.
	reduce(sum []vector) vector
}

// argument loads an argument of the current function.
func argument(name string) reg.Register { return Load(Param(name), GP64()) }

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

func at(pointer reg.Register) operand.Mem { return operand.Mem{Base: pointer} }

func to(label string) operand.LabelRef { return operand.LabelRef(label) }
