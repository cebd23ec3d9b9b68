// Package emit holds what the programs that write assembly with avo have in common.
package emit

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// Kernel starts a function that keeps none of its pointers.
func Kernel(name, signature string) {
	build.TEXT(name, build.NOSPLIT, signature)
	build.Pragma("noescape")
}

// Argument loads an argument of the current function.
func Argument(name string) reg.Register { return build.Load(build.Param(name), build.GP64()) }

// Pointer returns the memory that an argument points to.
func Pointer(name string) operand.Mem { return operand.Mem{Base: Argument(name)} }

// AlignLoop keeps a short loop within one line of the instruction cache.
func AlignLoop() {
	build.Instruction(&ir.Instruction{Opcode: "PCALIGN", Operands: []operand.Op{operand.Imm(64)}})
}
