package gf2

import (
	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/internal/tile"
)

// AddProduct adds ab to m, which shares no bit with either. It is quickest while a
// is at most [tile.BitRows] by [tile.BitDepth], to which package dense cuts it.
func (m *Matrix) AddProduct(a, b *Matrix) {
	require(a.cols == b.rows && m.rows == a.rows && m.cols == b.cols, "the shapes in a product do not match")
	if m.rows == 0 || a.cols == 0 {
		return
	}
	packed := a.pack(b.cols)
	for s := range m.strips() {
		a.addTimes(m.strip(s), b.strip(s), m.cols-64*s, packed)
	}
	packed.Release()
}

// pack prepares m as the left factor of strips that have so many columns in all.
// It returns nil unless that pays.
func (m *Matrix) pack(cols int) *tile.Lookup {
	if cols <= 0 || m.rows > tile.BitRows || m.cols > tile.BitDepth {
		return nil
	}
	// GFNI is quicker than any lookup, and NEON packs in Go.
	if tier == kernel.AVX2 && m.rows >= 32 && m.rows*m.cols >= 2048/Words(cols) ||
		tier == kernel.NEON && min(m.rows, m.cols, cols) >= 256 {
		return tile.PackBits(m.words, m.stride, m.rows, m.cols)
	}
	return nil
}

// addTimes adds to the strip dst the product of m, packed or not, and the strip b,
// which has at most cols columns.
func (m *Matrix) addTimes(dst, b []uint64, cols int, packed *tile.Lookup) {
	if packed != nil {
		packed.AddBits(dst, b, cols)
		return
	}
	for k := range m.strips() {
		mulAdd(dst, m.strip(k), b[64*k:min(64*k+64, len(b))], cols)
	}
}

// mulAddPortable adds the product ab to dst, where a and dst are strips of the same
// height, or the same strip. b has from 1 to 64 rows, and those it lacks count as
// zeros. It is the method of the Four Russians: it tabulates the sums of every four
// or eight rows of b, whichever the height repays.
func mulAddPortable(dst, a, b []uint64) {
	var spare block
	if len(dst) < 256 {
		mulAddByNibbles(dst, a, blockAt(b, &spare))
	} else {
		mulAddByBytes(dst, a, blockAt(b, &spare))
	}
}

// tabulateSums sets sums[i] to the sum of the rows that the bits of i select.
func tabulateSums(sums, rows []uint64) {
	for bit, row := range rows {
		without, with := sums[:1<<bit], sums[1<<bit:][:1<<bit]
		for i, sum := range without {
			with[i] = sum ^ row
		}
	}
}

func mulAddByNibbles(dst, a []uint64, b *block) {
	var sums [16][16]uint64
	for k := range sums {
		tabulateSums(sums[k][:], b[4*k:][:4])
	}
	for i, x := range a[:len(dst)] {
		var sum uint64
		for k := 0; k <= 12 && x != 0; k, x = k+4, x>>16 {
			sum ^= sums[k][x&15] ^ sums[k+1][x>>4&15] ^ sums[k+2][x>>8&15] ^ sums[k+3][x>>12&15]
		}
		dst[i] ^= sum
	}
}

func mulAddByBytes(dst, a []uint64, b *block) {
	var sums [8][256]uint64
	for k := range sums {
		tabulateSums(sums[k][:], b[8*k:][:8])
	}
	for i, x := range a[:len(dst)] {
		dst[i] ^= sums[0][byte(x)] ^ sums[1][byte(x>>8)] ^ sums[2][byte(x>>16)] ^ sums[3][byte(x>>24)] ^
			sums[4][byte(x>>32)] ^ sums[5][byte(x>>40)] ^ sums[6][byte(x>>48)] ^ sums[7][x>>56]
	}
}
