package gf2

import "sync"

// Square returns the matrix whose rows are the squares of v's, which has m columns.
func (f *Field) Square(v *Matrix) *Matrix {
	squares, spare := NewMatrix(v.rows, f.degree), borrowLike(v)
	defer spares.Put(spare)
	f.setSquares(squares, v, spare)
	return squares
}

// PlusTwisted returns v with, for each i and j, the product of row i of c and row j
// of w to the power 2^i added to row i + j. All have m columns, and v grows as needed.
func (f *Field) PlusTwisted(v, c, w *Matrix) *Matrix {
	dst := NewMatrix(max(v.rows, c.rows+w.rows-1), f.degree)
	for s := range v.strips() {
		copy(dst.strip(s), v.strip(s))
	}
	image, spare := borrowLike(w), borrowLike(w)
	defer spares.Put(image)
	defer spares.Put(spare)
	var factor [maxWords]uint64
	for i := range c.rows {
		if i > 0 {
			f.setSquares(image, w, spare)
			w = image
		}
		c.Row(factor[:], i)
		f.AddScaled(dst.RowRange(i, i+w.rows), w, factor[:])
	}
	return dst
}

var spares = sync.Pool{New: func() any { return new(Matrix) }}

// borrowLike returns a matrix from spares, with the shape of v and any bits.
func borrowLike(v *Matrix) *Matrix {
	m, size := spares.Get().(*Matrix), v.rows*v.strips()
	if len(m.words) < size {
		m.words = make([]uint64, size)
	}
	m.rows, m.cols, m.stride = v.rows, v.cols, v.rows
	return m
}

// setSquares sets dst, which may be v, to the squares of v's rows. It spoils spare.
//
// Squaring a polynomial over GF(2) only spreads its bits out. So with h = m/2,
// rounded up, the square of a + X^h b is a^2 + X^2h b^2, where neither a^2 nor b^2
// needs reducing.
func (f *Field) setSquares(dst, v, spare *Matrix) {
	if v.rows < 4 {
		var x [maxWords]uint64
		for i := range v.rows {
			v.Row(x[:], i)
			f.Mul(x[:], x[:], x[:])
			dst.SetRow(i, x[:])
		}
		return
	}
	h := (f.degree + 1) / 2
	spare.setSpread(v, h, f.degree)
	dst.setSpread(v, 0, h)
	f.AddScaled(dst, spare, f.pastHalves[:])
}

// setSpread sets the even columns of m to a range of v's, and the rest to zero.
// It works downward, so that m may be v if the range starts at 0.
func (m *Matrix) setSpread(v *Matrix, from, to int) {
	for s := m.strips() - 1; s >= 0; s-- {
		from := from + 32*s
		count := min(32, to-from)
		if count <= 0 {
			clear(m.strip(s))
			continue
		}
		spread(m.strip(s), v.strip(from>>6), v.strip((from+count-1)>>6), uint(from)&63, lowBits(count))
	}
}

// spreadPortable sets each word of dst to the square of up to 32 bits, which start
// at bit down of a word of first and may run on into that of last.
func spreadPortable(dst, first, last []uint64, down uint, mask uint64) {
	for i := range dst {
		x := (first[i]>>down | last[i]<<(64-down)) & mask
		dst[i] = spreadByte[byte(x)] | spreadByte[byte(x>>8)]<<16 | spreadByte[byte(x>>16)]<<32 | spreadByte[byte(x>>24)]<<48
	}
}

// spreadByte holds the square of each polynomial of degree below 8.
var spreadByte = func() (squares [256]uint64) {
	for x := 1; x < len(squares); x++ {
		squares[x] = squares[x>>1]<<2 | uint64(x&1)
	}
	return squares
}()
