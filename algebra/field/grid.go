package field

import (
	"github.com/ranksign/ranksign/internal/dense"
)

// A grid is a matrix of scalars. It is changed only until a value of the package
// holds it. A vector of n elements is a grid of n rows and m columns, and a
// matrix of elements is the vector of its entries, row by row.
type grid struct{ dense.Matrix }

// A block is part of a grid: its first row and column, and its size.
type block struct{ row, col, rows, cols int }

func (b block) dense() dense.Block {
	return dense.Block{Row: b.row, Col: b.col, Rows: b.rows, Cols: b.cols}
}

// whole returns the block that is all of g.
func whole(g grid) block {
	rows, cols := g.Size()
	return block{0, 0, rows, cols}
}

func (g grid) at(i, j int) Scalar { return Scalar(g.At(i, j)) }

// rank returns the rank of the first rows.
func (g grid) rank(rows int) int { return dense.Rank(g.Matrix, rows) }

// These return a new grid.

func (g grid) mul(b grid) grid          { return grid{dense.Mul(g.Matrix, b.Matrix)} }
func (g grid) transpose() grid          { return grid{dense.Transpose(g.Matrix)} }
func (g grid) pickRows(list []int) grid { return grid{g.PickRows(list)} }
func (g grid) cut(b block) grid         { return grid{dense.Cut(g.Matrix, b.dense())} }
func (g grid) clone() grid              { return grid{dense.Clone(g.Matrix)} }

// view is cut for a result that is never changed. It shares whole rows with g,
// unless a few of them would keep many others in memory.
func (g grid) view(b block) grid {
	if rows, cols := g.Size(); b.cols == cols && b.rows > 0 && rows <= 4*b.rows+64 {
		return grid{g.RowRange(b.row, b.row+b.rows)}
	}
	return g.cut(b)
}

// These change the grid, which is none of their arguments.

func (g grid) set(i, j int, x Scalar) { g.Set(i, j, uint64(x)) }
func (g grid) add(b grid)             { g.Add(0, 0, b.Matrix, dense.Whole(b.Matrix)) }

// paste copies a block of src to a block of zeros, whose corner is (i, j).
func (g grid) paste(i, j int, src grid, from block) { g.Paste(i, j, src.Matrix, from.dense()) }

// reduce brings the first limit columns to reduced echelon form, by operations
// on whole rows. It returns the column of each row's pivot.
func (g grid) reduce(limit int) []int { return dense.Echelon(g.Matrix, limit, dense.Reduced) }
