package gf

// This file is for public data: timing here may show values.

// IdentityMatrix returns the n by n identity matrix of elements.
func (k *Extension) IdentityMatrix(n int) *ExtMatrix {
	identity := k.NewMatrix(n, n)
	for i := range n {
		identity.Row(i).Set(i, 0, 1)
	}
	return identity
}

// RowRange returns a view of rows from to to - 1.
func (m *ExtMatrix) RowRange(from, to int) *ExtMatrix {
	return &ExtMatrix{m.ext, to - from, m.cols, m.entries.RowRange(from*m.cols, to*m.cols)}
}

// PickColumns returns a copy of the listed columns.
func (m *ExtMatrix) PickColumns(list []int) *ExtMatrix {
	picked := m.ext.NewMatrix(m.rows, len(list))
	for j, col := range list {
		picked.Col(j).Copy(m.Col(col))
	}
	return picked
}

// Clone returns a copy of m that shares nothing with it.
func (m *ExtMatrix) Clone() *ExtMatrix { return m.ext.MatrixOf(m.rows, m.cols, m.entries) }

// Transpose returns the transpose of m.
func (m *ExtMatrix) Transpose() *ExtMatrix {
	transpose := m.ext.NewMatrix(m.cols, m.rows)
	for j := range m.cols {
		transpose.Row(j).Copy(m.Col(j))
	}
	return transpose
}

// Frobenius returns m with every element raised to the power q.
func (m *ExtMatrix) Frobenius() *ExtMatrix {
	return &ExtMatrix{m.ext, m.rows, m.cols, m.ext.Frobenius(m.entries)}
}

// Mul returns the product mb.
func (m *ExtMatrix) Mul(b *ExtMatrix) *ExtMatrix {
	product := m.ext.NewMatrix(m.rows, b.cols)
	operator, scratch := b.Transpose().Operator(), m.ext.NewOperatorScratch(b.cols)
	for i := range m.rows {
		operator.Apply(product.Row(i), m.Row(i), scratch)
	}
	return product
}

// Kernel returns columns that form a basis of the x with mx = 0.
func (m *ExtMatrix) Kernel() *ExtMatrix {
	reduced := m.Clone()
	pivots := reduced.ReducePivots(m.cols)
	free := FreeColumns(pivots, m.cols)
	kernel, values := m.ext.IdentityMatrix(m.cols).PickColumns(free), reduced.PickColumns(free)
	for i, col := range pivots {
		kernel.Row(col).Copy(values.Row(i))
	}
	return kernel
}

// FreeColumns returns the columns below cols that are not among the pivots,
// which are in increasing order.
func FreeColumns(pivots []int, cols int) []int {
	free := make([]int, 0, cols-len(pivots))
	for col := range cols {
		if len(pivots) > 0 && pivots[0] == col {
			pivots = pivots[1:]
		} else {
			free = append(free, col)
		}
	}
	return free
}

// PickRows returns a copy of the listed rows.
func (m *Matrix) PickRows(list []int) *Matrix {
	picked := m.field.NewMatrix(len(list), m.Cols())
	for i, row := range list {
		picked.Row(i).Copy(m.Row(row))
	}
	return picked
}
