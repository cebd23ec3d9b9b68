package gf

// An Operator is a matrix of elements laid out for multiplying vectors.
//
// Each column is one row of scalars: first the constant coefficients of all its
// elements, then those of X, and so on. Multiplying a column by X is then a
// shift, so the sum of all unreduced products is a single matrix product whose
// output rows overlap. One more product reduces that sum.
type Operator struct {
	ext     *Extension
	columns Matrix
}

// Operator returns m as an operator.
func (m *ExtMatrix) Operator() Operator {
	o := Operator{m.ext, m.ext.base.makeMatrix(m.cols, m.ext.degree*m.rows)}
	for j := range m.cols {
		o.column(j, m.rows).SetTranspose(m.Col(j))
	}
	return o
}

// TransposedOperator returns the transpose of m as an operator.
func (m *ExtMatrix) TransposedOperator() Operator {
	o := Operator{m.ext, m.ext.base.makeMatrix(m.rows, m.ext.degree*m.cols)}
	for j := range m.rows {
		o.column(j, m.cols).SetTranspose(m.Row(j))
	}
	return o
}

// Clone returns a copy of o that shares no scalars with it.
func (o *Operator) Clone() Operator { return Operator{o.ext, *o.columns.Clone()} }

// CopyTo sets m, which has o's shape, to o.
func (o *Operator) CopyTo(m *ExtMatrix) {
	for j := range m.cols {
		m.Col(j).SetTranspose(o.column(j, m.rows))
	}
}

// column returns a view of column j with one row for each power of X.
func (o *Operator) column(j, rows int) *Matrix {
	return o.columns.reshaped(j*o.columns.raw.Stride, o.ext.degree, rows, rows*o.ext.base.size)
}

// OperatorScratch is the working memory for operators of one shape.
type OperatorScratch struct {
	sum       *Matrix // the unreduced products, laid out like a column
	shifted   *Matrix // row i is sum from the coefficients of X^i on
	low, high *Matrix // sum by power of X: below m, and from m on

	halves *karatsuba // nil if the operators are too small to gain by it
}

// NewOperatorScratch returns scratch for operators of that shape.
func (k *Extension) NewOperatorScratch(rows, cols int) *OperatorScratch {
	s := k.newSumScratch(rows)
	if k.worthHalving(rows, cols) {
		s.halves = k.newKaratsuba(s.sum, rows, cols)
	}
	return s
}

func (k *Extension) newSumScratch(rows int) *OperatorScratch {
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
	if s.halves != nil {
		s.halves.multiply(&o.columns, v)
	} else {
		s.shifted.AddTransposedProduct(v, &o.columns)
	}
	dst.SetTranspose(s.low)
	dst.AddTransposedProduct(s.high, o.ext.overflow)
}

// LowRankScratch is the working memory of [Operator.ApplyLowRankVarTime].
type LowRankScratch struct {
	*OperatorScratch
	spaced, combined *Matrix // the columns of oC with zeros between them, and without
	skewed           *Matrix // row j is column j of oC times X^j
	ones, head       *Matrix // what sums skewed, and the part of sum that it reaches
	tail             *Matrix // the rows of shifted from r on
}

// NewLowRankScratch returns scratch for operators with that many rows, and rank r.
func (k *Extension) NewLowRankScratch(rows, r int) *LowRankScratch {
	f, m, width := k.base, k.degree, (k.degree+r)*rows
	s := &LowRankScratch{OperatorScratch: k.newSumScratch(rows), spaced: f.NewMatrix(r, width), ones: f.NewMatrix(1, r)}
	s.combined, s.skewed = s.spaced.ColRange(0, m*rows), s.spaced.reshaped(0, r, width, s.spaced.raw.Stride-rows*f.size)
	s.combined.ragged, s.skewed.ragged = false, false // What follows their rows is zero.
	s.head, s.tail = s.sum.ColRange(0, width), s.shifted.RowRange(r, m)
	for j := range r {
		s.ones.Set(0, j, 1)
	}
	return s
}

// ApplyLowRankVarTime is [Operator.Apply] for the vector C (I | B), of rank r < m. Applying
// o to C first leaves only r columns to multiply by elements, and I only shifts them.
// It is for public data, as the cache shows values.
func (o *Operator) ApplyLowRankVarTime(dst, C, B *Matrix, s *LowRankScratch) {
	kernels := o.ext.base.kernels
	s.spaced.Clear()
	kernels.MulAddTransposedVarTime(&s.combined.raw, &C.raw, &o.columns.raw)
	s.sum.Clear()
	s.head.AddProduct(s.ones, s.skewed)
	kernels.MulAddTransposedVarTime(&s.tail.raw, &B.raw, &s.combined.raw)
	dst.SetTranspose(s.low)
	kernels.MulAddTransposedVarTime(&dst.raw, &s.high.raw, &o.ext.overflow.raw)
}
