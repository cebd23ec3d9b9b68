package field

import "math/rand/v2"

// A Vector is a list of elements of GF(q^m). In a product with a matrix it is a column.
type Vector struct {
	_    incomparable
	ext  *Extension
	grid grid
}

// Vector returns the vector of the given elements.
func (k *Extension) Vector(elements ...Element) Vector {
	v := k.ZeroVector(len(elements))
	for i, x := range elements {
		k.mustBe(x.ext)
		k.ring.store(v.grid, i, x.words)
	}
	return v
}

// VectorOf returns the vector whose element i has row i of a matrix with m
// columns as its coefficients. It undoes [Vector.Coefficients].
func (k *Extension) VectorOf(coefficients Matrix) Vector {
	k.made().base.mustBe(coefficients.field)
	if coefficients.Cols() != k.m {
		bug("an element of %v has %d coefficients, not %d", k, k.m, coefficients.Cols())
	}
	return Vector{ext: k, grid: coefficients.grid}
}

// ZeroVector returns the vector of n zeros.
func (k *Extension) ZeroVector(n int) Vector {
	return Vector{ext: k, grid: k.made().base.ZeroMatrix(n, k.m).grid}
}

// RandomVector returns a vector of n uniform elements.
func (k *Extension) RandomVector(n int, source rand.Source) Vector {
	return Vector{ext: k, grid: k.made().base.RandomMatrix(n, k.m, source).grid}
}

// Extension returns the field of v's elements, or nil if v is the zero value.
func (v Vector) Extension() *Extension { return v.ext }

// Len returns the number of elements.
func (v Vector) Len() int {
	v.ext.made()
	return whole(v.grid).rows
}

// At returns element i.
func (v Vector) At(i int) Element {
	mustIndex("element", i, v.Len())
	return Element{v.ext, v.ext.ring.load(v.grid, i)}
}

// Elements returns all the elements, in a new slice.
func (v Vector) Elements() []Element {
	elements := make([]Element, v.Len())
	for i := range elements {
		elements[i] = v.At(i)
	}
	return elements
}

// Coefficients returns v as a matrix over GF(q) with m columns, whose row i holds
// the coefficients of element i. The RankSign paper writes its transpose.
func (v Vector) Coefficients() Matrix { return Matrix{field: v.ext.made().base, grid: v.grid} }

// IsZero reports whether every element is 0, or v is the zero value. The tag
// omitzero of encoding/json leaves out both.
func (v Vector) IsZero() bool { return v.ext == nil || v.grid.IsZero() }

// Equal reports whether v and w have the same field, length and elements.
func (v Vector) Equal(w Vector) bool {
	return v.ext.Equal(w.ext) && (v.ext == nil || v.Coefficients().Equal(w.Coefficients()))
}

// Slice returns the elements from index from up to, but not including, index to.
func (v Vector) Slice(from, to int) Vector {
	mustRange("elements", from, to, v.Len())
	return Vector{ext: v.ext, grid: v.grid.view(block{from, 0, to - from, v.ext.m})}
}

// Concat returns the elements of v followed by those of the others.
func (v Vector) Concat(others ...Vector) Vector {
	parts := make([]Matrix, len(others))
	for i, w := range others {
		v.ext.mustBe(w.ext)
		parts[i] = w.Coefficients()
	}
	return Vector{ext: v.ext, grid: v.Coefficients().Stack(parts...).grid}
}

// Reshape returns the matrix that v fills row by row. It undoes [ExtMatrix.Entries].
func (v Vector) Reshape(rows, cols int) ExtMatrix {
	mustSize(rows, cols)
	mustLength("Reshape", v.Len(), rows*cols)
	return ExtMatrix{entries: v, rows: rows, cols: cols, prepared: new(lazyOperator)}
}

func (v Vector) mustMatch(operation string, w Vector) {
	v.ext.mustBe(w.ext)
	mustLength(operation, w.Len(), v.Len())
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector {
	v.mustMatch("Add", w)
	return Vector{ext: v.ext, grid: v.Coefficients().Add(w.Coefficients()).grid}
}

// Sub returns v - w.
func (v Vector) Sub(w Vector) Vector {
	v.mustMatch("Sub", w)
	return Vector{ext: v.ext, grid: v.Coefficients().Sub(w.Coefficients()).grid}
}

// Neg returns -v.
func (v Vector) Neg() Vector { return Vector{ext: v.ext, grid: v.Coefficients().Neg().grid} }

// Scale returns v with every element multiplied by x.
func (v Vector) Scale(x Element) Vector {
	v.ext.mustBe(x.ext)
	return Vector{ext: v.ext, grid: v.ext.ring.scale(v.grid, x.words)}
}

// AddScaled returns v + xw.
func (v Vector) AddScaled(w Vector, x Element) Vector {
	v.mustMatch("AddScaled", w)
	sum := w.Scale(x)
	sum.grid.add(v.grid)
	return sum
}

// Dot returns the sum of the products v_i w_i.
func (v Vector) Dot(w Vector) Element {
	v.mustMatch("Dot", w)
	return v.Reshape(1, v.Len()).MulVector(w).At(0)
}
