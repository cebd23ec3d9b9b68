package gf2

import (
	"math/bits"
	"slices"
	"unsafe"
)

// groupRows is the number of rows that the kernel of elimination takes at a time.
const groupRows = 8

// wholeGroups rounds up to a multiple of groupRows, which is a power of two.
func wholeGroups(rows int) int { return (rows + groupRows - 1) &^ (groupRows - 1) }

// In this file a word is a row of one strip, or a set: of its columns, or of at most
// 64 rows. x &= x - 1 drops a set's least member, and bits.TrailingZeros64 names it.
// That is below 64 since the set is not empty, so "& 63" never changes a column or a
// count of earlier pivots. It only spares the compiler a check of an index or a shift.

// Echelon brings the first limit columns to row echelon form, or to the reduced
// form, by operations on whole rows. It appends the column of each pivot to pivots.
//
// It eliminates one strip alone, noting what it did, and then does the same to
// each later strip by a single product.
func (m *Matrix) Echelon(pivots []int, limit int, reduced bool) []int {
	require(0 <= limit && limit <= m.cols, "a range of columns is out of bounds")
	before := len(pivots)
	pivots = slices.Grow(pivots, min(m.rows, limit))
	// Rounding a strip up to groups takes at most 7 more words, and aligning it 7.
	var onStack [256]uint64
	scratch := onStack[:]
	if m.rows+2*groupRows > len(scratch) {
		scratch = make([]uint64, m.rows+2*groupRows)
	}
	// A group that lay across two lines of the cache would be slow to store and load again.
	// A line is one group of words, so minus the address in words, modulo that, is
	// the distance to the next.
	scratch = scratch[-uintptr(unsafe.Pointer(&scratch[0]))/8%groupRows:]
	for s := 0; 64*s < limit && len(pivots)-before < m.rows; s++ {
		rank := len(pivots) - before
		top := rank
		if reduced {
			top = 0
		}
		window := m.RowRange(top, m.rows)
		// At least one column is allowed, and lowBits stops at 64.
		pivots = window.eliminateStrip(pivots, s, lowBits(limit-64*s), rank-top, scratch)
	}
	return pivots
}

// eliminateStrip finds pivots in the allowed columns of strip s, among the rows
// from first on. It moves them up to there, clears their columns in all other
// rows, and appends those columns to pivots.
func (m *Matrix) eliminateStrip(pivots []int, s int, allowed uint64, first int, scratch []uint64) []int {
	strip := m.strip(s)
	scratch = scratch[:wholeGroups(m.rows)]
	clear(scratch[copy(scratch, strip):])
	var p pivoting
	columns := allowed &^ p.search(scratch, first, allowed)
	if columns == 0 {
		return pivots
	}
	p.plan(columns, first)
	end := first + p.count // at most m.rows, since each pivot has its own row from first on

	// Outside the pivots' columns the scratch holds the strip's new bits, and inside
	// them the record, where the strip gets the identity.
	var pivotRows block
	factors := scratch[:m.rows]
	p.takeOut(&pivotRows, factors)
	clear(strip)
	addBits(strip, factors, ^columns, 0)
	for i, column := range p.columns[:p.count] {
		word := pivotRows[column&63]
		factors[first+i], strip[first+i] = word, word&^columns|1<<(column&63)
		pivots = append(pivots, 64*s+int(column))
	}

	// The other rows of pivotRows stay zero, so the bits of factors outside the
	// pivots' columns add nothing.
	record := Matrix{factors, m.rows, bits.Len64(columns), m.rows}
	packed := record.pack(m.cols - 64*(s+1))
	for later := s + 1; later < m.strips(); later++ {
		p.takeOut(&pivotRows, m.strip(later))
		clear(m.strip(later)[first:end])
		record.addTimes(m.strip(later), pivotRows[:record.cols], m.cols-64*later, packed)
	}
	packed.Release()
	return pivots
}

