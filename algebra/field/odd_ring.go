package field

import (
	"slices"

	"github.com/ranksign/ranksign/internal/dense"
)

// An oddRing multiplies polynomials by the schoolbook method.
type oddRing struct {
	unpacked
	field    *dense.Odd
	modulus  words
	overflow words // X^m, without its leading zeros: the default moduli leave many
}

func newOddRing(f *dense.Odd, modulus []Scalar) ring {
	m := len(modulus) - 1
	r := &oddRing{unpacked: unpacked{f, m}, field: f}
	r.modulus = unpacked{f, m + 1}.pack(modulus)
	r.overflow = trim(r.sub(make(words, m), r.modulus[:m]))
	return r
}

// trim drops a polynomial's leading zeros.
func trim(x words) words {
	for len(x) > 0 && x[len(x)-1] == 0 {
		x = x[:len(x)-1]
	}
	return x
}

func (r *oddRing) mul(x, y words) words {
	m := r.m
	scratch := make(words, 3*m-1)
	reversed, product := scratch[:m], scratch[m:] // both with the highest power first
	copy(reversed, y)
	slices.Reverse(reversed)

	// From the top down, the coefficient of X^i takes its share of the product, and
	// of each higher power X^(m+j) that is still to be replaced by X^j times overflow.
	for i := 2*m - 2; i >= 0; i-- {
		from, to := max(0, i-m+1), min(i+1, m)
		c := r.field.Dot(0, x[from:to], reversed[m-1-i+from:])
		if from, to = max(0, i-m+2), min(i+1, len(r.overflow)); from < to {
			c = r.field.Dot(c, r.overflow[from:to], product[m-2-i+from:])
		}
		product[2*m-2-i] = c
	}
	slices.Reverse(product[m-1:])
	return product[m-1:]
}

// inv is Euclid's algorithm. Throughout, a = ux and b = vx modulo the modulus.
// It returns nil if x has no inverse.
func (r *oddRing) inv(x words) words {
	f := r.field
	a, b := slices.Clone(r.modulus), trim(slices.Clone(x))
	u, v := make(words, r.m), r.pack([]Scalar{1})
	for len(b) > 1 {
		overLead := f.Neg(f.Inv(b[len(b)-1]))
		for ; len(a) >= len(b); a = trim(a) {
			shift, c := len(a)-len(b), f.Mul(a[len(a)-1], overLead)
			f.AddMultiple(a[shift:], b, c)
			f.AddMultiple(u[shift:], trim(v), c)
		}
		a, b, u, v = b, a, v, u
	}
	if len(b) == 0 {
		return nil
	}
	clear(u)
	f.AddMultiple(u, v, f.Inv(b[0]))
	return u
}

func (r *oddRing) isUnit(x words) bool { return r.inv(x) != nil }

func (r *oddRing) multiplier(x words) grid {
	g := r.field.NewMatrix(r.m, r.m)
	r.setMultiplier(g, 0, 0, x)
	return grid{g}
}

// setMultiplier writes the multiplier of x to the block of g whose corner is (top, left).
func (r *oddRing) setMultiplier(g dense.Matrix, top, left int, x words) {
	// Each row is a window that slides down, which multiplies it by X.
	track := make(words, 2*r.m)
	copy(track[r.m:], x)
	for i := range r.m {
		start := r.m - i
		g.SetRun(top+i, left, track[start:start+r.m])
		r.field.AddMultiple(track[start-1:], r.overflow, track[start+r.m-1])
	}
}

func (r *oddRing) scale(v grid, x words) grid { return v.mul(r.multiplier(x)) }

func (r *oddRing) product(a, b grid, inner, cols int) grid {
	return productByOperator(r, a, b, inner, cols)
}

// operator reads each row of elements as one row of scalars. Times the stacked
// multipliers of a column, that gives their product.
func (r *oddRing) operator(entries grid, rows, cols int) operator {
	matrix := entries.Reshape(rows, cols*r.m)
	return func(vectors grid) grid {
		count, x := whole(vectors).rows/cols, make(words, r.m)
		products, multipliers := r.field.NewMatrix(count*rows, r.m), r.field.NewMatrix(cols*r.m, r.m)
		for i := range count {
			for j := range cols {
				vectors.Run(x, i*cols+j, 0)
				r.setMultiplier(multipliers, j*r.m, 0, x)
			}
			dense.AddProduct(products.RowRange(i*rows, (i+1)*rows), matrix, multipliers)
		}
		return grid{products}
	}
}

// reduce clears each pivot's column by one product: that column over the pivot,
// times the multipliers of the pivot's row side by side.
func (r *oddRing) reduce(entries grid, rows, cols, limit int) (pivots []int) {
	f, m, x := r.field, r.m, make(words, r.m)
	a := entries.Reshape(rows, cols*m) // which shares the scalars, for an odd q
	column, factors, multipliers := f.NewMatrix(rows, m), f.NewMatrix(rows, m), f.NewMatrix(m, cols*m)
	at := func(i, j int) words {
		a.Run(x, i, j*m)
		return x
	}
	for col := 0; col < limit && len(pivots) < rows; col++ {
		top, found := len(pivots), len(pivots)
		for found < rows && allZero(at(found, col)) {
			found++
		}
		if found == rows {
			continue
		}
		a.SwapRows(top, found)
		multipliers.Reset(m, (cols-col)*m)
		for j := col; j < cols; j++ {
			r.setMultiplier(multipliers, 0, (j-col)*m, at(top, j))
		}
		// Subtracting (pivot - 1)/pivot times its own row divides that by the pivot.
		column.Paste(0, 0, a, dense.Block{Col: col * m, Rows: rows, Cols: m})
		column.Set(top, 0, f.Add(column.At(top, 0), f.Neg(1)))
		column.Negate()
		factors.Reset(rows, m)
		dense.AddProduct(factors, column, r.multiplier(r.inv(at(top, col))).Matrix)
		f.AddProductAt(a, col*m, factors, multipliers)
		pivots = append(pivots, col)
	}
	return pivots
}
