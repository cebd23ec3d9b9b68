package field

import "math/rand/v2"

// This file is the seam between the package and its layouts in memory. Nothing
// above it knows which layout it has. Nothing below it checks an argument: the
// shapes fit, though any dimension of a grid may be 0, the scalars are in range,
// and all operands come from layouts of the same field.

// A layout is GF(q), with one way to store its matrices.
type layout interface {
	scalars
	// newGrid returns a zero matrix.
	newGrid(rows, cols int) grid
	// newRing returns the polynomials modulo a monic one, which need not be irreducible.
	newRing(modulus []Scalar) ring
}

// scalars is the arithmetic of GF(q).
type scalars interface {
	add(a, b Scalar) Scalar
	neg(a Scalar) Scalar
	mul(a, b Scalar) Scalar
	inv(a Scalar) Scalar // a is not zero
}

// A grid is a matrix of scalars. It is changed only until a value of the package
// holds it. A vector of n elements is a grid of n rows and m columns, and a
// matrix of elements is the vector of its entries, row by row.
type grid interface {
	size() (rows, cols int)
	at(i, j int) Scalar
	isZero() bool
	equal(b grid) bool

	// These return a new grid.
	mul(b grid) grid
	transpose() grid
	pickRows(list []int) grid

	// These return a grid that may share its scalars, and so is never changed.
	reshape(rows, cols int) grid // which is not empty
	rowRange(from, to int) grid

	// These change the grid, which is none of their arguments.
	set(i, j int, x Scalar)
	randomize(source rand.Source) // a zero grid
	add(b grid)
	negate()
	// paste copies a block of src to a block of zeros, whose corner is (i, j).
	paste(i, j int, src grid, from block)
	// rank returns the rank, and leaves the grid in any state.
	rank() int
	// reduce brings the first limit columns to reduced echelon form, by
	// operations on whole rows. It returns the column of each row's pivot.
	reduce(limit int) []int
}

// A block is part of a grid: its first row and column, and its size.
type block struct{ row, col, rows, cols int }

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

// whole returns the block that is all of g.
func whole(g grid) block {
	rows, cols := g.size()
	return block{0, 0, rows, cols}
}

// transposeEntries transposes a matrix of elements.
func transposeEntries(entries grid, rows, cols int) grid {
	list := make([]int, 0, rows*cols)
	for j := range cols {
		for i := range rows {
			list = append(list, i*cols+j)
		}
	}
	return entries.pickRows(list)
}

// productByOperator is a ring's product: each row of ab is b's transpose times that row of a.
func productByOperator(r ring, a, b grid, inner, cols int) grid {
	return r.operator(transposeEntries(b, inner, cols), cols, inner)(a)
}

// pasteRuns fills dst with the scalars of src, row by row, whatever their shapes.
func pasteRuns(dst, src grid) grid {
	rows, cols := dst.size()
	width := whole(src).cols
	for at := 0; at < rows*cols; {
		run := min(width-at%width, cols-at%cols)
		dst.paste(at/cols, at%cols, src, block{at / width, at % width, 1, run})
		at += run
	}
	return dst
}

// cut returns a copy of a block of g.
func (f *Field) cut(g grid, b block) grid {
	part := f.layout.newGrid(b.rows, b.cols)
	part.paste(0, 0, g, b)
	return part
}

// view is cut for a result that is never changed. It shares whole rows with g,
// unless a few of them would keep many others in memory.
func (f *Field) view(g grid, b block) grid {
	if rows, cols := g.size(); b.cols == cols && b.rows > 0 && rows <= 4*b.rows+64 {
		return g.rowRange(b.row, b.row+b.rows)
	}
	return f.cut(g, b)
}

func (f *Field) clone(g grid) grid { return f.cut(g, whole(g)) }
