package gf

import "github.com/ranksign/ranksign/internal/kernel"

// ReduceVarTime brings the first cols columns of m to reduced echelon form by
// operations on whole rows, and returns the column of each row's pivot. It is for
// public data, as its timing shows values.
func (m *ExtMatrix) ReduceVarTime(cols int) []int {
	pivots, step := make([]int, 0, min(cols, m.rows)), m.ext.newPivotStep(m.rows, m.cols)
	for col := 0; col < cols && len(pivots) < m.rows; col++ {
		row := len(pivots)
		for i := row + 1; i < m.rows && m.Row(row).Row(col).IsZero(); i++ {
			if !m.Row(i).Row(col).IsZero() {
				m.Row(row).Add(m.Row(i))
			}
		}
		if !m.Row(row).Row(col).IsZero() {
			step.take(m, row, col, m.cols)
			pivots = append(pivots, col)
		}
	}
	return pivots
}

// A pivotStep is the scratch for taking one pivot in a matrix of elements.
type pivotStep struct {
	factors   *Matrix // the pivot's column
	multiples *Matrix // the multipliers of the pivot's row
	division  *Matrix
}

func (k *Extension) newPivotStep(rows, cols int) pivotStep {
	return pivotStep{k.NewVector(rows), k.NewVector(k.degree * cols), k.base.NewMatrix(k.degree, k.degree+rows)}
}

// take makes the element at (row, col) one and the rest of its column zero. It
// touches only the columns from col to end - 1.
func (s *pivotStep) take(m *ExtMatrix, row, col, end int) {
	multiples := s.multiples.RowRange(0, m.ext.degree*(end-col))
	m.ext.SetMultipliers(multiples, m.Row(row).RowRange(col, end))

	// Adding (pivot + 1)/pivot times its own row divides that by the pivot.
	s.factors.Copy(m.Col(col))
	s.factors.rowBytes(row)[0] ^= 1
	divide(s.factors, multiples.EveryNthRow(0, end-col), s.division)
	m.Joined(col, end).AddProduct(s.factors, multiples.JoinRows(end-col))
}

// An Inverter inverts secret matrices of elements, of one size, without allocating.
//
// It eliminates in (M | I), with rows (Y | 0) beneath. A zero pivot is mended by
// adding later rows, but not their ones in I, so each step touches only n + 1
// columns. That inverts SM, for a triangular matrix of scalars S that records the
// additions, and a product with S makes up for it.
type Inverter struct {
	system *ExtMatrix
	mends  *Matrix // S
	step   pivotStep
}

// NewInverter returns an inverter for an n by n matrix M, and a Y of extra rows.
func (k *Extension) NewInverter(n, extra int) *Inverter {
	return &Inverter{k.NewMatrix(n+extra, 2*n), k.base.NewMatrix(n, n), k.newPivotStep(n+extra, n+1)}
}

// Invert takes M over Y, and sets the first rows of dst to Y M^-1 over M^-1. It
// reports whether M has an inverse, and its timing shows nothing else if it has.
func (v *Inverter) Invert(dst, src *ExtMatrix) bool {
	n, system := src.cols, v.system
	system.entries.Clear()
	system.Joined(0, n).Copy(src.Joined(0, n))
	for i := range n {
		system.Row(i).rowBytes(n + i)[0] = 1
		if !v.mendPivot(i) {
			return false
		}
		v.step.take(system, i, i, n+i+1)
	}
	for i := range src.rows {
		dst.Row(i).SetTransposedProduct(v.mends, system.Row((n+i)%src.rows).RowRange(n, 2*n))
	}
	return true
}

// mendPivot adds later rows of M to row i for as long as column i has shown only
// zeros, and reports whether it showed anything else. It reads every row.
func (v *Inverter) mendPivot(i int) bool {
	n, size := v.mends.Rows(), v.mends.field.size
	missing, chosen, column := ^uint64(0), v.mends.rowBytes(i), v.system.Col(i)
	for j := i; j < n; j++ {
		chosen[j*size] = byte(missing & 1)
		missing &= kernel.ZeroMask(orBytes(column.rowBytes(j)))
	}
	rows := v.system.Joined(i, n+i)
	rows.Row(i).AddProduct(v.mends.Row(i).ColRange(i+1, n), rows.RowRange(i+1, n))
	return missing == 0
}
