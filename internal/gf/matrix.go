package gf

import (
	"crypto/subtle"
	"encoding/binary"
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/kernel"
)

// A Matrix is a matrix of scalars, or a view of part of one.
//
// Rows are padded with zeros to whole blocks, for the kernels. A view of only
// some columns may have its parent's scalars in place of that padding, and is
// called ragged. Every method takes ragged views unless it says otherwise.
type Matrix struct {
	raw    kernel.Matrix
	field  *Field
	ragged bool
}

// NewMatrix returns a zero matrix.
func (f *Field) NewMatrix(rows, cols int) *Matrix { return new(f.makeMatrix(rows, cols)) }

// makeMatrix stays a call, so that NewMatrix is inlined and need allocate only the scalars.
//
//go:noinline
func (f *Field) makeMatrix(rows, cols int) Matrix {
	stride := kernel.Padded(cols * f.size)
	// One more block lets a view that starts inside a block be read whole.
	// Go aligns an allocation of whole cache lines to one.
	data := make([]byte, (rows*stride+kernel.Block+63)&^63)
	return Matrix{raw: kernel.Matrix{Data: data, Rows: rows, Cols: cols, Stride: stride}, field: f}
}

// SetIdentity sets the square matrix m to the identity.
func (m *Matrix) SetIdentity() {
	m.Clear()
	m.setDiagonal(0)
}

// RandomMatrix returns a matrix of uniform scalars.
func (f *Field) RandomMatrix(rows, cols int, source rand.Source) *Matrix {
	m := f.NewMatrix(rows, cols)
	m.Randomize(source)
	return m
}

// Rows returns the number of rows.
func (m *Matrix) Rows() int { return m.raw.Rows }

// Cols returns the number of columns.
func (m *Matrix) Cols() int { return m.raw.Cols }

// rowBytes returns the scalars of row i, without padding.
func (m *Matrix) rowBytes(i int) []byte {
	return m.raw.Data[i*m.raw.Stride:][:m.raw.Cols*m.field.size]
}

// At returns the scalar in row i and column j.
func (m *Matrix) At(i, j int) Scalar {
	return Scalar(m.field.kernels.Load(m.rowBytes(i)[j*m.field.size:]))
}

// Set sets the scalar in row i and column j.
func (m *Matrix) Set(i, j int, x Scalar) {
	m.field.kernels.Store(m.rowBytes(i)[j*m.field.size:], uint64(x))
}

// setDiagonal turns a zero of each row into a one, diagonally from the given column.
func (m *Matrix) setDiagonal(col int) {
	data, at, step := m.raw.Data, col*m.field.size, m.raw.Stride+m.field.size
	for range m.Rows() {
		data[at] = 1
		at += step
	}
}

// Randomize fills m with uniform scalars.
func (m *Matrix) Randomize(source rand.Source) {
	for i := range m.Rows() {
		for j := range m.Cols() {
			m.Set(i, j, Scalar(source.Uint64()>>(64-m.field.bits)))
		}
	}
}

// isDense reports whether m's rows and their padding are one run of bytes that
// belongs to m alone.
func (m *Matrix) isDense() bool {
	return !m.ragged && m.raw.Stride == kernel.Padded(m.raw.Cols*m.field.size)
}

func (m *Matrix) denseBytes() []byte { return m.raw.Data[:m.raw.Rows*m.raw.Stride] }

// Clear sets m to zero.
func (m *Matrix) Clear() {
	if m.isDense() {
		clear(m.denseBytes())
		return
	}
	for i := range m.Rows() {
		clear(m.rowBytes(i))
	}
}

// Copy sets m to src.
func (m *Matrix) Copy(src *Matrix) {
	m.mustMatch(src)
	if m.isDense() && src.isDense() {
		copy(m.denseBytes(), src.denseBytes())
		return
	}
	m.field.kernels.CopyRows(m.raw.Data, src.raw.Data, m.raw.Stride, src.raw.Stride, m.Rows(), m.Cols()*m.field.size)
}

