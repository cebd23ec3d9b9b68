package field

import "slices"

// An oddRing multiplies polynomials by the schoolbook method.
type oddRing struct {
	unpacked
	field    oddScalars
	modulus  words
	overflow words // X^m, without its leading zeros: the default moduli leave many
}

func (l oddLayout) newRing(modulus []Scalar) ring {
	m := len(modulus) - 1
	r := &oddRing{unpacked: unpacked{l, m}, field: l.oddScalars}
	r.modulus = unpacked{l, m + 1}.pack(modulus)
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
		c := r.field.dot(0, x[from:to], reversed[m-1-i+from:])
		if from, to = max(0, i-m+2), min(i+1, len(r.overflow)); from < to {
			c = r.field.dot(c, r.overflow[from:to], product[m-2-i+from:])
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
		overLead := f.neg(f.inv(Scalar(b[len(b)-1])))
		for ; len(a) >= len(b); a = trim(a) {
			shift, c := len(a)-len(b), uint64(f.mul(Scalar(a[len(a)-1]), overLead))
			f.addMultiple(a[shift:], b, c)
			f.addMultiple(u[shift:], trim(v), c)
		}
		a, b, u, v = b, a, v, u
	}
	if len(b) == 0 {
		return nil
	}
	clear(u)
	f.addMultiple(u, v, uint64(f.inv(Scalar(b[0]))))
	return u
}

func (r *oddRing) isUnit(x words) bool { return r.inv(x) != nil }

func (r *oddRing) multiplier(x words) grid {
	g := newOddGrid(r.field, r.m, r.m)
	r.setMultiplier(g, 0, x)
	return g
}

// setMultiplier writes the multiplier of x to the m rows of g from top on.
func (r *oddRing) setMultiplier(g *oddGrid, top int, x words) {
	copy(g.row(top), x)
	for i := top + 1; i < top+r.m; i++ {
		row, above := g.row(i), g.row(i-1)
		row[0] = 0
		copy(row[1:], above)
		r.field.addMultiple(row, r.overflow, above[r.m-1])
	}
}

func (r *oddRing) scale(v grid, x words) grid { return v.mul(r.multiplier(x)) }

func (r *oddRing) product(a, b grid, inner, cols int) grid {
	return productByOperator(r, a, b, inner, cols)
}

// operator reads each row of elements as one row of scalars. Times the stacked
// multipliers of a column, that gives their product.
func (r *oddRing) operator(entries grid, rows, cols int) operator {
	matrix := entries.reshape(rows, cols*r.m)
	return func(vectors grid) grid {
		columns := vectors.(*oddGrid)
		count := columns.rows / cols
		products, multipliers := newOddGrid(r.field, count*rows, r.m), newOddGrid(r.field, cols*r.m, r.m)
		for i := range count {
			for j := range cols {
				r.setMultiplier(multipliers, j*r.m, columns.row(i*cols+j))
			}
			copy(products.data[i*rows*r.m:], matrix.mul(multipliers).(*oddGrid).data)
		}
		return products
	}
}

func (r *oddRing) reduce(entries grid, rows, cols, limit int) (pivots []int) {
	a := &oddGrid{r.field, rows, cols * r.m, entries.(*oddGrid).data}
	at := func(i, j int) words { return a.row(i)[j*r.m:][:r.m] }
	factors := newOddGrid(r.field, rows, r.m)
	for col := 0; col < limit && len(pivots) < rows; col++ {
		top, found := len(pivots), len(pivots)
		for found < rows && allZero(at(found, col)) {
			found++
		}
		if found == rows {
			continue
		}
		a.swapRows(top, found)
		for i := range rows {
			copy(factors.row(i), at(i, col))
		}
		inverse := r.inv(at(top, col))
		factors.negate()
		for j := col; j < cols; j++ {
			x := r.mul(at(top, j), inverse)
			timesX := r.multiplier(x).transpose().(*oddGrid)
			for i := range rows {
				entry := at(i, j)
				for c := range entry {
					entry[c] = r.field.dot(entry[c], factors.row(i), timesX.row(c))
				}
			}
			copy(at(top, j), x)
		}
		pivots = append(pivots, col)
	}
	return pivots
}
