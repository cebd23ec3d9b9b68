package gf

import "github.com/ranksign/ranksign/internal/kernel"

// Elimination shows in its timing which columns have pivots, and nothing else.
// So it shows nothing of a matrix whose leading columns are independent.

// eliminate brings the first cols columns of m to echelon form, and returns
// their rank. If pivots is not nil it receives the pivots' columns.
func (m *Matrix) eliminate(cols int, sweep kernel.Sweep, pivots []int) int {
	if m.ragged {
		panic("gf: elimination on a ragged view")
	}
	rank := 0
	for col := 0; col < cols && rank < m.Rows(); col++ {
		found := m.field.kernels.Eliminate(&m.raw, rank, col, cols, sweep)
		if pivots != nil {
			for i := range found {
				pivots[rank+i] = col + i
			}
		}
		rank += found
		col += found
	}
	return rank
}

// Echelon brings m, which is not ragged, to echelon form and returns its rank.
func (m *Matrix) Echelon() int { return m.eliminate(m.Cols(), kernel.Below, nil) }

// Reduce brings the first cols columns of m, which is not ragged, to reduced
// echelon form by operations on whole rows. It returns their rank.
func (m *Matrix) Reduce(cols int) int { return m.eliminate(cols, kernel.All, nil) }

// ReducePivots is [Matrix.Reduce], but returns the column of each row's pivot.
func (m *Matrix) ReducePivots(cols int) []int {
	pivots := make([]int, min(cols, m.Rows()))
	return pivots[:m.eliminate(cols, kernel.All, pivots)]
}

// Rank returns the rank of m.
func (m *Matrix) Rank() int { return m.Clone().Echelon() }

// Solve returns an x with mx = b, or false if there is none. Unknowns that are
// free are set to zero.
func (m *Matrix) Solve(b *Matrix) (*Matrix, bool) {
	system := Beside(m, b)
	pivots := system.ReducePivots(m.Cols())
	right := system.ColRange(m.Cols(), system.Cols())
	if !right.RowRange(len(pivots), m.Rows()).IsZero() {
		return nil, false
	}
	x := m.field.NewMatrix(m.Cols(), b.Cols())
	for i, col := range pivots {
		x.Row(col).Copy(right.Row(i))
	}
	return x, true
}

// Inverse returns the inverse of the square matrix m, or false if it is singular.
func (m *Matrix) Inverse() (*Matrix, bool) { return m.Solve(m.field.Identity(m.Rows())) }

// NullSpace returns rows that form a basis of the x with mx = 0.
func (m *Matrix) NullSpace() *Matrix {
	return m.field.NewNullSpaceFinder(m.Rows(), m.Cols()).Find(m).Clone()
}

// A NullSpaceFinder finds null spaces of matrices of one shape without allocating.
type NullSpaceFinder struct {
	system      *Matrix // (transpose of the input | identity), rotated up by free rows
	tail, head  *Matrix // where the input's last and first columns go
	record      *Matrix // the row operations, in place of the identity
	free, count int     // the least dimension of the null space; the input's rows
	basis       Matrix
}

// NewNullSpaceFinder returns a finder for matrices of the given shape.
func (f *Field) NewNullSpaceFinder(rows, cols int) *NullSpaceFinder {
	system, free := f.NewMatrix(cols, rows+cols), max(cols-rows, 0)
	left := system.ColRange(0, rows)
	return &NullSpaceFinder{
		system: system,
		tail:   left.RowRange(0, cols-free),
		head:   left.RowRange(cols-free, cols),
		record: system.ColRange(rows, rows+cols),
		free:   free,
		count:  rows,
	}
}

// Find returns rows that form a basis of the x with mx = 0, valid until the next call.
//
// If m's rows are independent and the null space has a basis (I | B), that is
// the one returned. The input's first columns are eliminated last, so they are
// then never added to another row, and keep their part of the identity.
func (n *NullSpaceFinder) Find(m *Matrix) *Matrix {
	cols := m.Cols()
	n.system.Clear()
	n.tail.SetTranspose(m.ColRange(n.free, cols))
	n.head.SetTranspose(m.ColRange(0, n.free))
	n.record.setDiagonal(0, n.free, cols-n.free)
	n.record.setDiagonal(cols-n.free, 0, n.free)
	rank := n.system.eliminate(n.count, kernel.Below, nil)
	n.basis = *n.record
	n.basis.keepRows(rank, cols, 1)
	return &n.basis
}

// IsSystematic reports whether m has the form (I | B).
func (m *Matrix) IsSystematic() bool {
	var difference uint64
	size := m.field.size
	for i := range m.Rows() {
		row := m.rowBytes(i)[:m.Rows()*size]
		difference |= orBytes(row[:i*size]) | uint64(row[i*size]^1) | orBytes(row[i*size+1:])
	}
	return difference == 0
}
