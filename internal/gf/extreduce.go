package gf

// ReducePivots is [ExtReducer.Reduce] with scratch of its own.
func (m *ExtMatrix) ReducePivots(cols int) []int {
	return m.ext.NewExtReducer(m.rows, m.cols).Reduce(m, cols)
}

// An ExtReducer eliminates in matrices of elements of one shape without allocating.
type ExtReducer struct {
	pivots    []int
	chosen    *Matrix // which rows mend a pivot
	factors   *Matrix // the pivot's column
	multiples *Matrix // the multipliers of the pivot's row
	division  *Matrix
}

// NewExtReducer returns a reducer for matrices of the given shape.
func (k *Extension) NewExtReducer(rows, cols int) *ExtReducer {
	return &ExtReducer{
		pivots:    make([]int, 0, min(rows, cols)),
		chosen:    k.base.NewMatrix(1, rows),
		factors:   k.NewVector(rows),
		multiples: k.NewVector(k.degree * cols),
		division:  k.base.NewMatrix(k.degree, k.degree+rows),
	}
}

// Reduce brings the first cols columns of m to reduced echelon form by
// operations on whole rows. It returns the column of each row's pivot, valid
// until the next call. Its timing shows those columns and nothing else.
func (r *ExtReducer) Reduce(m *ExtMatrix, cols int) []int {
	pivots := r.pivots
	for col := 0; col < cols && len(pivots) < m.rows; col++ {
		// The columns before col are zero from the pivot's row down, so they stay as they are.
		row, live, joined := len(pivots), m.cols-col, m.entries.JoinRows(m.cols)
		rows := joined.ColRange(col*joined.Cols()/m.cols, joined.Cols())
		if !r.mendPivot(rows.RowRange(row, m.rows), m.Col(col).RowRange(row, m.rows)) {
			continue
		}
		multiples := r.multiples.RowRange(0, m.ext.degree*live)
		m.ext.SetMultipliers(multiples, m.Row(row).RowRange(col, m.cols))

		// Adding (pivot + 1)/pivot times its own row divides that by the pivot.
		r.factors.Copy(m.Col(col))
		r.factors.rowBytes(row)[0] ^= 1
		divide(r.factors, multiples.EveryNthRow(0, live), r.division)
		rows.AddProduct(r.factors, multiples.JoinRows(live))
		pivots = append(pivots, col)
	}
	return pivots
}

// mendPivot adds later rows to the first for as long as the column has shown only
// zeros, and reports whether it showed anything else. It reads every row.
func (r *ExtReducer) mendPivot(rows, column *Matrix) bool {
	missing, chosen := ^uint64(0), r.chosen.rowBytes(0)
	for i := range column.Rows() {
		chosen[i*rows.field.size] = byte(missing & 1)
		missing &= column.Row(i).zeroMask()
	}
	rows.Row(0).AddProduct(r.chosen.ColRange(1, rows.Rows()), rows.RowRange(1, rows.Rows()))
	return missing == 0
}
