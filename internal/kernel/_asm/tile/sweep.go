package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"

	"github.com/ranksign/ranksign/internal/kernel/_asm/emit"
)

func lookup() {
	emit.Kernel("lookupAVX2", "func(sums, band, block *byte, steps, tiles, stride int)")
	sweep(16, tablesLine, VBROADCASTI128, VPSHUFB, VPXOR)
}

func dot() {
	emit.Kernel("dotAVX2", "func(sums *int32, band, block *int16, steps, tiles, stride int)")
	broadcast := func(from, to operand.Op) { VPBROADCASTD(from, to) }
	sweep(4, pairsLine, broadcast, VPMADDWD, func(a, b, to operand.Op) { VPADDD(a, b, to) })
}

// lag is the number of products that are started before an earlier one is added.
// Only half of the vector units can multiply, and a sum that came sooner would
// often take one of those.
const lag = 2

// sweep writes a loop over tiles, each of which stays in eight registers while it
// takes two steps at a time. A step of the band has size bytes on each line.
func sweep(size, line int, broadcast func(from, to operand.Op), multiply func(...operand.Op), add func(a, b, to operand.Op)) {
	sums, band, block := emit.Pointer("sums"), emit.Pointer("band"), emit.Pointer("block")
	steps, stride := emit.Argument("steps"), emit.Argument("stride")
	IMUL3Q(operand.Imm(uint64(size)), steps, steps)
	ADDQ(band.Base, steps)
	loop(emit.Argument("tiles"), func() {
		var tile [2 * lines]vector
		for i := range tile {
			tile[i] = YMM()
			VPXOR(tile[i], tile[i], tile[i])
		}
		left, right := operand.Mem{Base: GP64()}, operand.Mem{Base: GP64()}
		MOVQ(band.Base, left.Base)
		MOVQ(block.Base, right.Base)

		emit.AlignLoop()
		Label("steps")
		var products []vector
		added := 0
		addAllBut := func(count int) {
			for ; added < len(products)-count; added++ {
				add(products[added], tile[added%len(tile)], tile[added%len(tile)])
			}
		}
		for step := range 2 {
			first, second := load(right.Offset(step*width)), load(right.Offset(step*width+32))
			for i := range lines {
				factor := move(broadcast, left.Offset(i*line+step*size))
				products = append(products, apply(multiply, first, factor), apply(multiply, second, factor))
				addAllBut(lag)
			}
		}
		addAllBut(0)
		advance(left, 2*size)
		advance(right, 2*width)
		CMPQ(left.Base, steps)
		JNE(operand.LabelRef("steps"))

		for i, sum := range tile {
			VMOVDQU(sum, sums.Offset(i/2*sumsLine+i%2*32))
		}
		advance(sums, width)
		ADDQ(stride, block.Base)
	})
}
