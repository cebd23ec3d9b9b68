package field

import (
	"math"
	"math/rand/v2"
)

// A Matrix is a matrix of scalars.
type Matrix struct {
	_     incomparable
	field *Field
	grid  grid
}

// incomparable takes no room, and makes the compiler refuse ==, which would compare
// addresses and not entries.
type incomparable [0]func()

// Matrix returns the matrix with the given rows. It fails if they differ in
// length, or if a scalar is out of range.
func (f *Field) Matrix(rows ...[]Scalar) (Matrix, error) {
	cols := 0
	for i, row := range rows {
		if cols = len(rows[0]); len(row) != cols {
			return Matrix{}, errorf("row %d has %d scalars, but row 0 has %d", i, len(row), cols)
		}
		if err := f.checkCoefficients(row); err != nil {
			return Matrix{}, errorf("in row %d, %w", i, err)
		}
	}
	return f.MatrixFunc(len(rows), cols, func(i, j int) Scalar { return rows[i][j] }), nil
}

// MatrixFunc returns the matrix that has entry(i, j) in row i and column j. It
// calls entry once for each, row by row, and panics if a scalar is out of range.
func (f *Field) MatrixFunc(rows, cols int, entry func(i, j int) Scalar) Matrix {
	a := f.ZeroMatrix(rows, cols)
	for i := range rows {
		for j := range cols {
			a.grid.set(i, j, f.mustHold(entry(i, j)))
		}
	}
	return a
}

// ZeroMatrix returns a matrix of zeros.
func (f *Field) ZeroMatrix(rows, cols int) Matrix {
	mustSize(rows, cols)
	return Matrix{field: f, grid: f.made().layout.newGrid(rows, cols)}
}

// Identity returns the n by n identity matrix.
func (f *Field) Identity(n int) Matrix { return f.diagonal(n, 1) }

func (f *Field) diagonal(n int, c Scalar) Matrix {
	a := f.ZeroMatrix(n, n)
	for i := range n {
		a.grid.set(i, i, c)
	}
	return a
}

// RandomMatrix returns a matrix of uniform scalars.
func (f *Field) RandomMatrix(rows, cols int, source rand.Source) Matrix {
	a := f.ZeroMatrix(rows, cols)
	a.grid.Randomize(source)
	return a
}

// RandomFullRank returns a matrix that is uniform among those of rank
// min(rows, cols). A square one is invertible.
//
// A uniform matrix falls short of that rank with a chance below q^-|rows-cols|.
// Where that is under 2^-128, the rank is not computed.
func (f *Field) RandomFullRank(rows, cols int, source rand.Source) Matrix {
	certain := float64(max(rows-cols, cols-rows))*math.Log2(float64(f.Order())) >= 128
	for {
		if a := f.RandomMatrix(rows, cols, source); certain || a.Rank() == min(rows, cols) {
			return a
		}
	}
}

// Field returns the field of a's scalars.
func (a Matrix) Field() *Field { return a.field }

// made returns a's grid, unless a is the zero value.
func (a Matrix) made() grid {
	a.field.made()
	return a.grid
}

// Rows returns the number of rows.
func (a Matrix) Rows() int { return whole(a.made()).rows }

// Cols returns the number of columns.
func (a Matrix) Cols() int { return whole(a.made()).cols }

// At returns the scalar in row i and column j.
func (a Matrix) At(i, j int) Scalar {
	rows, cols := a.made().Size()
	mustIndex("row", i, rows)
	mustIndex("column", j, cols)
	return a.grid.at(i, j)
}

// Row returns the scalars of row i, in a new slice.
func (a Matrix) Row(i int) []Scalar {
	mustIndex("row", i, a.Rows())
	row := make([]Scalar, a.Cols())
	for j := range row {
		row[j] = a.grid.at(i, j)
	}
	return row
}

// IsZero reports whether every scalar is 0.
func (a Matrix) IsZero() bool { return a.field == nil || a.grid.IsZero() }

// Equal reports whether a and b have the same field, shape and scalars.
func (a Matrix) Equal(b Matrix) bool {
	if a.field == nil || b.field == nil {
		return a.field == b.field
	}
	return a.field.Equal(b.field) && whole(a.grid) == whole(b.grid) && a.grid.Equal(b.grid.Matrix)
}

