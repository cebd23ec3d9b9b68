package gf

import "github.com/ranksign/ranksign/internal/kernel"

// A view shares its parent's scalars. The methods that return one are small
// enough to be inlined, so a view that does not outlive its function is not
// allocated. Their helpers must stay calls for that.

// RowRange returns a view of rows from to to - 1.
func (m *Matrix) RowRange(from, to int) *Matrix {
	var view Matrix
	view.setRows(m, from, to)
	return &view
}

// Row returns a view of row i.
func (m *Matrix) Row(i int) *Matrix {
	var view Matrix
	view.setRows(m, i, i+1)
	return &view
}

// EveryNthRow returns a view of rows from, from + n, and so on.
func (m *Matrix) EveryNthRow(from, n int) *Matrix {
	var view Matrix
	view.setEveryNth(m, from, n)
	return &view
}

// ColRange returns a view of columns from to to - 1.
func (m *Matrix) ColRange(from, to int) *Matrix {
	var view Matrix
	view.setCols(m, from, to)
	return &view
}

// JoinRows returns a view of m in which each n rows lie side by side, padding
// and all, as one row. m must not be a view of some columns or of every nth row.
func (m *Matrix) JoinRows(n int) *Matrix {
	var view Matrix
	view.setJoined(m, n, 0, n)
	return &view
}

// reshaped returns any window on m's bytes, from the given offset. It is ragged.
func (m *Matrix) reshaped(offset, rows, cols, stride int) *Matrix {
	var view Matrix
	view.setWindow(m, offset, rows, cols, stride)
	view.ragged = true
	return &view
}

// setWindow writes field by field, since copying a view that was just written
// would stall the processor.
func (m *Matrix) setWindow(parent *Matrix, offset, rows, cols, stride int) {
	m.raw.Data, m.raw.Rows, m.raw.Cols, m.raw.Stride = parent.raw.Data[offset:], rows, cols, stride
	m.field, m.ragged = parent.field, parent.ragged
}

//go:noinline
func (m *Matrix) setRows(parent *Matrix, from, to int) {
	p := &parent.raw
	if from < 0 || to < from || to > p.Rows {
		panic("gf: rows out of range")
	}
	m.setWindow(parent, min(from*p.Stride, len(p.Data)), to-from, p.Cols, p.Stride)
}

//go:noinline
func (m *Matrix) setEveryNth(parent *Matrix, from, n int) {
	p := &parent.raw
	m.setWindow(parent, min(from*p.Stride, len(p.Data)), max(p.Rows-from+n-1, 0)/n, p.Cols, p.Stride*n)
}

//go:noinline
func (m *Matrix) setCols(parent *Matrix, from, to int) {
	p, size := &parent.raw, parent.field.size
	if from < 0 || to < from || to > p.Cols {
		panic("gf: columns out of range")
	}
	m.setWindow(parent, min(from*size, len(p.Data)), p.Rows, to-from, p.Stride)
	m.ragged = m.ragged || to < p.Cols && to*size%kernel.Block != 0 || from*size%kernel.Block != 0
}

// setJoined lays rows from to to - 1 of each group of n side by side.
//
//go:noinline
func (m *Matrix) setJoined(parent *Matrix, n, from, to int) {
	p := &parent.raw
	if !parent.isDense() || p.Rows%n != 0 {
		panic("gf: rows that cannot be joined")
	}
	m.setWindow(parent, from*p.Stride, p.Rows/n, (to-from)*p.Stride/parent.field.size, n*p.Stride)
}
