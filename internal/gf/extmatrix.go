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

// AsMatrix returns a view of the vector entries, which is not itself a view, as
// a matrix, row by row.
func (k *Extension) AsMatrix(rows, cols int, entries *Matrix) *ExtMatrix {
	return &ExtMatrix{k, rows, cols, entries}
}

// Entries returns a view of all elements, row by row, as one vector.
func (m *ExtMatrix) Entries() *Matrix { return m.entries }

// Row returns a view of row i as a vector of elements.
func (m *ExtMatrix) Row(i int) *Matrix {
	var view Matrix
	view.setRows(m.entries, i*m.cols, (i+1)*m.cols)
	return &view
}

// Col returns a view of column j as a vector of elements.
func (m *ExtMatrix) Col(j int) *Matrix {
	var view Matrix
	view.setEveryNth(m.entries, j, m.cols)
	return &view
}

// Joined returns a view of columns from to to - 1 with one row of scalars for each
// row of m: its elements side by side, padding and all.
func (m *ExtMatrix) Joined(from, to int) *Matrix {
	var view Matrix
	view.setJoined(m.entries, m.cols, from, to)
	return &view
}
