package field

import (
	"math/rand/v2"
	"slices"
	"sync/atomic"
)

// An Extension is GF(q^m): the polynomials in X over GF(q), modulo an irreducible
// one of degree m. [Field.Extend] and [Field.ExtendBy] make one.
type Extension struct {
	base      *Field
	m         int
	modulus   []Scalar
	ring      ring
	frobenius []atomic.Pointer[Matrix] // of x -> x^(q^i), for i up to m, once it is needed
	traceForm *atomic.Pointer[Matrix]
}

// quotient returns the polynomials modulo a monic one, whether or not they are a field.
func (f *Field) quotient(modulus []Scalar) *Extension {
	return &Extension{
		base: f, m: len(modulus) - 1, modulus: modulus, ring: f.layout.newRing(modulus),
		frobenius: make([]atomic.Pointer[Matrix], len(modulus)), traceForm: new(atomic.Pointer[Matrix]),
	}
}

// Base returns GF(q).
func (k *Extension) Base() *Field { return k.made().base }

// Degree returns m.
func (k *Extension) Degree() int { return k.made().m }

// Modulus returns the m + 1 coefficients of the polynomial that defines k, the
// constant first.
func (k *Extension) Modulus() []Scalar { return slices.Clone(k.made().modulus) }

// Equal reports whether k and l have the same base and modulus.
func (k *Extension) Equal(l *Extension) bool {
	return k == l || k != nil && l != nil && k.base.Equal(l.base) && slices.Equal(k.modulus, l.modulus)
}

// Element returns the element with the given coefficients, the constant first.
// There may be fewer than m: the rest are zero.
func (k *Extension) Element(coefficients ...Scalar) (Element, error) {
	if len(coefficients) > k.Degree() {
		return Element{}, errorf("%d coefficients are too many for an element of %v, which has %d", len(coefficients), k, k.m)
	}
	if err := k.base.checkCoefficients(coefficients); err != nil {
		return Element{}, errorf("%w", err)
	}
	return Element{k, k.ring.pack(coefficients)}, nil
}

// Constant returns the scalar c as an element.
func (k *Extension) Constant(c Scalar) Element {
	return Element{k.made(), k.ring.pack([]Scalar{k.base.mustHold(c)})}
}

// Zero returns the element 0.
func (k *Extension) Zero() Element { return k.Constant(0) }

// One returns the element 1.
func (k *Extension) One() Element { return k.Constant(1) }

// RandomElement returns a uniform element, which may be zero.
func (k *Extension) RandomElement(source rand.Source) Element { return k.RandomVector(1, source).At(0) }

// TraceForm returns the m by m matrix G of the traces of X^i X^j. With the
// coefficients of x as a row and those of y as a column, xGy is the trace of xy.
// G is symmetric and invertible, and its inverse holds the dual of the basis X^i.
func (k *Extension) TraceForm() Matrix {
	if known := k.made().traceForm.Load(); known != nil {
		return *known
	}
	// The trace of X^i is the sum of the ith powers of the modulus's roots, which
	// Newton's identities give from its coefficients.
	f, m := k.base, k.m
	traces := make([]Scalar, 2*m-1)
	traces[0] = Scalar(uint64(m) % f.p)
	for i := 1; i < len(traces); i++ {
		var sum Scalar
		if i <= m {
			sum = f.Mul(Scalar(uint64(i)%f.p), k.modulus[m-i])
		}
		for j := 1; j < i && j <= m; j++ {
			sum = f.Add(sum, f.Mul(k.modulus[m-j], traces[i-j]))
		}
		traces[i] = f.Neg(sum)
	}
	form := f.MatrixFunc(m, m, func(i, j int) Scalar { return traces[i+j] })
	k.traceForm.Store(&form)
	return form
}

// x returns the element X.
func (k *Extension) x() Element {
	if k.m == 1 {
		return k.Constant(k.base.Neg(k.modulus[0]))
	}
	return Element{k, k.ring.pack([]Scalar{0, 1})}
}

// frobeniusMatrix returns the matrix whose row j is X^j to the power q^i, for i
// from 1 to m.
func (k *Extension) frobeniusMatrix(i int) Matrix {
	if known := k.frobenius[i].Load(); known != nil {
		return *known
	}
	image := k.x().Pow(k.base.q)
	for range i - 1 {
		image = image.Frobenius(1)
	}
	matrix := image.powers()
	k.frobenius[i].Store(&matrix)
	return matrix
}

// powers returns the matrix whose row j is x^j, for j below m.
func (x Element) powers() Matrix {
	f, m := x.ext.base, x.ext.m
	powers, row, timesX := f.layout.newGrid(m, m), f.layout.newGrid(1, m), x.Multiplier().grid
	row.set(0, 0, 1)
	for j := range m {
		powers.paste(j, 0, row, whole(row))
		row = row.mul(timesX)
	}
	return Matrix{field: f, grid: powers}
}
