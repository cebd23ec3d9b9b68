package dense

// An extMatrix is a matrix of elements, with the methods of [Matrix] that an elimination needs.
type extMatrix struct {
	ext        *Extension
	rows, cols int
	entries    Matrix
}

func (k *Extension) newMatrix(rows, cols int) *extMatrix {
	return &extMatrix{k, rows, cols, k.base.NewMatrix(rows*cols, k.m)}
}

func (m *extMatrix) planes() planes {
	return planesOf(Transpose(m.entries).Reshape(m.ext.m*m.rows, m.cols), m.ext.m)
}

// run returns the entries of row i of a block.
func (m *extMatrix) run(b Block, i int) Block {
	return Block{(b.Row+i)*m.cols + b.Col, 0, b.Cols, m.ext.m}
}

func (m *extMatrix) cut(b Block) *extMatrix {
	part := m.ext.newMatrix(b.Rows, b.Cols)
	part.Paste(0, 0, m, b)
	return part
}

func (m *extMatrix) Size() (rows, cols int) { return m.rows, m.cols }
func (m *extMatrix) IsZero() bool           { return m.entries.IsZero() }
func (m *extMatrix) Negate()                { m.entries.Negate() }

func (m *extMatrix) Reset(rows, cols int) {
	m.rows, m.cols = rows, cols
	m.entries.Reset(rows*cols, m.ext.m)
}

func (m *extMatrix) Clear(b Block) {
	for i := range b.Rows {
		m.entries.Clear(m.run(b, i))
	}
}

func (m *extMatrix) Paste(i, j int, src *extMatrix, from Block) {
	for row := range from.Rows {
		m.entries.Paste((i+row)*m.cols+j, 0, src.entries, src.run(from, row))
	}
}

func (m *extMatrix) SetTranspose(src *extMatrix) {
	m.entries = TransposeEntries(src.entries, src.rows, src.cols)
}

// TransposeEntries transposes a matrix of elements.
func TransposeEntries(entries Matrix, rows, cols int) Matrix {
	list := make([]int, 0, rows*cols)
	for j := range cols {
		for i := range rows {
			list = append(list, i*cols+j)
		}
	}
	return entries.PickRows(list)
}

func (m *extMatrix) SwapRows(i, j int) {
	for col := range m.cols {
		m.entries.SwapRows(i*m.cols+col, j*m.cols+col)
	}
}

// eliminate always gives the reduced form, which is the other too.
func (m *extMatrix) eliminate(pivots []int, limit int, _ Form) []int {
	if m.rows == 0 || limit == 0 {
		return pivots
	}
	return append(pivots, m.ext.ring.Reduce(m.entries, m.rows, m.cols, limit)...)
}
