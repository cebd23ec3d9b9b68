// This program writes the amd64 kernels of internal/gf2. Run it with go generate
// in that directory, where each kernel's portable twin says what it computes.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// unrolledWords is the longest element that has a product of its own.
const unrolledWords = 3

func main() {
	ConstraintExpr("!purego")
	tables := newBlockTables()
	mulAddAVX512(tables)
	mulAddNarrowAVX512(tables)
	transposeAVX512(tables)
	addBitsAVX512()
	mulAddAVX2()
	addBitsAVX2()
	transposeAVX2()
	exchange("AVX512", clearAVX512)
	exchange("AVX2", clearAVX2)
	polynomialProduct()
	for words := 1; words <= unrolledWords; words++ {
		fieldProduct(words)
		addScaledAVX512(words)
	}
	for _, w := range widths {
		for words := 1; words <= unrolledWords; words++ {
			w.addScaled(words)
		}
		w.spread()
	}
	transform()
	Generate()
}

// apply emits an instruction whose last operand is a new register, and returns that.
func apply(instruction func(...operand.Op), result reg.VecVirtual, sources ...operand.Op) reg.VecVirtual {
	instruction(append(sources, result)...)
	return result
}
