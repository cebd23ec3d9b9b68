// Package tile holds the two small kernels in which large matrix products spend
// their time, and the packing that feeds them. It is for public data only.
//
// One factor is packed as a block, which fits the second level of the cache. A
// band of the other factor, four lines wide, then sweeps over it a tile at a time.
// A tile is 64 bytes on each line, and stays in registers for all the steps of its
// sums. In characteristic 2 a step looks up nibbles of the block in a table of the
// band, since any map of four bits is one shuffle. For an odd q a step multiplies
// pairs of 16-bit integers.
//
// The kernels have assembly for AVX2 and NEON, and the packing for AVX2. All have
// portable twins, which give the same bytes.
package tile

import (
	"sync"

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
	skew     = 5 * 64 // keeps the lines of a band in different sets of the cache
)

// A Lookup is the memory of a product in characteristic 2.
type Lookup struct {
	block  [maxTiles * maxSteps * width]byte   // by tile and then by step, a nibble in each byte
	tables [2 * Lines][maxSteps*16 + skew]byte // two bands, by step
	sums   [2 * Lines][maxTiles*width + skew]byte

	tiles, stride int // of the block, and the bytes from one to the next
}

var lookups = sync.Pool{New: func() any { return new(Lookup) }}

// Release gives the memory back, unless l is nil.
func (l *Lookup) Release() {
	if l != nil {
		lookups.Put(l)
	}
}

// newLookup returns memory for a block of that many bytes in each of its steps.
func newLookup(bytes, steps int) *Lookup {
	require(0 < bytes && bytes <= maxTiles*width && 0 < steps && steps <= maxSteps)
	l := lookups.Get().(*Lookup)
	l.tiles, l.stride = ceilDiv(bytes, width), even(steps)*width
	return l
}

// sweepPortable sets the sums of a band, from an even number of steps.
func (l *Lookup) sweepPortable(band, steps int) {
	for line := band * Lines; line < (band+1)*Lines; line++ {
		clear(l.sums[line][:l.tiles*width])
		for tile := range l.tiles {
			sums := l.sums[line][tile*width:][:width]
			for step := range steps {
				table := (*[16]byte)(l.tables[line][16*step:])
				for i, nibble := range l.block[tile*l.stride+step*width:][:width] {
					sums[i] ^= table[nibble&15]
				}
			}
		}
	}
}

// halfAt returns half of a tile, in the given step of the block.
func (l *Lookup) halfAt(i, step int) []byte { return l.block[i/2*l.stride+step*width+i%2*half:][:half] }

func require(fits bool) {
	if !fits {
		panic("tile: a block is empty or too large")
	}
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }
func even(n int) int       { return n + n&1 }
