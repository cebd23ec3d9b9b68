package gf

import "sync"

// An Extension is GF(q^m) = GF(q)[X]/(G). It is immutable.
type Extension struct {
	base      *Field
	degree    int
	overflow  *Matrix // row i is X^(m+i) mod G: the m - 1 powers that a product can reach
	carry     *Matrix // its first rows, without the columns that are zero in them
	frobenius func() *Matrix
}

// An Element is a member of GF(q^m): a view of one row of m scalars.
type Element struct{ row *Matrix }

// Element returns a view of row i of the vector of elements m.
func (m *Matrix) Element(i int) Element { return Element{m.Row(i)} }

// Vector returns a view of x as a vector of one element.
func (x Element) Vector() *Matrix { return x.row }

// IsZero reports whether x is zero.
func (x Element) IsZero() bool { return x.row.IsZero() }

// Equal reports whether x and y are the same element.
func (x Element) Equal(y Element) bool { return x.row.Equal(y.row) }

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
	carry := powers.RowRange(0, min(maxShift, m))
	carry.raw.Cols = min(len(trim(modulus[:m]))+maxShift-1, m)
	k := &Extension{base: f, degree: m, overflow: powers.RowRange(0, m-1), carry: carry}
	k.frobenius = sync.OnceValue(k.frobeniusMatrix)
	return k
}

// Base returns GF(q).
func (k *Extension) Base() *Field { return k.base }

// Degree returns m.
func (k *Extension) Degree() int { return k.degree }

// NewVector returns a vector of n zero elements.
func (k *Extension) NewVector(n int) *Matrix { return k.base.NewMatrix(n, k.degree) }

// Constant returns the scalar c as an element.
func (k *Extension) Constant(c Scalar) Element {
	x := k.NewVector(1)
	x.Set(0, 0, c)
	return Element{x}
}

// Multipliers returns the matrices of multiplication by each element of v, as a
// vector whose row i*len(v) + j is X^i times element j. After
// [Matrix.JoinRows] by len(v), one product applies them all.
func (k *Extension) Multipliers(v *Matrix) *Matrix {
	multiples := k.NewVector(k.degree * v.Rows())
	k.SetMultipliers(multiples, v)
	return multiples
}

// maxShift is the highest power of X that SetMultipliers multiplies by at once.
const maxShift = 4

// SetMultipliers is [Extension.Multipliers] into a vector of the right length.
func (k *Extension) SetMultipliers(multiples, v *Matrix) {
	n, m, size, stride := v.Rows(), k.degree, k.base.size, multiples.raw.Stride
	multiples.Clear()
	multiples.RowRange(0, n).Copy(v)
	// A longer shift takes more products, but gives a short vector fewer calls.
	longest := min(1+32/(n+1), maxShift)
	for done := 1; done < m && n > 0; {
		shift := min(done, longest)
		powers := min(shift, m-done)
		from, to, rows := (done-shift)*n*stride, done*n*stride, powers*n
		k.base.kernels.CopyRows(multiples.raw.Data[to+shift*size:], multiples.raw.Data[from:], stride, stride, rows, (m-shift)*size)
		multiples.reshaped(to, rows, k.carry.Cols(), stride).AddProduct(
			multiples.reshaped(from+(m-shift)*size, rows, shift, stride), k.carry.RowRange(0, shift))
		done += powers
	}
}

// Multiplier returns the m by m matrix M such that, for a vector of elements v,
// the product vM is v times x.
func (k *Extension) Multiplier(x Element) *Matrix { return k.Multipliers(x.row) }

// Scale returns the vector of elements v times x.
func (k *Extension) Scale(v *Matrix, x Element) *Matrix { return v.Mul(k.Multiplier(x)) }

// Mul returns xy.
func (k *Extension) Mul(x, y Element) Element { return Element{k.Scale(x.row, y)} }

// Inv returns the inverse of x, which must not be zero.
func (k *Extension) Inv(x Element) Element {
	inverse := k.Constant(1)
	divide(inverse.row, k.Multiplier(x), k.base.NewMatrix(k.degree, k.degree+1))
	return inverse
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

// Frobenius returns the vector of elements v with each raised to the power q.
func (k *Extension) Frobenius(v *Matrix) *Matrix { return v.Mul(k.frobenius()) }

// frobeniusMatrix returns the matrix whose row i is X^(iq).
func (k *Extension) frobeniusMatrix() *Matrix {
	powers := k.base.Identity(k.degree)
	xToTheQ := powers.Element(1)
	for range k.base.bits {
		xToTheQ = k.Mul(xToTheQ, xToTheQ)
	}
	step := k.Multiplier(xToTheQ)
	for i := 1; i < k.degree; i++ {
		powers.Row(i).SetProduct(powers.Row(i-1), step)
	}
	return powers
}
