package gf2

import "math/bits"

// groupRows is the number of rows to which the kernel of elimination rounds a strip up.
const groupRows = 8

// Echelon brings m to row echelon form in place, or to the reduced form, and
// returns the column of each pivot.
//
// It eliminates one strip alone, noting what it did, and then does the same to
// each later strip by a single product.
func (m Matrix) Echelon(reduced bool) (pivots []int) {
	pivots = make([]int, 0, min(m.rows, m.cols))
	var onStack [256]uint64
	scratch := onStack[:]
	if m.rows+groupRows > len(scratch) {
		scratch = make([]uint64, m.rows+groupRows)
	}
	for s := 0; s < m.strips() && len(pivots) < m.rows; s++ {
		top := len(pivots)
		if reduced {
			top = 0
		}
		window := m.RowRange(top, m.rows)
		for found := window.eliminateStrip(s, len(pivots)-top, scratch); found != 0; found &= found - 1 {
			pivots = append(pivots, 64*s+bits.TrailingZeros64(found))
		}
	}
	return pivots
}

// eliminateStrip finds the pivots of strip s among the rows from first on, moves
// them up to there, and clears their columns in all other rows. It returns those columns.
func (m *Matrix) eliminateStrip(s, first int, scratch []uint64) (columns uint64) {
	strip := m.strip(s)
	scratch = scratch[:(m.rows+groupRows-1)&^(groupRows-1)]
	clear(scratch[copy(scratch, strip):])
	var p pivoting
	all := lowBits(m.cols - 64*s)
	p.columns = all &^ exchange(scratch, first, all, &p.rows)
	if p.columns == 0 {
		return 0
	}
	p.plan(first)

	var pivotRows block
	factors := scratch[:m.rows]
	p.takeOut(&pivotRows, factors)
	for rest, i := p.columns, first; rest != 0; rest, i = rest&(rest-1), i+1 {
		factors[i] = pivotRows[bits.TrailingZeros64(rest)&63]
	}
	for i, word := range factors {
		strip[i] = word &^ p.columns
	}
	for rest, i := p.columns, first; rest != 0; rest, i = rest&(rest-1), i+1 {
		strip[i] |= rest & -rest
	}
	// The other rows of pivotRows stay zero, so the bits of factors outside the
	// pivots' columns add nothing.
	for later := s + 1; later < m.strips(); later++ {
		p.takeOut(&pivotRows, m.strip(later))
		clear(m.strip(later)[first:p.end])
		mulAdd(m.strip(later), factors, &pivotRows)
	}
	return p.columns
}

// A pivoting says where the pivots of one strip are, and how to make room for them.
type pivoting struct {
	columns   uint64
	rows      [64]int // by column
	first     int     // the pivots belong in the rows from first up to end
	end       int
	displaced uint64 // the rows there that have no pivot, counted from first
	outside   uint64 // the columns of as many pivots, whose rows lie further down
}

func (p *pivoting) plan(first int) {
	count := bits.OnesCount64(p.columns)
	displaced, outside := lowBits(count), uint64(0)
	for rest := p.columns; rest != 0; rest &= rest - 1 {
		if i := p.rows[bits.TrailingZeros64(rest)&63] - first; i < count {
			displaced &^= 1 << (i & 63)
		} else {
			outside |= rest & -rest
		}
	}
	p.first, p.end, p.displaced, p.outside = first, first+count, displaced, outside
}

// takeOut copies each pivot's row of a strip to dst, by column, and moves the
// displaced rows to the places that this frees.
func (p *pivoting) takeOut(dst *block, strip []uint64) {
	for rest := p.columns; rest != 0; rest &= rest - 1 {
		column := bits.TrailingZeros64(rest) & 63
		dst[column] = strip[p.rows[column]]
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
		for i, other := range strip {
			strip[i] = other ^ addend&-(other>>column&1)
		}
		strip[row], pivotRows[column] = word, row
		free &^= 1 << column
	}
	return free
}
