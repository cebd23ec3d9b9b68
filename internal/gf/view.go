package gf

import "github.com/ranksign/ranksign/internal/kernel"

// A view shares its parent's scalars. The methods here are small enough to be
// inlined, so a view that does not outlive its function is not allocated. Some
// of their helpers must stay calls for that.

// RowRange returns a view of rows from to to - 1.
func (m *Matrix) RowRange(from, to int) *Matrix {
	view := *m
	view.keepRows(from, to)
	return &view
}

// Row returns a view of row i.
func (m *Matrix) Row(i int) *Matrix {
	view := *m
	view.keepGroup(i, 1)
	return &view
}

// EveryNthRow returns a view of rows from, from + n, and so on.
func (m *Matrix) EveryNthRow(from, n int) *Matrix {
	view := *m
	view.keepEveryNth(from, n)
	return &view
}

// ColRange returns a view of columns from to to - 1.
func (m *Matrix) ColRange(from, to int) *Matrix {
	view := *m
	view.keepCols(from, to)
	return &view
}

func (m *Matrix) keepRows(from, to int) {
	if from < 0 || to < from || to > m.raw.Rows {
		panic("gf: rows out of range")
	}
	m.raw.Rows = to - from
	if from < to {
		m.raw.Data = m.raw.Data[from*m.raw.Stride:]
	}
}

// keepGroup keeps group i of n rows each.
func (m *Matrix) keepGroup(i, n int) { m.keepRows(i*n, (i+1)*n) }

//go:noinline
func (m *Matrix) keepEveryNth(from, n int) {
	m.keepRows(min(from, m.raw.Rows), m.raw.Rows)
	m.raw.Rows, m.raw.Stride = (m.raw.Rows+n-1)/n, m.raw.Stride*n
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
	view := *m
	view.join(n)
	return &view
}

//go:noinline
func (m *Matrix) join(n int) {
	if !m.isDense() || m.Rows()%n != 0 {
		panic("gf: rows that cannot be joined")
	}
	m.raw.Rows, m.raw.Stride = m.Rows()/n, m.raw.Stride*n
	m.raw.Cols = m.raw.Stride / m.field.size
}

// reshaped returns any window on m's bytes, from the given offset. It is ragged.
func (m *Matrix) reshaped(offset, rows, cols, stride int) *Matrix {
	return &Matrix{kernel.Matrix{Data: m.raw.Data[offset:], Rows: rows, Cols: cols, Stride: stride}, m.field, true}
}
