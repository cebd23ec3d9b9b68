package dense

import (
	"math/rand/v2"
	"slices"
	"sync"
)

// An Odd is GF(q) for an odd q.
type Odd struct {
	OddScalars
	sizes tuning
}

func newOdd(scalars OddScalars) *Odd {
	return &Odd{scalars, tuning{align: 1, rows: 256, depth: 128, cols: 128, shared: 1 << 19, narrowest: 16, widest: 128, direct: 32}}
}

// NewMatrix returns a zero matrix.
func (f *Odd) NewMatrix(rows, cols int) Matrix {
	switch f.RowBytes(1) {
	case 1:
		return newOddMatrix[uint8](f, rows, cols)
	case 2:
		return newOddMatrix[uint16](f, rows, cols)
	}
	return newOddMatrix[uint32](f, rows, cols)
}

// RowBytes returns the memory that each row of a matrix takes.
func (f *Odd) RowBytes(cols int) int {
	switch q := f.order(); {
	case q < 1<<8:
		return cols
	case q < 1<<16:
		return 2 * cols
	}
	return 4 * cols
}

func (f *Odd) tuning() *tuning { return &f.sizes }

// An entry holds a scalar.
type entry interface{ uint8 | uint16 | uint32 }

// An oddMatrix holds its scalars row by row, without gaps.
type oddMatrix[T entry] struct {
	field      *Odd
	rows, cols int
	data       []T
}

func newOddMatrix[T entry](f *Odd, rows, cols int) *oddMatrix[T] {
	return &oddMatrix[T]{f, rows, cols, make([]T, rows*cols)}
}

// run returns count scalars of row i, from column j on.
func (m *oddMatrix[T]) run(i, j, count int) []T { return m.data[i*m.cols+j:][:count] }

func (m *oddMatrix[T]) Field() Field           { return m.field }
func (m *oddMatrix[T]) Size() (rows, cols int) { return m.rows, m.cols }
func (m *oddMatrix[T]) At(i, j int) uint64     { return uint64(m.data[i*m.cols+j]) }
func (m *oddMatrix[T]) Set(i, j int, x uint64) { m.data[i*m.cols+j] = T(x) }
func (m *oddMatrix[T]) Equal(b Matrix) bool    { return slices.Equal(m.data, b.(*oddMatrix[T]).data) }

func (m *oddMatrix[T]) IsZero() bool {
	return !slices.ContainsFunc(m.data, func(x T) bool { return x != 0 })
}

func (m *oddMatrix[T]) Run(dst []uint64, i, j int) {
	for k, x := range m.run(i, j, len(dst)) {
		dst[k] = uint64(x)
	}
}

func (m *oddMatrix[T]) SetRun(i, j int, src []uint64) {
	dst := m.run(i, j, len(src))
	for k, x := range src {
		dst[k] = T(x)
	}
}

func (m *oddMatrix[T]) PickRows(list []int) Matrix {
	picked := newOddMatrix[T](m.field, len(list), m.cols)
	for i, row := range list {
		copy(picked.run(i, 0, m.cols), m.run(row, 0, m.cols))
	}
	return picked
}

func (m *oddMatrix[T]) Reshape(rows, cols int) Matrix {
	return &oddMatrix[T]{m.field, rows, cols, m.data}
}

func (m *oddMatrix[T]) RowRange(from, to int) Matrix {
	return &oddMatrix[T]{m.field, to - from, m.cols, m.data[from*m.cols : to*m.cols]}
}

func (m *oddMatrix[T]) Reset(rows, cols int) {
	m.rows, m.cols, m.data = rows, cols, resize(m.data, rows*cols)
	clear(m.data)
}

// resize returns a slice of the given length and any contents, in old if it fits.
func resize[T any](old []T, length int) []T {
	if length > cap(old) {
		return make([]T, length)
	}
	return old[:length]
}

func (m *oddMatrix[T]) Clear(b Block) {
	for i := range b.Rows {
		clear(m.run(b.Row+i, b.Col, b.Cols))
	}
}

