package gf

// An ExtMatrix is a matrix of elements of GF(q^m).
type ExtMatrix struct {
	ext        *Extension
	rows, cols int
	entries    *Matrix
}

// NewMatrix returns a zero matrix of elements.
func (k *Extension) NewMatrix(rows, cols int) *ExtMatrix {
	return &ExtMatrix{k, rows, cols, k.NewVector(rows * cols)}
}

// MatrixOf returns a matrix that holds a copy of the vector entries, row by row.
func (k *Extension) MatrixOf(rows, cols int, entries *Matrix) *ExtMatrix {
	m := k.NewMatrix(rows, cols)
	m.entries.Copy(entries)
	return m
}

// AsMatrix returns a view of the vector entries, which is not itself a view, as
// a matrix, row by row.
func (k *Extension) AsMatrix(rows, cols int, entries *Matrix) *ExtMatrix {
	return &ExtMatrix{k, rows, cols, entries}
}

// Extension returns the field of m's elements.
func (m *ExtMatrix) Extension() *Extension { return m.ext }

// Rows returns the number of rows.
func (m *ExtMatrix) Rows() int { return m.rows }

// Cols returns the number of columns.
func (m *ExtMatrix) Cols() int { return m.cols }

// Entries returns a view of all elements, row by row, as one vector.
func (m *ExtMatrix) Entries() *Matrix { return m.entries }

// Row returns a view of row i as a vector of elements.
func (m *ExtMatrix) Row(i int) *Matrix {
	view := *m.entries
	view.keepGroup(i, m.cols)
	return &view
}

// Col returns a view of column j as a vector of elements.
func (m *ExtMatrix) Col(j int) *Matrix {
	view := *m.entries
	view.keepEveryNth(j, m.cols)
	return &view
}

// At returns a view of the element in row i and column j.
func (m *ExtMatrix) At(i, j int) Element { return m.Row(i).Element(j) }

// Columns returns a copy of columns from to to - 1.
func (m *ExtMatrix) Columns(from, to int) *ExtMatrix {
	part := m.ext.NewMatrix(m.rows, to-from)
	for i := range m.rows {
		part.Row(i).Copy(m.Row(i).RowRange(from, to))
	}
	return part
}

// Beside returns the matrix (m | right).
func (m *ExtMatrix) Beside(right *ExtMatrix) *ExtMatrix {
	both := m.ext.NewMatrix(m.rows, m.cols+right.cols)
	for i := range m.rows {
		both.Row(i).RowRange(0, m.cols).Copy(m.Row(i))
		both.Row(i).RowRange(m.cols, both.cols).Copy(right.Row(i))
	}
	return both
}

// MulScalars returns the product of m and a matrix of scalars.
func (m *ExtMatrix) MulScalars(p *Matrix) *ExtMatrix {
	product := m.ext.NewMatrix(m.rows, p.Cols())
	for i := range m.rows {
		product.Row(i).AddTransposedProduct(p, m.Row(i))
	}
	return product
}

// MulVector returns the product of m and a column vector of elements.
func (m *ExtMatrix) MulVector(v *Matrix) *Matrix {
	product := m.ext.NewVector(m.rows)
	m.Operator().Apply(product, v, m.ext.NewOperatorScratch(m.rows))
	return product
}
