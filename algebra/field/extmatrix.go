package field

import (
	"math/rand/v2"
	"sync"
)

// An ExtMatrix is a matrix of elements of GF(q^m).
type ExtMatrix struct {
	entries    Vector
	rows, cols int
	prepared   *lazyOperator
}

// A lazyOperator is made for a matrix's first product with a vector, and kept for the next.
type lazyOperator struct {
	once  sync.Once
	apply operator
}

// Matrix returns the matrix with the given rows, which have one length.
func (k *Extension) Matrix(rows ...Vector) ExtMatrix {
	cols := 0
	for _, row := range rows {
		cols = rows[0].Len()
		mustLength("Matrix", row.Len(), cols)
	}
	return k.ZeroVector(0).Concat(rows...).Reshape(len(rows), cols)
}

// MatrixFunc returns the matrix that has entry(i, j) in row i and column j. It
// calls entry once for each, row by row.
func (k *Extension) MatrixFunc(rows, cols int, entry func(i, j int) Element) ExtMatrix {
	a := k.ZeroMatrix(rows, cols)
	for at := range rows * cols {
		x := entry(at/cols, at%cols)
		k.mustBe(x.ext)
		k.ring.store(a.entries.grid, at, x.words)
	}
	return a
}

// Embed returns a matrix of scalars as a matrix of elements.
func (k *Extension) Embed(scalars Matrix) ExtMatrix {
	k.Base().mustBe(scalars.field)
	rows, cols := scalars.grid.Size()
	a := k.ZeroMatrix(rows, cols)
	for at := range rows * cols {
		a.entries.grid.set(at, 0, scalars.grid.at(at/cols, at%cols))
	}
	return a
}

// ZeroMatrix returns a matrix of zeros.
func (k *Extension) ZeroMatrix(rows, cols int) ExtMatrix {
	mustSize(rows, cols)
	return k.ZeroVector(rows*cols).Reshape(rows, cols)
}

// Identity returns the n by n identity matrix.
func (k *Extension) Identity(n int) ExtMatrix {
	a := k.ZeroMatrix(n, n)
	for i := range n {
		a.setOne(i, i)
	}
	return a
}

// RandomMatrix returns a matrix of uniform elements.
func (k *Extension) RandomMatrix(rows, cols int, source rand.Source) ExtMatrix {
	mustSize(rows, cols)
	return k.RandomVector(rows*cols, source).Reshape(rows, cols)
}

// Extension returns the field of a's elements.
func (a ExtMatrix) Extension() *Extension { return a.entries.ext }

// Rows returns the number of rows.
func (a ExtMatrix) Rows() int {
	a.entries.ext.made()
	return a.rows
}

// Cols returns the number of columns.
func (a ExtMatrix) Cols() int {
	a.entries.ext.made()
	return a.cols
}

// At returns the element in row i and column j.
func (a ExtMatrix) At(i, j int) Element {
	mustIndex("row", i, a.Rows())
	mustIndex("column", j, a.Cols())
	return a.entries.At(i*a.cols + j)
}

// Row returns row i.
func (a ExtMatrix) Row(i int) Vector {
	mustIndex("row", i, a.Rows())
	return a.entries.Slice(i*a.cols, (i+1)*a.cols)
}

// Col returns column j.
func (a ExtMatrix) Col(j int) Vector { return a.PickCols(j).entries }

// Entries returns all the elements, row by row, as one vector.
func (a ExtMatrix) Entries() Vector {
	a.entries.ext.made()
	return a.entries
}

// IsZero reports whether every element is 0.
func (a ExtMatrix) IsZero() bool { return a.entries.IsZero() }

// Equal reports whether a and b have the same field, shape and elements.
func (a ExtMatrix) Equal(b ExtMatrix) bool {
	return a.rows == b.rows && a.cols == b.cols && a.entries.Equal(b.entries)
}

// paste copies a block of src into a, which is still being built, from (i, j) on.
func (a ExtMatrix) paste(i, j int, src ExtMatrix, from block) {
	for row := range from.rows {
		run := block{(from.row+row)*src.cols + from.col, 0, from.cols, a.entries.ext.m}
		a.entries.grid.paste((i+row)*a.cols+j, 0, src.entries.grid, run)
	}
}

// Slice returns the rows from top to bottom and the columns from left to right.
// As with Go's slices, each range includes its start and not its end.
func (a ExtMatrix) Slice(top, bottom, left, right int) ExtMatrix {
	mustRange("rows", top, bottom, a.Rows())
	mustRange("columns", left, right, a.Cols())
	part := a.Extension().ZeroMatrix(bottom-top, right-left)
	part.paste(0, 0, a, block{top, left, part.rows, part.cols})
	return part
}

