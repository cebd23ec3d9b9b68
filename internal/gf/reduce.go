package gf

import (
	"encoding/binary"

	"github.com/ranksign/ranksign/internal/kernel"
)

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

// IsSystematic reports whether m has the form (I | B).
func (m *Matrix) IsSystematic() bool {
	var difference uint64
	size := m.field.size
	width := m.Rows() * size
	for i := range m.Rows() {
		row := m.raw.Data[i*m.raw.Stride:]
		for at := 0; at < width; at += 8 {
			// Shifts by 64 or more give zero: in a word off the diagonal, and in a whole word.
			one, beyond := uint64(1)<<uint(8*(i*size-at)), ^uint64(0)<<uint(8*(width-at))
			difference |= (binary.LittleEndian.Uint64(row[at:]) ^ one) &^ beyond
		}
	}
	return difference == 0
}
