package gf

// An Operator is a matrix of elements laid out for multiplying vectors.
//
// Each column is one row of scalars: first the constant coefficients of all its
// elements, then those of X, and so on. Multiplying a column by X is then a
// shift, so the sum of all unreduced products is a single matrix product whose
// output rows overlap. One more product reduces that sum.
type Operator struct {
	ext     *Extension
	columns *Matrix
}

// Operator returns m as an operator.
func (m *ExtMatrix) Operator() *Operator {
	k := m.ext
	columns := k.base.NewMatrix(m.cols, k.degree*m.rows)
	for j := range m.cols {
		columns.reshaped(j*columns.raw.Stride, k.degree, m.rows, m.rows*k.base.size).SetTranspose(m.Col(j))
	}
	return &Operator{k, columns}
}

// OperatorScratch is the working memory for operators with one number of rows.
type OperatorScratch struct {
	sum       *Matrix // the unreduced products, laid out like a column
	shifted   *Matrix // row i is sum from the coefficients of X^i on
	low, high *Matrix // sum by power of X: below m, and from m on
}

// NewOperatorScratch returns scratch for operators with that many rows.
func (k *Extension) NewOperatorScratch(rows int) *OperatorScratch {
	m, step := k.degree, rows*k.base.size
	sum := k.base.NewMatrix(1, (2*m-1)*rows)
	return &OperatorScratch{
		sum:     sum,
		shifted: sum.reshaped(0, m, m*rows, step),
		low:     sum.reshaped(0, m, rows, step),
		high:    sum.reshaped(m*step, m-1, rows, step),
	}
}

// Apply sets dst to the product of o and the column vector of elements v.
func (o *Operator) Apply(dst, v *Matrix, s *OperatorScratch) {
	s.sum.Clear()
	s.shifted.AddTransposedProduct(v, o.columns)
	dst.SetTranspose(s.low)
	dst.AddTransposedProduct(s.high, o.ext.overflow)
}

// NewOperator returns a zero operator, for [Operator.SetProduct].
func (k *Extension) NewOperator(rows, cols int) *Operator {
	return &Operator{k, k.base.NewMatrix(cols, k.degree*rows)}
}

// SetProduct sets o to the product of src and a matrix of scalars.
func (o *Operator) SetProduct(src *Operator, scalars *Matrix) {
	o.columns.Clear()
	o.columns.AddTransposedProduct(scalars, src.columns)
}
