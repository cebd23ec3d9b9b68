package gf

import (
	"encoding/binary"

	"github.com/ranksign/ranksign/internal/kernel"
)

// Elimination shows in its timing which columns have pivots, and nothing else.
// So it shows nothing of a matrix whose leading columns are independent.

// eliminate brings the first cols columns of m to echelon form, and returns
// their rank. It goes on from a rank of leading pivots that are already taken. If
// pivots is not nil it receives the pivots' columns.
func (m *Matrix) eliminate(rank, cols int, sweep kernel.Sweep, pivots []int) int {
	if m.ragged {
		panic("gf: elimination on a ragged view")
	}
	for col := rank; col < cols && rank < m.Rows(); col++ {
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
func (m *Matrix) Echelon() int { return m.eliminate(0, m.Cols(), kernel.Below, nil) }

// Reduce brings the first cols columns of m, which is not ragged, to reduced
// echelon form by operations on whole rows. It returns their rank.
func (m *Matrix) Reduce(cols int) int { return m.eliminate(0, cols, kernel.All, nil) }

// ReduceFrom is [Matrix.Reduce] for an m whose first known columns are those of
// the identity.
func (m *Matrix) ReduceFrom(known, cols int) int {
	return m.eliminate(known, cols, kernel.All, nil)
}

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
