// Package dense holds mutable matrices over any GF(q), with one blocked product
// and one elimination that spends its time in that product. It lies beneath
// package field, and serves the code whose matrices are too large, or whose loops
// too hot, for immutable values.
//
// A scalar is an integer below q, as in package field. It takes a bit for q = 2,
// a byte for q up to 2^8, two bytes for q = 2^16 and any odd q below that, four for
// a larger prime, and eight for the other powers of two.
//
// It runs in variable time, so it is for public data only. It trusts its caller:
// shapes fit, though any dimension may be 0, scalars are in range, and all
// operands belong to one field.
package dense

import "math/rand/v2"

// A Field is GF(q), with one way to store its matrices. It is immutable.
type Field interface {
	Add(a, b uint64) uint64
	Neg(a uint64) uint64
	Mul(a, b uint64) uint64
	Inv(a uint64) uint64 // a is not zero

	// NewMatrix returns a zero matrix. Only memory limits its size.
	NewMatrix(rows, cols int) Matrix
	// RowBytes returns the memory that each row of a matrix takes.
	RowBytes(cols int) int

	tuning() *tuning
}

// A Matrix is a matrix of scalars. Goroutines may change different rows at once.
// Only the methods that return a matrix allocate, and Reset if it needs more room.
type Matrix interface {
	Field() Field
	Size() (rows, cols int)
	At(i, j int) uint64
	// Run copies to dst the scalars of row i from column j on.
	Run(dst []uint64, i, j int)
	IsZero() bool
	Equal(b Matrix) bool

	// PickRows returns a copy of the listed rows.
	PickRows(list []int) Matrix
	// Reshape returns the same scalars, read row by row, in a shape that is not
	// empty. It may or may not share them.
	Reshape(rows, cols int) Matrix
	// RowRange returns a view, which shares its scalars.
	RowRange(from, to int) Matrix

	// The others change the matrix, which shares no scalar with their arguments.

	// Reset makes a zero matrix of any shape, out of one that is not a view.
	Reset(rows, cols int)
	Clear(b Block)
	Set(i, j int, x uint64)
	// SetRun copies src to row i from column j on.
	SetRun(i, j int, src []uint64)
	SetTranspose(src Matrix)
	Randomize(source rand.Source)
	// Paste copies a block of src to a block of zeros, whose corner is (i, j).
	Paste(i, j int, src Matrix, from Block)
	// Add adds a block of src to the block whose corner is (i, j).
	Add(i, j int, src Matrix, from Block)
	Negate()
	SwapRows(i, j int)

	// addBlock is the product for one block, no larger than the field's tuning says.
	addBlock(a, b Matrix, t term)
	// eliminate is [Eliminator.Echelon] for a few rows. It appends to pivots.
	eliminate(pivots []int, limit int, form Form) []int
}

// A Block is part of a matrix: its first row and column, and its size.
type Block struct{ Row, Col, Rows, Cols int }

// Whole returns the block that is all of m.
func Whole(m Matrix) Block {
	rows, cols := m.Size()
	return Block{Rows: rows, Cols: cols}
}

// Cut returns a copy of a block of m.
func Cut(m Matrix, b Block) Matrix {
	part := m.Field().NewMatrix(b.Rows, b.Cols)
	part.Paste(0, 0, m, b)
	return part
}

// Clone returns a copy of m.
func Clone(m Matrix) Matrix { return Cut(m, Whole(m)) }

// Transpose returns the transpose of m.
func Transpose(m Matrix) Matrix {
	rows, cols := m.Size()
	transpose := m.Field().NewMatrix(cols, rows)
	transpose.SetTranspose(m)
	return transpose
}

// reshapeByRuns is Reshape for any layout.
func reshapeByRuns(src Matrix, rows, cols int) Matrix {
	dst, width := src.Field().NewMatrix(rows, cols), Whole(src).Cols
	for at := 0; at < rows*cols; {
		run := min(width-at%width, cols-at%cols)
		dst.Paste(at/cols, at%cols, src, Block{at / width, at % width, 1, run})
		at += run
	}
	return dst
}
