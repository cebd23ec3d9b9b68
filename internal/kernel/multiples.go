package kernel

// Multiples reads each row of m as a polynomial in X, with the constant first. It sets
// every row after the first n to X times the row that is n above it, where
// X^Cols is the one row of carry. That has at least one column, and at most as
// many as m. All rows must be padded with zeros, and n must divide their number.
func (f *Field) Multiples(m *Matrix, n int, carry *Matrix) {
	if m.Rows <= n {
		return
	}
	if n < 1 || m.Rows%n != 0 || carry.Rows != 1 || carry.Cols < 1 || carry.Cols > m.Cols {
		panic("kernel: the shapes in a product by X do not match")
	}
	f.checkBounds(m)
	f.checkBounds(carry)
	f.multiples(m, n, carry)
}

// multiplesByProducts shifts n rows at a time, and makes up with one product for the
// scalars that leave them.
func (f *Field) multiplesByProducts(m *Matrix, n int, carry *Matrix) {
	size := m.Cols * f.size
	for done := n; done < m.Rows; done += n {
		dst, src := m.Data[done*m.Stride:], m.Data[(done-n)*m.Stride:]
		for i := range n {
			row := dst[i*m.Stride:][:Padded(size)]
			*(*[Block]byte)(row), *(*[Block]byte)(row[len(row)-Block:]) = [Block]byte{}, [Block]byte{}
			copy(row[f.size:size], src[i*m.Stride:])
		}
		f.mulAdd(&Matrix{dst, n, carry.Cols, m.Stride}, &scalars{src[size-f.size:], m.Stride, f.size}, carry)
	}
}