// A pivoting says where the pivots of one strip are, and how to make room for them.
type pivoting struct {
	rows         [64]int   // by column
	columns      [64]uint8 // in order
	first, count int       // the pivots belong in count rows from first on
	displaced    uint64    // the rows there that have no pivot, counted from first
	outside      uint64    // the columns of as many pivots, whose rows lie further down
}

// search is exchange, but in a tall strip it starts on a window of rows, and
// lets the others catch up by one product.
func (p *pivoting) search(strip []uint64, first int, free uint64) (stillFree uint64) {
	// The window is whole groups, and holds row first, since that is in the strip. It
	// has 8 more rows than free columns, so a random one lacks a pivot once in 2^8 times.
	top, bottom := first&^(groupRows-1), min(wholeGroups(first+bits.OnesCount64(free)+groupRows), len(strip))
	if len(strip)-(bottom-top) < 64 {
		return exchange(strip, first, free, &p.rows)
	}
	stillFree = exchange(strip[top:bottom], first-top, free, &p.rows)
	// A row with a bit in a pivot's column gains the pivot's row, but keeps that bit as
	// the record. Rows of addends without a pivot are zero.
	var addends block
	for found := free &^ stillFree; found != 0; found &= found - 1 {
		column := bits.TrailingZeros64(found) & 63
		p.rows[column] += top
		addends[column] = strip[p.rows[column]] ^ 1<<column
	}
	for _, others := range [][]uint64{strip[:top], strip[bottom:]} {
		if len(others) > 0 {
			rows := Matrix{others, len(others), 64, len(others)}
			packed := rows.pack(64)
			rows.addTimes(others, addends[:], 64, packed)
			packed.Release()
		}
	}
	if stillFree == 0 || bottom == len(strip) {
		return stillFree
	}
	return exchange(strip, bottom, stillFree, &p.rows)
}

// plan lists the pivots' columns, of which there are 1 to 64. A pivot's row is first
// or later, so i is not negative. Each pivot either lies among the count rows from
// first, and spares one of them, or outside: so the two sets are of one size.
func (p *pivoting) plan(columns uint64, first int) {
	count := bits.OnesCount64(columns)
	displaced, outside := lowBits(count), uint64(0)
	for k := range count {
		column := bits.TrailingZeros64(columns) & 63
		columns &= columns - 1
		p.columns[k&63] = uint8(column)
		if i := p.rows[column] - first; i < count {
			displaced &^= 1 << (i & 63)
		} else {
			outside |= 1 << column
		}
	}
	p.first, p.count, p.displaced, p.outside = first, count, displaced, outside
}

// takeOut copies each pivot's row of a strip to dst, by column, and moves the
// displaced rows to the places that this frees. The two sets run out together.
func (p *pivoting) takeOut(dst *block, strip []uint64) {
	for _, column := range p.columns[:p.count] {
		dst[column&63] = strip[p.rows[column&63]]
	}
	for from, to := p.displaced, p.outside; to != 0; from, to = from&(from-1), to&(to-1) {
		strip[p.rows[bits.TrailingZeros64(to)&63]] = strip[p.first+bits.TrailingZeros64(from)]
	}
}

// exchangePortable is Gauss-Jordan elimination of one strip, without moving a
// row. Each row from first on that has a bit in a free column takes the lowest
// such bit as its pivot. It notes the pivots' rows by column, and returns the
// columns that are still free.
//
// A cleared column would be all zeros, so it holds the record instead, as in the
// inversion of a matrix in place. Afterwards a row's bits in the pivots' columns
// select the original pivot rows that were added to it, or for a pivot's row,
// that it is the sum of.
func exchangePortable(strip []uint64, first int, free uint64, pivotRows *[64]int) (stillFree uint64) {
	for row := first; row < len(strip) && free != 0; row++ {
		word := strip[row]
		if word&free == 0 {
			continue
		}
		column := bits.TrailingZeros64(word&free) & 63
		addend := word &^ (1 << column)
		for i, other := range strip { // Minus a bit is all zeros or all ones.
			strip[i] = other ^ addend&-(other>>column&1)
		}
		strip[row], pivotRows[column] = word, row
		free &^= 1 << column
	}
	return free
}
