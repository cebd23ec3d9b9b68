// Package tile holds the two small kernels in which large matrix products spend
// their time, and the packing that feeds them. It is for public data only.
//
// One factor is packed as a block, which fits the second level of the cache. A
// band of the other factor, four lines wide, then sweeps over it a tile at a time.
// A tile is 64 bytes on each line, and stays in registers for all the steps of its
// sums. Over GF(2) a step looks up nibbles of the block in a table of the
// band, since any map of four bits is one shuffle. For an odd q a step multiplies
// pairs of 16-bit integers.
//
// The kernels have assembly for AVX2 and NEON, and the packing for AVX2. All have
// portable twins, which give the same bytes.
package tile

import (
	"github.com/ranksign/ranksign/internal/kernel"
)

// tier is the family of kernels in use. Only tests change it.
var tier = kernel.BestTier()

// The generator and the NEON kernels know these sizes too.
const (
	// Lines is the number of lines in a band.
	Lines = 4

	width    = 64 // the bytes of a tile, on one line or in one step
	half     = width / 2
	maxSteps = 128
	maxTiles = 32
)

func require(fits bool) {
	if !fits {
		panic("tile: a block is empty or too large")
	}
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }
