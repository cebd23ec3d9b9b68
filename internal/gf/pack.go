package gf

import "github.com/ranksign/ranksign/internal/kernel"

// PackedSize returns the number of bytes that count scalars of e bits take.
func PackedSize(e, count int) int { return (e*count + 7) / 8 }

// PackedSize returns the number of bytes that [Matrix.Pack] writes.
func (m *Matrix) PackedSize() int { return PackedSize(m.field.bits, m.Rows()*m.Cols()) }

// Pack writes m's scalars, row by row, as one little-endian bit string that
// zeros pad to a whole byte. It returns the rest of dst.
func (m *Matrix) Pack(dst []byte) []byte {
	f, size := m.field, m.PackedSize()
	if f.bits == 8*f.size {
		f.kernels.Export(dst[:size], &m.raw)
	} else {
		m.packBits(dst[:size])
	}
	return dst[size:]
}

// Unpack is the inverse of [Matrix.Pack], for a src of exactly that size. It
// reports whether the padding bits are zero.
func (m *Matrix) Unpack(src []byte) bool {
	if len(src) != m.PackedSize() {
		panic("gf: packed scalars of the wrong size")
	}
	f := m.field
	if f.bits == 8*f.size {
		f.kernels.Import(&m.raw, src)
		return true
	}
	m.unpackBits(src)
	used := f.bits * m.Rows() * m.Cols() % 8
	return used == 0 || src[len(src)-1]>>used == 0
}

// Scalars that do not fill their bytes pass through a buffer of this size, in
// which they lie end to end.
const packingRoom = 1024

func (m *Matrix) packBits(dst []byte) {
	var buffer [packingRoom + 8]byte
	f, position := m.field, 0
	for part := range m.parts {
		count := part.Rows * part.Cols
		f.kernels.Export(buffer[:], &part)
		f.kernels.Squeeze(dst, position, buffer[:], count)
		position += f.bits * count
	}
}

func (m *Matrix) unpackBits(src []byte) {
	var buffer [packingRoom + 8]byte
	f, position := m.field, 0
	for part := range m.parts {
		count := part.Rows * part.Cols
		f.kernels.Spread(buffer[:], src, position, count)
		f.kernels.Import(&part, buffer[:])
		position += f.bits * count
	}
}

// parts cuts m, in order, into windows that fit the buffer: some rows, or a piece of one.
func (m *Matrix) parts(yield func(kernel.Matrix) bool) {
	size := m.field.size
	width := max(min(m.Cols(), packingRoom/size), 1)
	for top, height := 0, packingRoom/(size*width); top < m.Rows(); top += height {
		for left := 0; left < m.Cols(); left += width {
			data := m.raw.Data[top*m.raw.Stride+left*size:]
			if !yield(kernel.Matrix{Data: data, Rows: min(height, m.Rows()-top), Cols: min(width, m.Cols()-left), Stride: m.raw.Stride}) {
				return
			}
		}
	}
}
