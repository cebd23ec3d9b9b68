package tile

import (
	"math/bits"
	"sync"
)

// The largest right factor of a product of integers.
const (
	DotDepth = 2 * maxSteps
	DotCols  = maxTiles * tileCols
)

const tileCols = width / 4

// A Dot is the memory of a product of integers. The left factor's lie from 0 to
// 255 and the right factor's have 16 bits, so no sum is over 255 * 2^15 * 256 in
// size. That leaves 2^23 to spare in an int32.
type Dot struct {
	block [DotDepth * DotCols]int16 // by tile, by pair of rows, by column, and then by row

	// Band holds some rows of the left factor, and Sums their products after Sweep.
	Band [Lines][DotDepth]int16
	Sums [Lines][DotCols + skew/4]int32

	// Words and Row are room for the caller to prepare a row in.
	Words [DotCols]uint64
	Row   [DotCols]int16

	tiles, steps int
}

var dots = sync.Pool{New: func() any { return new(Dot) }}

// NewDot returns memory for a right factor of the given shape.
func NewDot(depth, cols int) *Dot {
	require(0 < depth && depth <= DotDepth && 0 < cols && cols <= DotCols)
	d := dots.Get().(*Dot)
	d.tiles, d.steps = ceilDiv(cols, tileCols), even(ceilDiv(depth, 2))
	for line := range d.Band {
		clear(d.Band[line][depth : 2*d.steps])
	}
	return d
}

// Release gives the memory back.
func (d *Dot) Release() { dots.Put(d) }

// SetRow sets row k of the right factor.
func (d *Dot) SetRow(k int, row *[DotCols]int16) {
	for tile := range d.tiles {
		dst := (*[2*tileCols - 1]int16)(d.block[(tile*d.steps+k/2)*2*tileCols+k%2:])
		for j, x := range (*[tileCols]int16)(row[tile*tileCols:]) {
			dst[2*j] = x
		}
	}
}

// Unsigned is an integer that holds a scalar of an odd field.
type Unsigned interface{ uint8 | uint16 | uint32 }

func sizeOf[T Unsigned]() int { return bits.Len64(uint64(^T(0))) / 8 }

// SetLine sets a line of the band to the bytes of some integers, the lowest of each
// first. They are in a matrix whose rows lie stride integers apart.
func SetLine[T Unsigned](d *Dot, line int, row []T, stride int) {
	dst, size := d.Band[line][:], sizeOf[T]()
	for k := widenBytes(dst, row, stride); k < len(row); k++ {
		for i := range size {
			dst[k*size+i] = int16(byte(row[k] >> (8 * i)))
		}
	}
}

func (d *Dot) sweepPortable() {
	for line := range d.Sums {
		clear(d.Sums[line][:d.tiles*tileCols])
		for tile := range d.tiles {
			for step := range d.steps {
				for i, x := range d.block[(tile*d.steps+step)*2*tileCols:][:2*tileCols] {
					d.Sums[line][tile*tileCols+i/2] += int32(d.Band[line][2*step+i%2]) * int32(x)
				}
			}
		}
	}
}
