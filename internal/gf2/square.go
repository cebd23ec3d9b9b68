package gf2

// Square returns the matrix whose rows are the squares of v's, which has m columns.
//
// Squaring a polynomial over GF(2) only spreads its bits out. So with h = m/2,
// rounded up, the square of a + X^h b is a^2 + X^2h b^2, where neither a^2 nor b^2
// needs reducing.
func (f *Field) Square(v *Matrix) *Matrix {
	h := (f.degree + 1) / 2
	low, high := NewMatrix(v.rows, f.degree), NewMatrix(v.rows, f.degree)
	low.setSpread(v, 0, h)
	high.setSpread(v, h, f.degree)
	f.AddScaled(low, high, f.pastHalves[:])
	return low
}

// setSpread moves the columns of v from one up to another into the even columns of m.
func (m *Matrix) setSpread(v *Matrix, from, to int) {
	for s := 0; from < to; s, from = s+1, from+32 {
		count := min(32, to-from)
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
