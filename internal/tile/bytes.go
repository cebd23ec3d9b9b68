package tile

import (
	"encoding/binary"

	"github.com/ranksign/ranksign/internal/kernel"
)

// Over a field with a byte for each scalar, the block is the right factor. A table
// gives a nibble for each of two rows of the left factor, so a band is eight rows.

// The largest right factor over such a field.
const (
	ByteDepth = maxSteps
	ByteCols  = maxTiles * width
)

// A Term is one of the parts whose sum is the product ab of two bytes:
// Out[Tables[a][In(b)]]. All three maps are linear over GF(2), and give a nibble
// but for the last.
type Term struct {
	In     [2][16]byte // of b's low nibble, and of its high one
	Tables [256][16]byte
	Out    [16]byte
}

// AddBytes adds the product ab to c, on the terms of [kernel.Field.MulAdd], but
// no rows overlap.
func AddBytes(c, a, b *kernel.Matrix, terms []Term) {
	l, padded := newLookup(b.Cols, b.Rows), kernel.Padded(b.Cols)
	defer l.Release()
	row := func(m *kernel.Matrix, i, length int) []byte {
		if i >= m.Rows {
			return l.sums[Lines][:length] // The second band is idle, and takes what is not wanted.
		}
		return m.Data[i*m.Stride:][:length]
	}
	steps := even(b.Rows)
	for line := range Lines {
		clear(l.tables[line][16*b.Rows : 16*steps])
	}
	for t := range terms {
		term := &terms[t]
		for step := range b.Rows {
			l.mapNibbles(step, row(b, step, padded), &term.In)
		}
		for top := 0; top < c.Rows; top += 2 * Lines {
			for line := range Lines {
				l.pairTables(line, row(a, top+2*line, a.Cols), row(a, top+2*line+1, a.Cols), &term.Tables, 2*Lines*a.Stride)
			}
			l.sweep(0, steps)
			for line := range Lines {
				l.addNibbles(row(c, top+2*line, padded), row(c, top+2*line+1, padded), line, &term.Out, 2*Lines*c.Stride)
			}
		}
	}
}

// mapNibblesPortable writes one step of the block, from whole halves of tiles.
func (l *Lookup) mapNibblesPortable(step int, row []byte, by *[2][16]byte) {
	for i := range len(row) / half {
		dst := l.halfAt(i, step)
		for j, x := range row[i*half:][:half] {
			dst[j] = by[0][x&15] ^ by[1][x>>4]
		}
	}
}

// pairTablesPortable writes one line of the band, with the first row in the low nibbles.
func (l *Lookup) pairTablesPortable(line int, first, second []byte, tables *[256][16]byte) {
	le := binary.LittleEndian
	for step, x := range first {
		dst, low, high := l.tables[line][16*step:][:16], &tables[x], &tables[second[step]]
		le.PutUint64(dst, le.Uint64(low[:])|le.Uint64(high[:])<<4)
		le.PutUint64(dst[8:], le.Uint64(low[8:])|le.Uint64(high[8:])<<4)
	}
}

// addNibblesPortable adds one line of the sums to its two rows.
func (l *Lookup) addNibblesPortable(first, second []byte, line int, by *[16]byte) {
	for j, sum := range l.sums[line][:len(first)] {
		first[j] ^= by[sum&15]
		second[j] ^= by[sum>>4]
	}
}
