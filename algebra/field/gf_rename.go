package field

import (
	"math/bits"
	"slices"

	"github.com/ranksign/ranksign/internal/gf"
)

// A bitMap is a map of scalars that is linear over GF(2), given by the image of
// each bit. The nil map changes nothing.
type bitMap []Scalar

func (m bitMap) apply(a Scalar) Scalar {
	if m == nil {
		return a
	}
	var image Scalar
	for ; a != 0; a &= a - 1 {
		image ^= m[bits.TrailingZeros64(uint64(a))]
	}
	return image
}

// newRenamedLayout returns GF(2^e) under a modulus that is not the standard
// field's. Taking x to a root of that modulus there is an isomorphism.
func newRenamedLayout(standard *Field, modulus []Scalar) *gfLayout {
	e, root := standard.Degree(), findRoot(standard, modulus)
	l := &gfLayout{gf.FieldOf(e), make(bitMap, e), make(bitMap, e)}
	for i := range e {
		l.inward[i] = standard.Pow(root, uint64(i))
	}
	forth := standard.primeField().MatrixFunc(e, e, func(i, j int) Scalar { return l.inward[i] >> j & 1 })
	back, _ := forth.Inverse() // The root has degree e, so these powers are independent.
	for i := range e {
		l.outward[i] = fromDigits(back.Row(i), 2)
	}
	return l
}

// findRoot returns a root in f = GF(2^e) of a polynomial that splits there into
// distinct linear factors.
//
// Modulo that polynomial, an element is a function on its roots. The trace of aX
// is 0 or 1 on each, and as a runs through a basis those traces tell all roots
// apart. So a product of them is 1 on a single root and 0 on the others.
func findRoot(f *Field, polynomial []Scalar) Scalar {
	k := f.quotient(polynomial)
	squares := []Element{k.x()}
	for i := range f.Degree() - 1 {
		squares = append(squares, squares[i].Mul(squares[i]))
	}
	traces := f.MatrixFunc(f.Degree(), f.Degree(), func(i, j int) Scalar { return f.Pow(1<<i, 1<<j) })
	indicator := k.One()
	for _, trace := range traces.MulVector(k.Vector(squares...)).Elements() {
		if narrower := indicator.Mul(trace); !narrower.IsZero() {
			indicator = narrower
		}
	}
	// X times the indicator is the root times the indicator.
	before, after := indicator.Coefficients(), indicator.Mul(k.x()).Coefficients()
	i := slices.IndexFunc(before, func(c Scalar) bool { return c != 0 })
	return f.Mul(after[i], f.Inv(before[i]))
}
