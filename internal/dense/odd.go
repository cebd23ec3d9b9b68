package dense

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/internal/tile"
)

// OddScalars is the arithmetic of GF(q) for an odd q, on a word for each scalar.
type OddScalars interface {
	Add(a, b uint64) uint64
	Neg(a uint64) uint64
	Mul(a, b uint64) uint64
	Inv(a uint64) uint64
	// Dot returns c plus the sum of the products a_i b_i. b is at least as long as a.
	Dot(c uint64, a, b []uint64) uint64
	// AddMultiple adds c times src to the start of dst.
	AddMultiple(dst, src []uint64, c uint64)

	order() uint64
	limbs
}

// An Odd is GF(q) for an odd q.
type Odd struct {
	OddScalars
	prime *residues // the same, if q is a prime
	tiled bool      // whether there is assembly, without which dot products are quicker
	sizes tuning
}

func newOdd(scalars OddScalars) *Odd {
	f := &Odd{OddScalars: scalars, tiled: kernel.BestTier() != kernel.Portable}
	f.prime, _ = scalars.(*residues)
	left, right := scalars.shape()
	f.sizes = tuning{
		align: 1, rows: 1024, depth: tile.DotDepth / left, cols: tile.DotCols / right,
		shared: 1 << 23 / (left * right), narrowest: 8, widest: 256, spare: 8 / (bits.Len64(scalars.order()) - 1), direct: 24, halved: 2048 / (left * right), sliced: 16,
	}
	return f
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
	return cols * scalarBytes(f.order())
}

func scalarBytes(q uint64) int {
	switch {
	case q < 1<<8:
		return 1
	case q < 1<<16:
		return 2
	}
	return 4
}

func (f *Odd) tuning() *tuning { return &f.sizes }

// An oddMatrix holds its scalars row by row, without gaps.
type oddMatrix[T tile.Unsigned] struct {
	field      *Odd
	rows, cols int
	data       []T
}

func newOddMatrix[T tile.Unsigned](f *Odd, rows, cols int) *oddMatrix[T] {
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
		dst, terms := m.run(i+row, j, from.Cols), src.(*oddMatrix[T]).run(from.Row+row, from.Col, from.Cols)
		if prime := m.field.prime; prime != nil { // whose Add is inlined
			for k, x := range terms {
				dst[k] = T(prime.Add(uint64(dst[k]), uint64(x)))
			}
			continue
		}
		for k, x := range terms {
			dst[k] = T(m.field.Add(uint64(dst[k]), uint64(x)))
		}
	}
}

func (m *oddMatrix[T]) Negate() {
	if prime := m.field.prime; prime != nil { // whose Neg is inlined
		for i, x := range m.data {
			m.data[i] = T(prime.Neg(uint64(x)))
		}
		return
	}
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
