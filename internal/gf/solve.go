package gf

import (
	"slices"

	"github.com/ranksign/ranksign/internal/kernel"
)

// SolveVarTime takes a system (A | b) that is not ragged, and reports whether the
// columns of A are independent. If they are, the last column then starts with the
// only x that can have Ax = b. The equations that x did not need go unchecked.
//
// It is for public data, as its timing shows values. It clears only below each
// panel of pivots and then substitutes back, which saves a third of the products.
func (m *Matrix) SolveVarTime() bool {
	f, n := m.field, m.Cols()-1
	if f.kernels.Tier() == kernel.AVX512 {
		// That tier was tuned and tested with the whole reduction.
		return len(m.EchelonVarTime(n, true)) == n
	}
	p := panels.Get().(*panel)
	defer panels.Put(p)
	starts := make([]int, 0, 64)
	for col := 0; col < n; col += p.take(m, col, col, min(m.panelWidth(), n-col), kernel.Below) {
		if !m.bringUpPivot(col, col) {
			return false
		}
		starts = append(starts, col)
	}

	// Each panel's own square is the identity. As a row, x needs tables only for itself.
	x, above, constants := &p.system, &p.copied, m.RowRange(0, n).ColRange(n, n+1)
	x.reuse(f, 1, n)
	x.SetTranspose(constants)
	end := n
	for _, start := range slices.Backward(starts) {
		above.reuse(f, end-start, start)
		above.SetTranspose(m.RowRange(0, start).ColRange(start, end))
		x.ColRange(0, start).AddProduct(x.ColRange(start, end), above)
		end = start
	}
	constants.SetTranspose(x)
	return true
}
