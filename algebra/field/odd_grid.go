package field

import (
	"math/rand/v2"
	"slices"
)

// An oddLayout is GF(q) for an odd q, in plain Go, with a word for each scalar.
type oddLayout struct{ oddScalars }

func (l oddLayout) newGrid(rows, cols int) grid { return newOddGrid(l.oddScalars, rows, cols) }

type oddGrid struct {
	field      oddScalars
	rows, cols int
	data       []uint64
}

func newOddGrid(field oddScalars, rows, cols int) *oddGrid {
	return &oddGrid{field, rows, cols, make([]uint64, rows*cols)}
}

func (g *oddGrid) row(i int) []uint64 { return g.data[i*g.cols:][:g.cols] }

func (g *oddGrid) size() (rows, cols int) { return g.rows, g.cols }
func (g *oddGrid) at(i, j int) Scalar     { return Scalar(g.data[i*g.cols+j]) }
func (g *oddGrid) set(i, j int, x Scalar) { g.data[i*g.cols+j] = uint64(x) }
func (g *oddGrid) isZero() bool           { return allZero(g.data) }
func (g *oddGrid) equal(b grid) bool      { return slices.Equal(g.data, b.(*oddGrid).data) }

func (g *oddGrid) randomize(source rand.Source) {
	random, q := rand.New(source), g.field.order()
	for i := range g.data {
		g.data[i] = random.Uint64N(q)
	}
}

func (g *oddGrid) add(b grid) {
	for i, x := range b.(*oddGrid).data {
		g.data[i] = uint64(g.field.add(Scalar(g.data[i]), Scalar(x)))
	}
}

func (g *oddGrid) negate() {
	for i, x := range g.data {
		g.data[i] = uint64(g.field.neg(Scalar(x)))
	}
}

func (g *oddGrid) paste(i, j int, src grid, from block) {
	for row := range from.rows {
		copy(g.row(i + row)[j:], src.(*oddGrid).row(from.row + row)[from.col:][:from.cols])
	}
}

func (g *oddGrid) pickRows(list []int) grid {
	picked := newOddGrid(g.field, len(list), g.cols)
	for i, row := range list {
		copy(picked.row(i), g.row(row))
	}
	return picked
}

func (g *oddGrid) reshape(rows, cols int) grid { return &oddGrid{g.field, rows, cols, g.data} }

func (g *oddGrid) rowRange(from, to int) grid {
	return &oddGrid{g.field, to - from, g.cols, g.data[from*g.cols : to*g.cols]}
}

// tile is how many rows or pivots are worked on together, so that they stay in the cache.
const tile = 64

func (g *oddGrid) transpose() grid {
	t := newOddGrid(g.field, g.cols, g.rows)
	for left := 0; left < g.cols; left += tile {
		for i := range g.rows {
			for j := left; j < min(left+tile, g.cols); j++ {
				t.data[j*g.rows+i] = g.data[i*g.cols+j]
			}
		}
	}
	return t
}

func (g *oddGrid) mul(b grid) grid {
	columns := b.transpose().(*oddGrid)
	product := newOddGrid(g.field, g.rows, columns.rows)
	for left := 0; left < product.cols; left += tile {
		for i := range g.rows {
			row, out := g.row(i), product.row(i)
			for j := left; j < min(left+tile, product.cols); j++ {
				out[j] = g.field.dot(0, row, columns.row(j))
			}
		}
	}
	return product
}

func (g *oddGrid) rank() int              { return len(g.eliminate(g.cols, false)) }
func (g *oddGrid) reduce(limit int) []int { return g.eliminate(limit, true) }

// eliminate takes pivots in the first limit columns and clears the scalars below
// them, and if reduced is set those above them too.
//
// It puts the row operations off for a tile of pivots, so that each scalar then
// gets them all in one dot product. Until then, the true scalar at (i, j) is the
// stored one plus row i of factors times row j of pending.
func (g *oddGrid) eliminate(limit int, reduced bool) []int {
	f, width := g.field, min(tile, g.rows, limit)
	factors, pending := newOddGrid(f, g.rows, width), newOddGrid(f, g.cols, width)
	var pivots []int
	for col := 0; col < limit && len(pivots) < g.rows; {
		first, left, count := len(pivots), col, 0
		if reduced {
			first = 0
		}
		current := func(i, j int) Scalar {
			return Scalar(f.dot(g.data[i*g.cols+j], factors.row(i)[:count], pending.row(j)))
		}
		for ; col < limit && len(pivots) < g.rows && count < width; col++ {
			top, found := len(pivots), -1
			for i := g.rows - 1; i >= first; i-- {
				x := current(i, col)
				if factors.set(i, count, f.neg(x)); x != 0 && i >= top {
					found = i
				}
			}
			if found < 0 {
				continue
			}
			g.swapRows(top, found)
			factors.swapRows(top, found)

			// The pivot's row is brought up to date at once, and owes nothing more.
			inverse := f.inv(current(top, col))
			for j := left; j < g.cols; j++ {
				x := f.mul(current(top, j), inverse)
				g.set(top, j, x)
				pending.set(j, count, x)
			}
			clear(factors.row(top))
			pivots, count = append(pivots, col), count+1
		}
		for i := first; i < g.rows && count > 0; i++ {
			row, owed := g.row(i), factors.row(i)[:count]
			for j := left; j < g.cols; j++ {
				row[j] = f.dot(row[j], owed, pending.row(j))
			}
		}
	}
	return pivots
}

func (g *oddGrid) swapRows(i, j int) {
	a, b := g.row(i), g.row(j)
	for at := range a {
		a[at], b[at] = b[at], a[at]
	}
}
