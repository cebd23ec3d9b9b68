package field

import "github.com/ranksign/ranksign/internal/gf2"

// A binaryRing packs 64 coefficients in each word of an element.
type binaryRing struct {
	m     int
	field *gf2.Field
}

func newBinaryRing(modulus []Scalar) ring {
	return &binaryRing{len(modulus) - 1, gf2.NewField(packBits(modulus, len(modulus)))}
}

func packBits(coefficients []Scalar, length int) words {
	x := make(words, gf2.Words(length))
	for i, c := range coefficients {
		x[i/64] |= uint64(c) << (i % 64)
	}
	return x
}

func (r *binaryRing) zero() words { return make(words, gf2.Words(r.m)) }

func (r *binaryRing) pack(coefficients []Scalar) words { return packBits(coefficients, r.m) }

func (r *binaryRing) unpack(x words) []Scalar {
	coefficients := make([]Scalar, r.m)
	for i := range coefficients {
		coefficients[i] = Scalar(x[i/64] >> (i % 64) & 1)
	}
	return coefficients
}

func (r *binaryRing) load(v grid, i int) words {
	x := r.zero()
	bitsOf(v).Row(x, i)
	return x
}

func (r *binaryRing) store(v grid, i int, x words) { bitsOf(v).SetRow(i, x) }

func (r *binaryRing) add(x, y words) words {
	sum := r.zero()
	for i := range sum {
		sum[i] = x[i] ^ y[i]
	}
	return sum
}

func (r *binaryRing) sub(x, y words) words { return r.add(x, y) }

func (r *binaryRing) mul(x, y words) words {
	product := r.zero()
	r.field.Mul(product, x, y)
	return product
}

func (r *binaryRing) inv(x words) words {
	inverse := r.zero()
	r.field.Inv(inverse, x)
	return inverse
}

func (r *binaryRing) isUnit(x words) bool { return r.field.Inv(r.zero(), x) }

func (r *binaryRing) multiplier(x words) grid { return binaryGrid(r.field.Multiplier(x)) }

func (r *binaryRing) scale(v grid, x words) grid {
	scaled := gf2.NewMatrix(bitsOf(v).Rows(), r.m)
	r.field.AddScaled(scaled, bitsOf(v), x)
	return binaryGrid(scaled)
}

func (r *binaryRing) squaresQuickly() bool { return r.field.IsUnrolled() }

func (r *binaryRing) addTwisted(v, c, w grid) grid {
	return binaryGrid(r.field.PlusTwisted(bitsOf(v), bitsOf(c), bitsOf(w)))
}

func (r *binaryRing) square(v grid) grid { return binaryGrid(r.field.Square(bitsOf(v))) }

// segment returns the ith run of length elements in a vector.
func segment(v *gf2.Matrix, i, length int) *gf2.Matrix { return v.RowRange(i*length, (i+1)*length) }

// product makes each row of ab as a combination of the rows of b.
func (r *binaryRing) product(a, b grid, inner, cols int) grid {
	factors, factor := bitsOf(a), r.zero()
	product := gf2.NewMatrix(factors.Rows()/inner*cols, r.m)
	for at := range factors.Rows() {
		factors.Row(factor, at)
		r.field.AddScaled(segment(product, at/inner, cols), segment(bitsOf(b), at%inner, cols), factor)
	}
	return binaryGrid(product)
}

func (r *binaryRing) operator(entries grid, rows, cols int) operator {
	columns := transposeEntries(entries, rows, cols)
	return func(vectors grid) grid { return r.product(vectors, columns, cols, rows) }
}

// reduce only ever adds a multiple of one row to another, which the kernel does
// for a whole row at once.
func (r *binaryRing) reduce(entries grid, rows, cols, limit int) (pivots []int) {
	a, factor := bitsOf(entries), r.zero()
	for col := 0; col < limit && len(pivots) < rows; col++ {
		top := len(pivots)
		rest := func(i int) *gf2.Matrix { return a.RowRange(i*cols+col, (i+1)*cols) }
		nonzero := func(i int) bool {
			a.Row(factor, i*cols+col)
			return !allZero(factor)
		}
		found := top
		for found < rows && !nonzero(found) {
			found++
		}
		if found == rows {
			continue
		}
		pivotRow := gf2.NewMatrix(cols-col, r.m)
		r.field.AddScaled(pivotRow, rest(found), r.inv(factor))
		for i := range rows {
			if nonzero(i) {
				r.field.AddScaled(rest(i), pivotRow, factor)
			}
		}
		// That emptied the pivot's own row. The top row moves there, and the pivot's to the top.
		if found != top {
			rest(found).Add(rest(top))
			rest(top).Add(rest(found))
		}
		rest(top).Add(pivotRow)
		pivots = append(pivots, col)
	}
	return pivots
}
