// Package gf2 is linear algebra over GF(2) with a bit for each scalar, and the
// fields GF(2^m) with a bit for each coefficient.
//
// It runs in variable time, so it is for public data only. Its few kernels have
// assembly for the tiers of package kernel, and portable twins that give the
// same bits. Shapes that do not match are a bug in the caller, and panic.
package gf2

import (
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/kernel"
)

// tier is the family of kernels in use. Only tests change it.
var tier = kernel.BestTier()

// A Matrix is a window on bits, which it may share with others.
//
// It is stored in strips of 64 columns, each with a word for every row, so
// that a vector register holds several rows however narrow the matrix is.
// Column j is bit j%64 of strip j/64, and the bits past the last column are zero.
type Matrix struct {
	words              []uint64
	rows, cols, stride int
}

// A block is a square of bits, with a word for each row.
type block = [64]uint64

// Words returns the number of words that hold the given number of bits.
func Words(bits int) int { return (bits + 63) >> 6 }

// lowBits returns a word whose first n bits are set, or all if n > 64.
func lowBits(n int) uint64 { return 1<<uint(n) - 1 }

func require(ok bool, otherwise string) {
	if !ok {
		panic("gf2: " + otherwise)
	}
}

// NewMatrix returns a matrix of zeros.
func NewMatrix(rows, cols int) *Matrix {
	require(rows >= 0 && cols >= 0, "a dimension is negative")
	return &Matrix{make([]uint64, rows*Words(cols)), rows, cols, rows}
}

// Reset makes m, which is no window on another, a zero matrix of any shape. It
// allocates only if m never was as large.
func (m *Matrix) Reset(rows, cols int) {
	if size := rows * Words(cols); size > cap(m.words) {
		*m = *NewMatrix(rows, cols)
	} else {
		*m = Matrix{m.words[:size], rows, cols, rows}
		clear(m.words)
	}
}

// Randomize makes m uniform. It takes a word from source for each row of each strip.
func (m *Matrix) Randomize(source rand.Source) {
	for s := range m.strips() {
		strip, mask := m.strip(s), lowBits(m.cols-64*s)
		for i := range strip {
			strip[i] = source.Uint64() & mask
		}
	}
}

// Rows returns the number of rows.
func (m *Matrix) Rows() int { return m.rows }

// Cols returns the number of columns.
func (m *Matrix) Cols() int { return m.cols }

func (m *Matrix) strips() int { return Words(m.cols) }

func (m *Matrix) strip(s int) []uint64 { return m.words[s*m.stride:][:m.rows] }

func (m *Matrix) word(i, j int) *uint64 {
	require(uint(j) < uint(m.cols), "a column is out of range")
	return &m.strip(j >> 6)[i]
}

// At returns the bit in row i and column j.
func (m *Matrix) At(i, j int) uint64 { return *m.word(i, j) >> (j & 63) & 1 }

// Set sets the bit in row i and column j to the lowest bit of x.
func (m *Matrix) Set(i, j int, x uint64) {
	word := m.word(i, j)
	*word = *word&^(1<<(j&63)) | x&1<<(j&63)
}

// Run copies the bits of row i from column j on to dst, one to each word.
func (m *Matrix) Run(dst []uint64, i, j int) {
	for k := range dst {
		dst[k] = m.At(i, j+k)
	}
}

// SetRun undoes [Matrix.Run].
func (m *Matrix) SetRun(i, j int, src []uint64) {
	require(j+len(src) <= m.cols, "a column is out of range")
	for len(src) > 0 {
		count, packed := min(len(src), 64-j&63), uint64(0)
		for k, x := range src[:count] {
			packed |= x & 1 << (k & 63)
		}
		word := m.word(i, j)
		*word = *word&^(lowBits(count)<<(j&63)) | packed<<(j&63)
		j, src = j+count, src[count:]
	}
}

// Row copies row i to the first Words(m.Cols()) words of dst.
func (m *Matrix) Row(dst []uint64, i int) {
	for s := range m.strips() {
		dst[s] = m.strip(s)[i]
	}
}

// SetRow sets row i to the first m.Cols() bits of row.
func (m *Matrix) SetRow(i int, row []uint64) {
	for s := range m.strips() {
		m.strip(s)[i] = row[s] & lowBits(m.cols-64*s)
	}
}

// Equal reports whether m and b have the same shape and bits.
func (m *Matrix) Equal(b *Matrix) bool {
	if m.rows != b.rows || m.cols != b.cols {
		return false
	}
	for s := range m.strips() {
		if !slices.Equal(m.strip(s), b.strip(s)) {
			return false
		}
	}
	return true
}

// IsZero reports whether no bit is set.
func (m *Matrix) IsZero() bool {
	for s := range m.strips() {
		if slices.ContainsFunc(m.strip(s), func(word uint64) bool { return word != 0 }) {
			return false
		}
	}
	return true
}

// Add adds b to m.
func (m *Matrix) Add(b *Matrix) {
	require(m.rows == b.rows && m.cols == b.cols, "the shapes in a sum do not match")
	m.AddColumns(0, b, 0, b.cols)
}
