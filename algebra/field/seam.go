package field

import "github.com/ranksign/ranksign/internal/dense"

// This file and grid.go are the seam between the package and its layouts in
// memory. Nothing above it knows which layout it has. Nothing below it checks an
// argument: the shapes fit, though any dimension of a grid may be 0, the scalars
// are in range, and all operands come from layouts of the same field.

// words are an element in the form that its ring chooses. They are never changed.
// Equal elements have equal words, and all the words of zero are zero.
type words = []uint64

// A ring is GF(q)[X] modulo a polynomial of degree m.
type ring interface {
	pack(coefficients []Scalar) words // at most m of them
	unpack(x words) []Scalar          // exactly m
	load(v grid, i int) words
	store(v grid, i int, x words)

	add(x, y words) words
	sub(x, y words) words
	mul(x, y words) words
	inv(x words) words // x is a unit
	isUnit(x words) bool

	// multiplier returns the m by m grid whose row i is X^i x.
	multiplier(x words) grid
	// scale returns the vector v times x.
	scale(v grid, x words) grid
	// product multiplies matrices of elements, which are not empty. b is inner by cols.
	product(a, b grid, inner, cols int) grid
	// operator prepares a matrix of elements, which is not empty, for products.
	operator(entries grid, rows, cols int) operator
	// reduce is a grid's reduce for a matrix of elements, which is not empty.
	reduce(entries grid, rows, cols, limit int) []int
}

// An operator multiplies a matrix of elements by column vectors, which stand one
// after another in its argument, as their products do in its result. Many
// goroutines may call it at once.
type operator func(vectors grid) grid

// transposeEntries transposes a matrix of elements.
func transposeEntries(entries grid, rows, cols int) grid {
	return grid{dense.TransposeEntries(entries.Matrix, rows, cols)}
}

// productByOperator is a ring's product: each row of ab is b's transpose times that row of a.
func productByOperator(r ring, a, b grid, inner, cols int) grid {
	return r.operator(transposeEntries(b, inner, cols), cols, inner)(a)
}

// large returns k with the product and the elimination for matrices of any size.
// They hand small matrices to its ring.
func (k *Extension) large() *dense.Extension {
	return dense.NewExtension(k.base.layout.Field, k.m, denseRing{k})
}

// A denseRing is an extension's ring as package dense sees it.
type denseRing struct{ *Extension }

func (r denseRing) Product(a, b dense.Matrix, inner, cols int) dense.Matrix {
	return r.ring.product(grid{a}, grid{b}, inner, cols).Matrix
}

func (r denseRing) Reduce(entries dense.Matrix, rows, cols, limit int) []int {
	return r.ring.reduce(grid{entries}, rows, cols, limit)
}

func (r denseRing) Powers() dense.Matrix {
	highest := Element{r.Extension, r.ring.pack(append(make([]Scalar, r.m-1), 1))}
	return r.base.Identity(r.m).Slice(0, r.m-1, 0, r.m).Stack(highest.Multiplier()).grid.Matrix
}
