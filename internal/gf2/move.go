package gf2

import "math/bits"

// RowRange returns a window on the rows from i up to j.
func (m *Matrix) RowRange(i, j int) *Matrix {
	require(0 <= i && i <= j && j <= m.rows, "a range of rows is out of bounds")
	return &Matrix{m.words[min(i, len(m.words)):], j - i, m.cols, m.stride} // Without columns there are no words.
}

// Window returns a window on a block, which starts where a strip does, and ends
// where one or the matrix does.
func (m *Matrix) Window(row, col, rows, cols int) Matrix {
	require(row+rows <= m.rows && col&63 == 0 && (col+cols == m.cols || cols&63 == 0 && col+cols < m.cols),
		"a window is not whole strips")
	return Matrix{m.words[col>>6*m.stride+row:], rows, cols, m.stride}
}

// ClearColumns sets count columns to zero, starting at from.
func (m *Matrix) ClearColumns(from, count int) {
	for count > 0 {
		strip, run := m.strip(from>>6), min(count, 64-from&63)
		if run == min(64, m.cols-from&^63) {
			clear(strip)
		} else {
			addBits(strip, strip, lowBits(run)<<(from&63), 0)
		}
		from, count = from+run, count-run
	}
}

// SwapRows exchanges two rows.
func (m *Matrix) SwapRows(i, j int) {
	for s := range m.strips() {
		strip := m.strip(s)
		strip[i], strip[j] = strip[j], strip[i]
	}
}

// Reshape returns a copy in another shape, with the same bits read row by row.
func (m *Matrix) Reshape(rows, cols int) *Matrix {
	require(rows*cols == m.rows*m.cols, "a new shape has another size")
	line := make([]uint64, Words(rows*cols)+1) // all the bits, end to end
	for s := range m.strips() {
		for i, word := range m.strip(s) {
			at := i*m.cols + 64*s
			line[at>>6] |= word << (at & 63)
			line[at>>6+1] |= word >> (64 - at&63)
		}
	}
	reshaped := NewMatrix(rows, cols)
	for s := range reshaped.strips() {
		strip, mask := reshaped.strip(s), lowBits(cols-64*s)
		for i := range strip {
			at := i*cols + 64*s
			strip[i] = (line[at>>6]>>(at&63) | line[at>>6+1]<<(64-at&63)) & mask
		}
	}
	return reshaped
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

// SetTranspose sets m to the transpose of src.
func (m *Matrix) SetTranspose(src *Matrix) {
	require(m.rows == src.cols && m.cols == src.rows, "the shapes in a transposition do not match")
	var spare, turned block
	for s := range src.strips() {
		for r := range m.strips() {
			transpose(&turned, blockAt(src.strip(s)[64*r:], &spare))
			copy(m.strip(r)[64*s:], turned[:])
		}
	}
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
