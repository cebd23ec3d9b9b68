package gf

import "github.com/ranksign/ranksign/internal/kernel"

// A view shares its parent's scalars. The methods here are small enough to be
// inlined, so a view that does not outlive its function is not allocated.

// RowRange returns a view of rows from to to - 1.
func (m *Matrix) RowRange(from, to int) *Matrix {
	view := *m
	view.keepRows(from, to, 1)
	return &view
}

// Row returns a view of row i.
func (m *Matrix) Row(i int) *Matrix { return m.RowRange(i, i+1) }

// EveryNthRow returns a view of rows from, from + n, and so on.
func (m *Matrix) EveryNthRow(from, n int) *Matrix {
	view := *m
	view.keepRows(from, m.raw.Rows, n)
	return &view
}

// ColRange returns a view of columns from to to - 1.
func (m *Matrix) ColRange(from, to int) *Matrix {
	view := *m
	view.keepCols(from, to)
	return &view
}

func (m *Matrix) keepRows(from, to, step int) {
	if from < 0 || to < from || to > m.raw.Rows {
		panic("gf: rows out of range")
	}
	if m.raw.Rows = to - from; step > 1 {
		m.raw.Rows = (to - from + step - 1) / step
	}
	if from < to {
		m.raw.Data = m.raw.Data[from*m.raw.Stride:]
	}
	m.raw.Stride *= step
}

func (m *Matrix) keepCols(from, to int) {
	if from < 0 || to < from || to > m.raw.Cols {
		panic("gf: columns out of range")
	}
	m.ragged = m.ragged || to < m.raw.Cols || from*m.field.size%kernel.Block != 0
	m.raw.Cols = to - from
	if m.raw.Rows > 0 {
		m.raw.Data = m.raw.Data[from*m.field.size:]
	}
}

// JoinRows returns a view of m in which each n rows lie side by side, padding
// and all, as one row. m must not be a view of some columns or of every nth row.
func (m *Matrix) JoinRows(n int) *Matrix {
	if !m.isDense() || m.Rows()%n != 0 {
		panic("gf: rows that cannot be joined")
	}
	stride := n * m.raw.Stride
	return m.reshaped(0, m.Rows()/n, stride/m.field.size, stride, false)
}

// reshaped returns any window on m's bytes, from the given offset.
func (m *Matrix) reshaped(offset, rows, cols, stride int, ragged bool) *Matrix {
	return &Matrix{kernel.Matrix{Data: m.raw.Data[offset:], Rows: rows, Cols: cols, Stride: stride}, m.field, ragged}
}
