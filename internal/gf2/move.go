package gf2

import "math/bits"

// RowRange returns a window on the rows from i up to j.
func (m *Matrix) RowRange(i, j int) *Matrix {
	require(0 <= i && i <= j && j <= m.rows, "a range of rows is out of bounds")
	return &Matrix{m.words[min(i, len(m.words)):], j - i, m.cols, m.stride} // Without columns there are no words.
}

// AddColumns adds count columns of src, starting at from, to those of m that
// start at to. On a matrix of zeros it cuts, stacks and joins.
func (m *Matrix) AddColumns(to int, src *Matrix, from, count int) {
	require(m.rows == src.rows && min(to, from, count) >= 0 && to+count <= m.cols && from+count <= src.cols,
		"a range of columns is out of bounds")
	for count > 0 {
		right, left := uint(from)&63, uint(to)&63
		run := min(count, 64-int(max(right, left))) // up to the end of either strip
		addBits(m.strip(to>>6), src.strip(from>>6), lowBits(run)<<right, left-right)
		to, from, count = to+run, from+run, count-run
	}
}

// addBitsPortable adds to each word of dst some bits of src's, rotated to the left.
func addBitsPortable(dst, src []uint64, mask uint64, rotation uint) {
	for i, word := range src[:len(dst)] {
		dst[i] ^= bits.RotateLeft64(word&mask, int(rotation))
	}
}

// PickRows returns a copy of the listed rows.
func (m *Matrix) PickRows(list []int) *Matrix {
	picked := NewMatrix(len(list), m.cols)
	for s := range m.strips() {
		dst, src := picked.strip(s), m.strip(s)
		for i, row := range list {
			dst[i] = src[row]
		}
	}
	return picked
}

// blockAt returns the first 64 of some rows. If there are fewer, it pads them
// with zeros in spare.
func blockAt(rows []uint64, spare *block) *block {
	if len(rows) >= 64 {
		return (*block)(rows)
	}
	clear(spare[copy(spare[:], rows):])
	return spare
}

// Transpose returns the transpose of m.
func (m *Matrix) Transpose() *Matrix {
	t := NewMatrix(m.cols, m.rows)
	var spare, turned block
	for s := range m.strips() {
		for r := range t.strips() {
			transpose(&turned, blockAt(m.strip(s)[64*r:], &spare))
			copy(t.strip(r)[64*s:], turned[:])
		}
	}
	return t
}

// transposePortable sets dst to the transpose of src, by swapping ever smaller
// squares across the diagonal.
func transposePortable(dst, src *block) {
	*dst = *src
	for size, left := uint(32), lowBits(32); size > 0; size, left = size/2, left^left<<(size/2) {
		for i := uint(0); i < 64; i = (i + size + 1) &^ size {
			upper, lower := &dst[i], &dst[(i+size)&63]
			difference := (*upper>>(size&63) ^ *lower) & left
			*upper ^= difference << (size & 63)
			*lower ^= difference
		}
	}
}
