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
	low := r.pack(modulus[:m])
	r.modulus, r.overflow = append(low, 1), trim(r.sub(make(words, m), low))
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

// addMultiple adds c times src to the start of dst.
func (r *oddRing) addMultiple(dst, src words, c Scalar) {
	for i, x := range src {
		dst[i] = uint64(r.field.add(Scalar(dst[i]), r.field.mul(c, Scalar(x))))
	}
}

// inv is Euclid's algorithm. Throughout, a = ux and b = vx modulo the modulus.
func (r *oddRing) inv(x words) words {
	f := r.field
	a, b := slices.Clone(r.modulus), trim(slices.Clone(x))
	u, v := make(words, r.m), r.pack([]Scalar{1})
	for len(b) > 1 {
		overLead := f.neg(f.inv(Scalar(b[len(b)-1])))
		for ; len(a) >= len(b); a = trim(a) {
			shift, c := len(a)-len(b), f.mul(Scalar(a[len(a)-1]), overLead)
			r.addMultiple(a[shift:], b, c)
			r.addMultiple(u[shift:], trim(v), c)
		}
		a, b, u, v = b, a, v, u
	}
	clear(u)
	r.addMultiple(u, v, f.inv(Scalar(b[0])))
	return u
}

func (r *oddRing) multiplier(x words) grid {
	g := newOddGrid(r.field, r.m, r.m)
	copy(g.row(0), x)
	for i := 1; i < r.m; i++ {
		copy(g.row(i)[1:], g.row(i-1))
		r.addMultiple(g.row(i), r.overflow, g.at(i-1, r.m-1))
	}
	return g
}

func (r *oddRing) scale(v grid, x words) grid { return v.mul(r.multiplier(x)) }

func (r *oddRing) operator(entries grid, rows, cols int) operator {
	return elementwiseOperator(oddLayout{r.field}, r, entries, rows, cols)
}

func (r *oddRing) reduce(entries grid, rows, cols, limit int) []int {
	return reduceElementwise(r, entries, rows, cols, limit)
}