// PickRows returns the listed rows, in the order of the list.
func (a ExtMatrix) PickRows(list ...int) ExtMatrix {
	mustIndices("row", list, a.Rows())
	picked := a.Extension().ZeroMatrix(len(list), a.cols)
	for i, row := range list {
		picked.paste(i, 0, a, block{row, 0, 1, a.cols})
	}
	return picked
}

// PickCols returns the listed columns, in the order of the list.
func (a ExtMatrix) PickCols(list ...int) ExtMatrix {
	mustIndices("column", list, a.Cols())
	entries := make([]int, 0, a.rows*len(list))
	for i := range a.rows {
		for _, j := range list {
			entries = append(entries, i*a.cols+j)
		}
	}
	return Vector{ext: a.entries.ext, grid: a.entries.grid.pickRows(entries)}.Reshape(a.rows, len(list))
}

// Stack returns a with the other matrices below it.
func (a ExtMatrix) Stack(others ...ExtMatrix) ExtMatrix {
	rows, parts := a.Rows(), make([]Vector, len(others))
	for i, b := range others {
		mustFit(a.Cols() == b.Cols(), "Stack", a, b)
		rows, parts[i] = rows+b.rows, b.entries
	}
	return a.entries.Concat(parts...).Reshape(rows, a.cols)
}

// Beside returns a with the other matrices to its right: (a | b | ...).
func (a ExtMatrix) Beside(others ...ExtMatrix) ExtMatrix {
	cols := a.Cols()
	for _, b := range others {
		a.Extension().mustBe(b.Extension())
		mustFit(a.rows == b.rows, "Beside", a, b)
		cols += b.cols
	}
	all, left := a.Extension().ZeroMatrix(a.rows, cols), a.cols
	all.paste(0, 0, a, block{0, 0, a.rows, a.cols})
	for _, b := range others {
		all.paste(0, left, b, block{0, 0, b.rows, b.cols})
		left += b.cols
	}
	return all
}

// Transpose returns the transpose of a.
func (a ExtMatrix) Transpose() ExtMatrix {
	return Vector{ext: a.entries.ext, grid: transposeEntries(a.entries.grid, a.Rows(), a.cols)}.Reshape(a.cols, a.rows)
}

// Add returns a + b.
func (a ExtMatrix) Add(b ExtMatrix) ExtMatrix {
	mustMatch("Add", a, b)
	return a.entries.Add(b.entries).Reshape(a.rows, a.cols)
}

// Sub returns a - b.
func (a ExtMatrix) Sub(b ExtMatrix) ExtMatrix {
	mustMatch("Sub", a, b)
	return a.entries.Sub(b.entries).Reshape(a.rows, a.cols)
}

// Neg returns -a.
func (a ExtMatrix) Neg() ExtMatrix { return a.entries.Neg().Reshape(a.rows, a.cols) }

// Scale returns a with every element multiplied by x.
func (a ExtMatrix) Scale(x Element) ExtMatrix { return a.entries.Scale(x).Reshape(a.rows, a.cols) }

// Frobenius returns a with every element raised to the power q^i, for any integer i.
func (a ExtMatrix) Frobenius(i int) ExtMatrix { return a.entries.Frobenius(i).Reshape(a.rows, a.cols) }

// Mul returns the product ab.
func (a ExtMatrix) Mul(b ExtMatrix) ExtMatrix {
	k := a.Extension()
	k.mustBe(b.Extension())
	mustFit(a.cols == b.rows, "Mul", a, b)
	mustSize(a.rows, b.cols)
	if a.rows == 0 || a.cols == 0 || b.cols == 0 {
		return k.ZeroMatrix(a.rows, b.cols)
	}
	product := k.large().Mul(a.entries.grid.Matrix, b.entries.grid.Matrix, b.rows, b.cols)
	return Vector{ext: k, grid: grid{product}}.Reshape(a.rows, b.cols)
}

// MulVector returns the product of a and the column v.
func (a ExtMatrix) MulVector(v Vector) Vector {
	k := a.Extension()
	k.mustBe(v.ext)
	mustLength("MulVector", v.Len(), a.cols)
	if a.rows == 0 || a.cols == 0 {
		return k.ZeroVector(a.rows)
	}
	a.prepared.once.Do(func() { a.prepared.apply = k.ring.operator(a.entries.grid, a.rows, a.cols) })
	return Vector{ext: k, grid: a.prepared.apply(v.grid)}
}

// MulScalars returns the product of a and a matrix of scalars. It is quicker than
// a product with [Extension.Embed] of that matrix.
func (a ExtMatrix) MulScalars(b Matrix) ExtMatrix {
	a.Extension().Base().mustBe(b.field)
	mustFit(a.cols == b.Rows(), "MulScalars", a, b)
	product, columns := a.Extension().ZeroMatrix(a.rows, b.Cols()), b.grid.transpose()
	for i := range a.rows {
		row := columns.mul(a.Row(i).grid)
		product.entries.grid.paste(i*product.cols, 0, row, whole(row))
	}
	return product
}