// SetTranspose takes a few columns at a time, so that their rows stay in the cache.
func (m *oddMatrix[T]) SetTranspose(src Matrix) {
	const band = 8
	from := src.(*oddMatrix[T])
	for left := 0; left < from.cols; left += band {
		for i := range from.rows {
			for j, x := range from.run(i, left, min(band, from.cols-left)) {
				m.data[(left+j)*m.cols+i] = x
			}
		}
	}
}

func (m *oddMatrix[T]) Randomize(source rand.Source) {
	random, q := rand.New(source), m.field.order()
	for i := range m.data {
		m.data[i] = T(random.Uint64N(q))
	}
}

func (m *oddMatrix[T]) Paste(i, j int, src Matrix, from Block) {
	for row := range from.Rows {
		copy(m.run(i+row, j, from.Cols), src.(*oddMatrix[T]).run(from.Row+row, from.Col, from.Cols))
	}
}

func (m *oddMatrix[T]) Add(i, j int, src Matrix, from Block) {
	for row := range from.Rows {
		dst := m.run(i+row, j, from.Cols)
		for k, x := range src.(*oddMatrix[T]).run(from.Row+row, from.Col, from.Cols) {
			dst[k] = T(m.field.Add(uint64(dst[k]), uint64(x)))
		}
	}
}

func (m *oddMatrix[T]) Negate() {
	for i, x := range m.data {
		m.data[i] = T(m.field.Neg(uint64(x)))
	}
}

func (m *oddMatrix[T]) SwapRows(i, j int) { swapAll(m.run(i, 0, m.cols), m.run(j, 0, m.cols)) }

func swapAll[T any](a, b []T) {
	for i := range a {
		a[i], b[i] = b[i], a[i]
	}
}

// wordBuffers hold scalars in the form that [OddScalars] works on.
var wordBuffers = sync.Pool{New: func() any { return new([]uint64) }}

func (m *oddMatrix[T]) addBlock(a, b Matrix, t term) {
	m.addByDots(a.(*oddMatrix[T]), b.(*oddMatrix[T]), t)
}

// addByDots takes a dot product for each scalar of the result.
func (m *oddMatrix[T]) addByDots(a, b *oddMatrix[T], t term) {
	buffer := wordBuffers.Get().(*[]uint64)
	defer wordBuffers.Put(buffer)
	*buffer = resize(*buffer, (1+t.cols)*t.depth)
	row, columns := (*buffer)[:t.depth], (*buffer)[t.depth:]
	for k := range t.depth {
		for j, x := range b.run(t.b.row+k, t.b.col, t.cols) {
			columns[j*t.depth+k] = uint64(x)
		}
	}
	for i := range t.rows {
		a.Run(row, t.a.row+i, t.a.col)
		out := m.run(t.c.row+i, t.c.col, t.cols)
		for j, x := range out {
			out[j] = T(m.field.Dot(uint64(x), row, columns[j*t.depth:]))
		}
	}
}

// eliminate is the schoolbook method.
func (m *oddMatrix[T]) eliminate(pivots []int, limit int, form Form) []int {
	buffer := wordBuffers.Get().(*[]uint64)
	defer wordBuffers.Put(buffer)
	*buffer = resize(*buffer, len(m.data))
	f, words, top := m.field, *buffer, 0
	m.Run(words, 0, 0)
	for col := 0; col < limit && top < m.rows; col++ {
		rest := func(i int) []uint64 { return words[i*m.cols+col : (i+1)*m.cols] }
		found := top
		for found < m.rows && rest(found)[0] == 0 {
			found++
		}
		if found == m.rows {
			continue
		}
		pivotRow := rest(top)
		if found != top {
			swapAll(pivotRow, rest(found))
		}
		for pivotRow[len(pivotRow)-1] == 0 {
			pivotRow = pivotRow[:len(pivotRow)-1]
		}
		// Adding (1/pivot - 1) times a row to itself divides it by the pivot.
		f.AddMultiple(pivotRow, pivotRow, f.Add(f.Inv(pivotRow[0]), f.Neg(1)))
		for i := range m.rows {
			if row := rest(i); row[0] != 0 && (i > top || i < top && form == Reduced) {
				f.AddMultiple(row, pivotRow, f.Neg(row[0]))
			}
		}
		pivots, top = append(pivots, col), top+1
	}
	m.SetRun(0, 0, words)
	return pivots
}
