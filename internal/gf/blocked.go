package gf

import (
	"slices"
	"sync"

	"github.com/ranksign/ranksign/internal/kernel"
)

// EchelonVarTime brings the first cols columns of m, which is not ragged, to
// echelon form by operations on whole rows, and returns the column of each
// row's pivot. Pivots are one, and if reduced is set they have zeros above them.
//
// It is for public data, as its timing shows values. It takes a panel of pivots
// from a few rows, and then clears their columns in all others with one product.
func (m *Matrix) EchelonVarTime(cols int, reduced bool) []int {
	return m.AppendPivots(nil, cols, reduced)
}

// AppendPivots is [Matrix.EchelonVarTime] into the caller's slice.
func (m *Matrix) AppendPivots(list []int, cols int, reduced bool) []int {
	before, most := len(list), min(cols, m.Rows())
	list = slices.Grow(list, most)
	pivots, sweep := list[before:before+most], kernel.Sweep(reduced)
	width := m.panelWidth()
	if m.ragged || m.Rows() <= 2*width {
		return list[:before+m.eliminate(0, cols, sweep, pivots)]
	}
	p := panels.Get().(*panel)
	defer panels.Put(p)
	rank := 0
	for col := 0; col < cols && rank < m.Rows(); {
		if !m.bringUpPivot(rank, col) {
			col++
			continue
		}
		for range p.take(m, rank, col, min(width, cols-col), sweep) {
			pivots[rank] = col
			rank, col = rank+1, col+1
		}
	}
	return list[:before+rank]
}

// spareRows make it rare that a panel's rows are dependent, which cuts it short.
const spareRows = 2

// panelWidth makes a panel and the record of its rows fill whole blocks. A wide
// panel costs more, but saves passes over a matrix that is too large for the cache.
func (m *Matrix) panelWidth() int {
	if m.field.size == 1 && m.Rows()*m.raw.Stride > 1<<19 {
		return (4*kernel.Block - spareRows) / 2
	}
	return (kernel.Block - spareRows) / 2
}

// bringUpPivot makes the scalar at (row, col) non-zero, if a later row can.
func (m *Matrix) bringUpPivot(row, col int) bool {
	for i := row; i < m.Rows(); i++ {
		if orBytes(m.rowBytes(i)[col*m.field.size:][:m.field.size]) != 0 {
			if i > row {
				m.Row(row).Add(m.Row(i))
			}
			return true
		}
	}
	return false
}

// A panel is the scratch of a blocked elimination.
type panel struct{ system, copied Matrix }

var panels = sync.Pool{New: func() any { return new(panel) }}

// take takes at most width pivots, diagonally from (row, col), and returns their number.
func (p *panel) take(m *Matrix, row, col, width int, sweep kernel.Sweep) int {
	f, height := m.field, min(width+spareRows, m.Rows()-row)
	top := m.RowRange(row, row+height)

	// Eliminating (corner | I) records on the right what it does to the rows.
	p.system.reuse(f, height, width+height)
	p.system.ColRange(0, width).Copy(top.ColRange(col, col+width))
	p.system.setDiagonal(width)
	found := f.kernels.Eliminate(&p.system.raw, 0, 0, width, kernel.All)

	// The blocks before the pivots' hold only zeros to add.
	first := col - col%(kernel.Block/f.size)
	live := top.ColRange(first, m.Cols())
	p.copied.reuse(f, height, live.Cols())
	p.copied.Copy(live)
	live.SetProduct(p.system.ColRange(width, width+height), &p.copied)

	clearRows := func(rows *Matrix) {
		p.copied.reuse(f, rows.Rows(), found)
		p.copied.Copy(rows.ColRange(col, col+found))
		rows.ColRange(first, m.Cols()).AddProduct(&p.copied, live.RowRange(0, found))
	}
	if sweep == kernel.All {
		clearRows(m.RowRange(0, row))
	}
	clearRows(m.RowRange(row+height, m.Rows()))
	return found
}

// ScalarSize returns the number of bytes that a scalar takes in a matrix.
func (f *Field) ScalarSize() int { return f.size }

// Raw returns m as the kernels see it.
func (m *Matrix) Raw() *kernel.Matrix { return &m.raw }

// RowBytes returns the memory that each row of a matrix takes.
func (f *Field) RowBytes(cols int) int { return kernel.Padded(cols * f.size) }

// Reset makes m, which is not a view, a zero matrix of any shape.
func (m *Matrix) Reset(rows, cols int) { m.reuse(m.field, rows, cols) }

// reuse makes m a zero matrix, in its old memory if that is large enough.
func (m *Matrix) reuse(f *Field, rows, cols int) {
	stride := kernel.Padded(cols * f.size)
	if len(m.raw.Data) < rows*stride+kernel.Block {
		*m = *f.NewMatrix(rows, cols)
		return
	}
	m.field, m.raw.Rows, m.raw.Cols, m.raw.Stride = f, rows, cols, stride
	m.Clear()
}
