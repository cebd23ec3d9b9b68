package experiment

import (
	"context"

	"github.com/ranksign/ranksign/internal/dense"
)

// scratch finds ranks and kernels of small matrices without allocating, for trials in which
// immutable values would cost more than the arithmetic. It changes the matrix by operations on rows.
type scratch struct {
	eliminator dense.Eliminator
	spare      dense.Matrix
}

func newScratch(f dense.Field) scratch { return scratch{spare: f.NewMatrix(0, 0)} }

func (s *scratch) echelon(m dense.Matrix, form dense.Form) []int {
	pivots, _ := s.eliminator.Echelon(context.Background(), m, dense.Whole(m).Cols, form) // That context never ends.
	return pivots
}

func (s *scratch) rank(m dense.Matrix) int { return len(s.echelon(m, dense.Unreduced)) }

// cut copies a block of m to the spare matrix, which the next call may overwrite.
func (s *scratch) cut(m dense.Matrix, b dense.Block) dense.Matrix {
	s.spare.Reset(b.Rows, b.Cols)
	s.spare.Paste(0, 0, m, b)
	return s.spare
}

// setKernel sets the rows of basis to a basis of the x with mx = 0, and returns their number.
func (s *scratch) setKernel(basis, m dense.Matrix) int {
	pivots, whole := s.echelon(m, dense.Reduced), dense.Whole(m)
	s.spare.Reset(whole.Cols, whole.Rows)
	s.spare.SetTranspose(m)
	s.spare.Negate()
	basis.Reset(whole.Cols-len(pivots), whole.Cols)

	// Each free column gives a vector. Its other entries come in runs, and most often in one.
	row := 0
	for free := range whole.Cols {
		if before := free - row; before < len(pivots) && pivots[before] == free {
			continue
		}
		for from, to := 0, 1; from < len(pivots); from, to = to, to+1 {
			for to < len(pivots) && pivots[to] == pivots[to-1]+1 {
				to++
			}
			basis.Paste(row, pivots[from], s.spare, dense.Block{Row: free, Col: from, Rows: 1, Cols: to - from})
		}
		basis.Set(row, free, 1)
		row++
	}
	return row
}
