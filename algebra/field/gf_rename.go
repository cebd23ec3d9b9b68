package field

import (
	"slices"

	"github.com/ranksign/ranksign/internal/dense"
)

// newRenamedLayout returns GF(2^e) under a modulus that is not the standard
// field's. Taking x to a root of that modulus there is an isomorphism.
func newRenamedLayout(standard *Field, modulus []Scalar) layout {
	e, root := standard.Degree(), findRoot(standard, modulus)
	inward, outward := make(dense.BitMap, e), make(dense.BitMap, e)
	for i := range e {
		inward[i] = uint64(standard.Pow(root, uint64(i)))
	}
	forth := standard.primeField().MatrixFunc(e, e, func(i, j int) Scalar { return Scalar(inward[i] >> j & 1) })
	back, _ := forth.Inverse() // The root has degree e, so these powers are independent.
	for i := range e {
		outward[i] = uint64(fromDigits(back.Row(i), 2))
	}
	return layout{dense.NewEven(e, inward, outward)}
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