// Slice returns the rows from top to bottom and the columns from left to right.
// As with Go's slices, each range includes its start and not its end.
func (a Matrix) Slice(top, bottom, left, right int) Matrix {
	mustRange("rows", top, bottom, a.Rows())
	mustRange("columns", left, right, a.Cols())
	return Matrix{field: a.field, grid: a.grid.view(block{top, left, bottom - top, right - left})}
}

// PickRows returns the listed rows, in the order of the list.
func (a Matrix) PickRows(list ...int) Matrix {
	mustIndices("row", list, a.Rows())
	return Matrix{field: a.field, grid: a.grid.pickRows(list)}
}

// PickCols returns the listed columns, in the order of the list.
func (a Matrix) PickCols(list ...int) Matrix {
	mustIndices("column", list, a.Cols())
	return Matrix{field: a.field, grid: a.grid.transpose().pickRows(list).transpose()}
}

// Stack returns a with the other matrices below it.
func (a Matrix) Stack(others ...Matrix) Matrix {
	rows := a.Rows()
	for _, b := range others {
		a.field.mustBe(b.field)
		mustFit(a.Cols() == b.Cols(), "Stack", a, b)
		rows += b.Rows()
	}
	all, top := a.field.ZeroMatrix(rows, a.Cols()), a.Rows()
	all.grid.paste(0, 0, a.grid, whole(a.grid))
	for _, b := range others {
		all.grid.paste(top, 0, b.grid, whole(b.grid))
		top += b.Rows()
	}
	return all
}

// Beside returns a with the other matrices to its right: (a | b | ...).
func (a Matrix) Beside(others ...Matrix) Matrix {
	cols := a.Cols()
	for _, b := range others {
		a.field.mustBe(b.field)
		mustFit(a.Rows() == b.Rows(), "Beside", a, b)
		cols += b.Cols()
	}
	all, left := a.field.ZeroMatrix(a.Rows(), cols), a.Cols()
	all.grid.paste(0, 0, a.grid, whole(a.grid))
	for _, b := range others {
		all.grid.paste(0, left, b.grid, whole(b.grid))
		left += b.Cols()
	}
	return all
}

// Reshape returns a matrix of another shape with the same scalars, read row by row.
func (a Matrix) Reshape(rows, cols int) Matrix {
	mustSize(rows, cols)
	switch {
	case rows*cols != a.Rows()*a.Cols():
		bug("shapes that do not fit in Reshape: %d by %d, and %d by %d", a.Rows(), a.Cols(), rows, cols)
	case rows*cols == 0:
		return a.field.ZeroMatrix(rows, cols)
	}
	return Matrix{field: a.field, grid: grid{a.grid.Reshape(rows, cols)}}
}

// Transpose returns the transpose of a.
func (a Matrix) Transpose() Matrix { return Matrix{field: a.field, grid: a.made().transpose()} }

// Add returns a + b.
func (a Matrix) Add(b Matrix) Matrix {
	a.field.mustBe(b.field)
	mustMatch("Add", a, b)
	sum := a.grid.clone()
	sum.add(b.grid)
	return Matrix{field: a.field, grid: sum}
}

// Sub returns a - b.
func (a Matrix) Sub(b Matrix) Matrix {
	a.field.mustBe(b.field)
	mustMatch("Sub", a, b)
	difference := b.grid.clone()
	difference.Negate()
	difference.add(a.grid)
	return Matrix{field: a.field, grid: difference}
}

// Neg returns -a.
func (a Matrix) Neg() Matrix {
	if a.field.made().p == 2 {
		return a
	}
	negative := a.grid.clone()
	negative.Negate()
	return Matrix{field: a.field, grid: negative}
}

// Scale returns a with every scalar multiplied by c.
func (a Matrix) Scale(c Scalar) Matrix {
	factor := a.field.diagonal(1, a.field.mustHold(c))
	return factor.Mul(a.Reshape(1, a.Rows()*a.Cols())).Reshape(a.Rows(), a.Cols())
}

// Mul returns the product ab.
func (a Matrix) Mul(b Matrix) Matrix {
	a.field.mustBe(b.field)
	mustFit(a.Cols() == b.Rows(), "Mul", a, b)
	mustSize(a.Rows(), b.Cols())
	return Matrix{field: a.field, grid: a.grid.mul(b.grid)}
}

// MulVector returns the product of a and the column v. Its elements are
// combinations of v's over GF(q).
func (a Matrix) MulVector(v Vector) Vector {
	mustLength("MulVector", v.Len(), a.Cols())
	return Vector{ext: v.ext, grid: a.Mul(v.Coefficients()).grid}
}
