package dense

import (
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/internal/tile"
)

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
		if prime, ok := m.field.OddScalars.(*residues); ok { // whose Add is inlined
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
	if prime, ok := m.field.OddScalars.(*residues); ok { // whose Neg is inlined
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

// hasTiles is false without assembly, where dot products are quicker than tiles.
var hasTiles = kernel.BestTier() != kernel.Portable

// addBlock packs a block only if enough of the other factor shares that cost.
func (m *oddMatrix[T]) addBlock(a, b Matrix, t term) {
	left, right := a.(*oddMatrix[T]), b.(*oddMatrix[T])
	switch s := m.field.OddScalars.(type) {
	case *residues:
		if limbs, parts := s.shape(); hasTiles && t.rows >= 4+limbs*parts && t.depth >= 4 {
			m.addByTiles(s, left, right, t)
			return
		}
	case *logarithms:
		if hasTiles && m.field.sizes.repaysPlanes(t) {
			m.addByPlanes(s, left, right, t)
			return
		}
	}
	m.addByDots(left, right, t)
}