// Add adds src to m.
func (m *Matrix) Add(src *Matrix) {
	m.mustMatch(src)
	if m.isDense() && src.isDense() {
		subtle.XORBytes(m.denseBytes(), m.denseBytes(), src.denseBytes())
		return
	}
	for i := range m.Rows() {
		subtle.XORBytes(m.rowBytes(i), m.rowBytes(i), src.rowBytes(i))
	}
}

// Clone returns a copy of m that shares nothing with it.
func (m *Matrix) Clone() *Matrix {
	clone := m.field.NewMatrix(m.Rows(), m.Cols())
	clone.Copy(m)
	return clone
}

// zeroMask returns all ones if m is zero, and zero otherwise.
func (m *Matrix) zeroMask() uint64 {
	if m.isDense() {
		return kernel.ZeroMask(orBytes(m.denseBytes()))
	}
	var seen uint64
	for i := range m.Rows() {
		seen |= orBytes(m.rowBytes(i))
	}
	return kernel.ZeroMask(seen)
}

// orBytes returns zero if and only if all of b is zero.
func orBytes(b []byte) (seen uint64) {
	for ; len(b) >= kernel.Block; b = b[kernel.Block:] {
		le := binary.LittleEndian
		seen |= le.Uint64(b) | le.Uint64(b[8:]) | le.Uint64(b[16:]) | le.Uint64(b[24:])
	}
	for ; len(b) >= 8; b = b[8:] {
		seen |= binary.LittleEndian.Uint64(b)
	}
	for _, x := range b {
		seen |= uint64(x)
	}
	return seen
}

// IsZero reports whether every scalar of m is zero.
func (m *Matrix) IsZero() bool { return m.zeroMask() != 0 }

// Equal reports whether m and other have the same shape and scalars.
func (m *Matrix) Equal(other *Matrix) bool {
	if m.Rows() != other.Rows() || m.Cols() != other.Cols() {
		return false
	}
	same := 1
	for i := range m.Rows() {
		same &= subtle.ConstantTimeCompare(m.rowBytes(i), other.rowBytes(i))
	}
	return same == 1
}

func (m *Matrix) mustMatch(other *Matrix) {
	if m.Rows() != other.Rows() || m.Cols() != other.Cols() {
		panic("gf: matrices of different shapes")
	}
}

// AddProduct adds ab to m, which shares no memory with either. It allocates
// only if b is ragged.
func (m *Matrix) AddProduct(a, b *Matrix) {
	if b.ragged {
		b = b.Clone()
	}
	m.field.kernels.MulAdd(&m.raw, &a.raw, &b.raw)
}

// AddTransposedProduct is [Matrix.AddProduct] with the transpose of a.
func (m *Matrix) AddTransposedProduct(a, b *Matrix) {
	if b.ragged {
		b = b.Clone()
	}
	m.field.kernels.MulAddTransposed(&m.raw, &a.raw, &b.raw)
}

// SetProduct sets m to ab, on the terms of [Matrix.AddProduct].
func (m *Matrix) SetProduct(a, b *Matrix) {
	m.Clear()
	m.AddProduct(a, b)
}

// SetTransposedProduct is [Matrix.SetProduct] with the transpose of a.
func (m *Matrix) SetTransposedProduct(a, b *Matrix) {
	m.Clear()
	m.AddTransposedProduct(a, b)
}

// Mul returns the product mb.
func (m *Matrix) Mul(b *Matrix) *Matrix {
	product := m.field.NewMatrix(m.Rows(), b.Cols())
	product.AddProduct(m, b)
	return product
}

// SetTranspose sets m to the transpose of src.
func (m *Matrix) SetTranspose(src *Matrix) { m.field.kernels.Transpose(&m.raw, &src.raw) }

// Transpose returns the transpose of m.
func (m *Matrix) Transpose() *Matrix {
	transpose := m.field.NewMatrix(m.Cols(), m.Rows())
	transpose.SetTranspose(m)
	return transpose
}
