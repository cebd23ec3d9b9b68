package gf

// An Extension is GF(q^m) = GF(q)[X]/(G). It is immutable.
type Extension struct {
	base     *Field
	degree   int
	overflow *Matrix // row i is X^(m+i) mod G: the m - 1 powers that a product can reach
	carry    *Matrix // X^m mod G, without the zeros at its end
}

// An Element is a member of GF(q^m): a view of one row of m scalars.
type Element struct{ row *Matrix }

// Element returns a view of row i of the vector of elements m.
func (m *Matrix) Element(i int) Element { return Element{m.Row(i)} }

// Vector returns a view of x as a vector of one element.
func (x Element) Vector() *Matrix { return x.row }

// NewExtension returns GF(q^m) for an irreducible modulus g, with m >= 2.
func (f *Field) NewExtension(m int, g Modulus) *Extension { return f.ExtensionBy(g.Coefficients(m)) }

// ExtensionBy returns GF(q)[X]/(G) for any monic G of degree 1 or more, given
// by its coefficients, the constant first. Only division needs G irreducible.
func (f *Field) ExtensionBy(modulus []Scalar) *Extension {
	m := len(modulus) - 1
	powers := f.NewMatrix(m, m)
	for i, c := range modulus[:m] {
		powers.Set(0, i, c)
	}
	for i := 1; i < m; i++ {
		next, last := powers.Row(i), powers.Row(i-1)
		next.ColRange(1, m).Copy(last.ColRange(0, m-1))
		next.AddProduct(last.ColRange(m-1, m), powers.Row(0))
	}
	carry := powers.Row(0)
	carry.raw.Cols = max(len(trim(modulus[:m])), 1)
	return &Extension{base: f, degree: m, overflow: powers.RowRange(0, m-1), carry: carry}
}

// NewVector returns a vector of n zero elements.
func (k *Extension) NewVector(n int) *Matrix { return k.base.NewMatrix(n, k.degree) }

// SetMultipliers writes the matrices of multiplication by each element of v, as a
// vector whose row i*len(v) + j is X^i times element j. After [Matrix.JoinRows] by
// len(v), one product applies them all.
func (k *Extension) SetMultipliers(multiples, v *Matrix) {
	n := v.Rows()
	multiples.RowRange(0, n).Copy(v)
	k.base.kernels.Multiples(&multiples.RowRange(0, n*k.degree).raw, n, &k.carry.raw)
}

// Multiplier returns the m by m matrix M such that, for a vector of elements v,
// the product vM is v times x.
func (k *Extension) Multiplier(x Element) *Matrix {
	multiples := k.NewVector(k.degree)
	k.SetMultipliers(multiples, x.row)
	return multiples
}

// Mul returns xy.
func (k *Extension) Mul(x, y Element) Element { return Element{x.row.Mul(k.Multiplier(y))} }

// Inv returns the inverse of x, which must not be zero.
func (k *Extension) Inv(x Element) Element {
	inverse := k.NewVector(1)
	inverse.Set(0, 0, 1)
	divide(inverse, k.Multiplier(x), k.base.NewMatrix(k.degree, k.degree+1))
	return Element{inverse}
}

// divide divides the vector v by the element that has the given multiplier. It
// solves for all quotients at once in system, of m rows and m + len(v) columns.
func divide(v, multiplier, system *Matrix) {
	m := multiplier.Rows()
	quotients := system.ColRange(m, system.Cols())
	system.ColRange(0, m).SetTranspose(multiplier)
	quotients.SetTranspose(v)
	if system.Reduce(m) < m {
		panic("gf: division by zero")
	}
	v.SetTranspose(quotients)
}
