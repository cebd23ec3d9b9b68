package tile

// Over GF(2) a matrix is strips of 64 columns, with a word for each row. The block
// is the left factor: a byte stands for four columns of one row. A table stands for
// four rows and eight columns of the right factor, so a strip of it is two bands.

// The largest left factor over GF(2).
const (
	BitRows  = maxTiles * width
	BitDepth = 4 * maxSteps
)

// PackBits packs a left factor, whose strips lie stride words apart.
func PackBits(words []uint64, stride, rows, depth int) *Lookup {
	strips := ceilDiv(depth, 64)
	l, whole := newLookup(rows, 16*strips), rows/half
	for s := range strips {
		strip := words[s*stride:][:rows]
		l.sliceRows(0, 16*s, strip[:whole*half])
		if rest := strip[whole*half:]; len(rest) > 0 {
			var padded [half]uint64
			copy(padded[:], rest)
			l.sliceRows(whole, 16*s, padded[:])
		}
	}
	return l
}

// AddBits adds to the strip dst the product of what [PackBits] packed and the strip
// b, which has bits in its first cols columns only. Rows that b lacks count as zeros.
func (l *Lookup) AddBits(dst, b []uint64, cols int) {
	steps := 2 * ceilDiv(len(b), 8)
	require(len(dst) <= l.tiles*width && 0 < steps && steps*width <= l.stride)
	l.tabulateRows(0, b[:len(b)&^7])
	if rest := b[len(b)&^7:]; len(rest) > 0 {
		var padded [8]uint64
		copy(padded[:], rest)
		l.tabulateRows(steps-2, padded[:])
	}
	l.sweep(0, steps)
	if cols > 8*Lines {
		l.sweep(1, steps)
	} else {
		for line := range Lines {
			clear(l.sums[Lines+line][:l.tiles*width])
		}
	}
	whole := len(dst) / half
	l.addRows(dst[:whole*half], 0)
	if rest := dst[whole*half:]; len(rest) > 0 {
		var padded [half]uint64
		copy(padded[:], rest)
		l.addRows(padded[:], whole)
		copy(rest, padded[:])
	}
}

// place returns the byte of half a tile that stands for one of its 32 rows. The
// order is what AVX2 makes, which moves bytes only within lanes of 16.
func place(row int) int { return row&2<<3 | row>>2&7<<1 | row&1 }

// sliceRowsPortable writes 16 steps of whole halves of tiles, from the first on.
func (l *Lookup) sliceRowsPortable(first, step int, rows []uint64) {
	for i, word := range rows {
		at := l.halfAt(first+i/half, step)[place(i):]
		for k := range 16 {
			at[:cap(at)][k*width] = byte(word >> (4 * k) & 15)
		}
	}
}

// tabulateRowsPortable writes a step of both bands for every four rows.
func (l *Lookup) tabulateRowsPortable(step int, rows []uint64) {
	for ; len(rows) > 0; step, rows = step+1, rows[4:] {
		for nibble := range 16 {
			var sum uint64
			for bit, row := range rows[:4] {
				sum ^= row & -uint64(nibble>>bit&1)
			}
			for line := range l.tables {
				l.tables[line][16*step+nibble] = byte(sum >> (8 * line))
			}
		}
	}
}

// addRowsPortable adds whole halves of tiles of the sums, from the first on.
func (l *Lookup) addRowsPortable(rows []uint64, first int) {
	for i := range rows {
		at := (first+i/half)*half + place(i)
		for line := range l.sums {
			rows[i] ^= uint64(l.sums[line][at]) << (8 * line)
		}
	}
}
