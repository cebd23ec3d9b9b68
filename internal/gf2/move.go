package gf2

// Clone returns a copy that shares nothing with m.
func (m Matrix) Clone() Matrix { return Stack(m) }

// RowRange returns a window on the rows from i up to j.
func (m Matrix) RowRange(i, j int) Matrix {
	require(0 <= i && i <= j && j <= m.rows, "a range of rows is out of bounds")
	if m.cols == 0 {
		return NewMatrix(j-i, 0)
	}
	return Matrix{m.words[i:], j - i, m.cols, m.stride}
}

// Columns returns a copy of the columns from i up to j.
func (m Matrix) Columns(i, j int) Matrix {
	require(0 <= i && i <= j && j <= m.cols, "a range of columns is out of bounds")
	part := NewMatrix(m.rows, j-i)
	part.addColumns(0, &m, i, j-i)
	return part
}

// addColumns adds count columns of src, starting at from, to those of m that start at to.
func (m *Matrix) addColumns(to int, src *Matrix, from, count int) {
	for count > 0 {
		right, left := uint(from)&63, uint(to)&63
		run := min(count, 64-int(max(right, left))) // up to the end of either strip
		dst, mask := m.strip(to>>6), lowBits(run)
		for i, word := range src.strip(from >> 6)[:len(dst)] {
			dst[i] ^= word >> right & mask << left
		}
		to, from, count = to+run, from+run, count-run
	}
}

// Stack returns a copy of one or more matrices, each above the next.
func Stack(parts ...Matrix) Matrix {
	rows := 0
	for _, part := range parts {
		require(part.cols == parts[0].cols, "stacked matrices differ in width")
		rows += part.rows
	}
	m := NewMatrix(rows, parts[0].cols)
	for s := range m.strips() {
		rest := m.strip(s)
		for i := range parts {
			rest = rest[copy(rest, parts[i].strip(s)):]
		}
	}
	return m
}

// Beside returns a copy of one or more matrices, each to the left of the next.
func Beside(parts ...Matrix) Matrix {
	cols := 0
	for _, part := range parts {
		require(part.rows == parts[0].rows, "matrices side by side differ in height")
		cols += part.cols
	}
	m, to := NewMatrix(parts[0].rows, cols), 0
	for _, part := range parts {
		m.addColumns(to, &part, 0, part.cols)
		to += part.cols
	}
	return m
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
func (m Matrix) Transpose() Matrix {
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
