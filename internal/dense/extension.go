package dense

import (
	"context"
	"math"
)

// A Ring is the arithmetic of GF(q^m) that suits small matrices. A matrix of
// elements is a [Matrix] with a row for each, which holds its m coefficients.
type Ring interface {
	// Powers returns the matrix whose row i is X^i, for i up to 2m - 2.
	Powers() Matrix
	// Product multiplies matrices of elements, which are not empty. b is inner by cols.
	Product(a, b Matrix, inner, cols int) Matrix
	// Reduce is [Extension.Reduce] for a matrix that is not empty.
	Reduce(entries Matrix, rows, cols, limit int) []int
}

// An Extension is GF(q^m), with the blocked product and the elimination of this
// package for its large matrices.
type Extension struct {
	ring  Ring
	base  Field
	m     int
	sizes tuning // whose blocks are those of a product by planes
}

// NewExtension returns the extension of base that has degree m and the given arithmetic.
func NewExtension(base Field, m int, ring Ring) *Extension {
	scalar := base.tuning()
	sizes := tuning{align: 1, rows: 256, depth: 256, cols: 256, shared: scalar.shared / (m * m), narrowest: 8, widest: 128, direct: 32}
	if _, packed := base.(Binary); packed { // A carry-less product does the work of thousands of scalars.
		sizes = tuning{align: 1, rows: 1024, depth: 1024, cols: 1024, shared: 4 * sizes.shared, narrowest: 4, widest: 512, direct: 64}
	}
	sizes.shared, sizes.spare, sizes.planar = max(sizes.shared, 64), scalar.spare/m, scalar.extended
	if m > 192 { // No kernel multiplies such long elements over GF(2) whole.
		sizes.planar /= 2
	}
	return &Extension{ring, base, m, sizes}
}

// Mul is [Ring.Product] for matrices of any size.
func (k *Extension) Mul(a, b Matrix, inner, cols int) Matrix {
	t := term{rows: Whole(a).Rows / inner, depth: inner, cols: cols}
	if !k.sizes.repaysPlanes(t) {
		return k.ring.Product(a, b, inner, cols)
	}
	c := k.newMatrix(t.rows, cols)
	k.addTerm(context.Background(), c, &extMatrix{k, t.rows, inner, a}, &extMatrix{k, inner, cols, b}, t)
	return c.entries
}

// Reduce is [Eliminator.Echelon] to the [Reduced] form, for a matrix of elements.
func (k *Extension) Reduce(ctx context.Context, entries Matrix, rows, cols, limit int) []int {
	if k.sizes.isDirect(rows, cols) {
		return k.ring.Reduce(entries, rows, cols, limit)
	}
	top := level[*extMatrix]{algebra: k}
	return top.run(ctx, &extMatrix{k, rows, cols, entries}, limit, Reduced, k.sizes.widest)
}

func (k *Extension) tuning() *tuning               { return &k.sizes }
func (k *Extension) empty() *extMatrix             { return k.newMatrix(0, 0) }
func (k *Extension) setOne(m *extMatrix, i, j int) { m.entries.Set(i*m.cols+j, 0, 1) }

func (k *Extension) addTerm(ctx context.Context, c, a, b *extMatrix, t term) {
	if t.isEmpty() {
		return
	}
	sizes, workers, byPlanes := k.sizes, k.sizes.workers(t), k.sizes.repaysPlanes(t)
	if !byPlanes { // The ring's product cannot be stopped, so its blocks are small.
		sizes.rows = int(math.Sqrt(float64(directShares) * float64(sizes.shared) / float64(sizes.cols)))
		sizes.depth = sizes.rows
	}
	sizes.cut(t, workers).share(ctx, workers, func(t term) {
		left, right := a.cut(Block{t.a.row, t.a.col, t.rows, t.depth}), b.cut(Block{t.b.row, t.b.col, t.depth, t.cols})
		var product Matrix
		if byPlanes {
			product = k.mulByPlanes(ctx, left, right)
		} else {
			product = k.ring.Product(left.entries, right.entries, t.depth, t.cols)
		}
		for i := range t.rows {
			c.entries.Add((t.c.row+i)*c.cols+t.c.col, 0, product, Block{i * t.cols, 0, t.cols, k.m})
		}
	})
}

func (k *Extension) mulByPlanes(ctx context.Context, a, b *extMatrix) Matrix {
	terms, count := 2*k.m-1, a.rows*b.cols
	unreduced, product := k.base.NewMatrix(terms*a.rows, b.cols), k.base.NewMatrix(count, k.m)
	new(karatsuba).addProduct(ctx, planesOf(unreduced, terms), a.planes(), b.planes())
	if ctx.Err() == nil {
		addTerm(ctx, product, Transpose(unreduced.Reshape(terms, count)), k.ring.Powers(), term{rows: count, depth: terms, cols: k.m}, oneCore)
	}
	return product
}
