package gf

import "github.com/ranksign/ranksign/internal/kernel"

// A NullSpaceFinder finds null spaces of wide matrices of one shape without allocating.
//
// It eliminates in (transpose of the input | identity). The rows whose left
// part becomes zero hold the null space in their right part.
type NullSpaceFinder struct {
	blank          *Matrix // (0 | identity)
	start, input   *Matrix // where that is copied to, and its left part
	first, rotated *Matrix // its first rows, and the room for them after its last
	system         *Matrix // all rows but those first
	basis          *Matrix // the right part of its last rows
}

// NewNullSpaceFinder returns a finder for matrices with rows <= cols.
func (f *Field) NewNullSpaceFinder(rows, cols int) *NullSpaceFinder {
	free := cols - rows
	blank, all := f.NewMatrix(cols, rows+cols), f.NewMatrix(cols+free, rows+cols)
	blank.setDiagonal(rows)
	start, rotated := all.RowRange(0, cols), all.RowRange(cols, cols+free)
	return &NullSpaceFinder{
		blank:   blank,
		start:   start,
		input:   start.ColRange(0, rows),
		first:   all.RowRange(0, free),
		rotated: rotated,
		system:  all.RowRange(free, free+cols),
		basis:   rotated.ColRange(rows, rows+cols),
	}
}

// Find reports whether m's rows are independent. If they are, it sets the rows
// of dst to a basis of the x with mx = 0.
//
// If the null space has a basis (I | B), that is the one. The input's first
// columns are eliminated last, so they are then never added to another row, and
// keep their part of the identity.
func (n *NullSpaceFinder) Find(dst, m *Matrix) bool {
	n.start.Copy(n.blank)
	n.input.SetTranspose(m)
	n.rotated.Copy(n.first)
	if n.system.field.kernels.Eliminate(&n.system.raw, 0, 0, m.Rows(), kernel.Below) < m.Rows() {
		return false
	}
	dst.Copy(n.basis)
	return true
}
