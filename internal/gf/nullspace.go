package gf

import "github.com/ranksign/ranksign/internal/kernel"

// NullSpace returns rows that form a basis of the x with mx = 0.
func (m *Matrix) NullSpace() *Matrix {
	return m.field.NewNullSpaceFinder(m.Rows(), m.Cols()).Find(m).Clone()
}

// A NullSpaceFinder finds null spaces of matrices of one shape without allocating.
//
// It eliminates in (transpose of the input | identity). The rows whose left
// part becomes zero hold the null space in their right part.
type NullSpaceFinder struct {
	blank          *Matrix // (0 | identity)
	start, input   *Matrix // where that is copied to, and its left part
	first, rotated *Matrix // its first rows, and the room for them after its last
	system, record *Matrix // all rows but those first, and their right part
	usual          *Matrix // the rows of record that are left if the input has full rank
	unusual        Matrix
}

// NewNullSpaceFinder returns a finder for matrices of the given shape.
func (f *Field) NewNullSpaceFinder(rows, cols int) *NullSpaceFinder {
	free := max(cols-rows, 0) // the least dimension of the null space
	blank, all := f.NewMatrix(cols, rows+cols), f.NewMatrix(cols+free, rows+cols)
	blank.setDiagonal(0, rows, cols)
	start, system := all.RowRange(0, cols), all.RowRange(free, free+cols)
	record := system.ColRange(rows, rows+cols)
	return &NullSpaceFinder{
		blank:   blank,
		start:   start,
		input:   start.ColRange(0, rows),
		first:   all.RowRange(0, free),
		rotated: all.RowRange(cols, cols+free),
		system:  system,
		record:  record,
		usual:   record.RowRange(cols-free, cols),
	}
}

// Find returns rows that form a basis of the x with mx = 0, valid until the next call.
//
// If m's rows are independent and the null space has a basis (I | B), that is
// the one returned. The input's first columns are eliminated last, so they are
// then never added to another row, and keep their part of the identity.
func (n *NullSpaceFinder) Find(m *Matrix) *Matrix {
	n.start.Copy(n.blank)
	n.input.SetTranspose(m)
	n.rotated.Copy(n.first)
	rank := n.system.eliminate(m.Rows(), kernel.Below, nil)
	if rank+n.usual.Rows() == m.Cols() {
		return n.usual
	}
	n.unusual = *n.record.RowRange(rank, m.Cols())
	return &n.unusual
}
