package gf

import (
	"encoding/binary"

	"github.com/ranksign/ranksign/internal/kernel"
)

// PackedSize returns the number of bytes that count scalars of e bits take.
func PackedSize(e, count int) int { return (e*count + 7) / 8 }

// PackedSize returns the number of bytes that [Matrix.Pack] writes.
func (m *Matrix) PackedSize() int { return PackedSize(m.field.bits, m.Rows()*m.Cols()) }

// Pack writes m's scalars, row by row, as one little-endian bit string that
// zeros pad to a whole byte. It returns the rest of dst.
func (m *Matrix) Pack(dst []byte) []byte {
	f, size := m.field, m.PackedSize()
	w := bitWriter{dst: dst[:size]}
	switch {
	case f.bits == 8*f.size && f.kernels.HasForm():
		f.kernels.Export(&kernel.Matrix{Data: w.dst, Stride: m.Cols() * f.size}, &m.raw)
	case f.bits == 8*f.size:
		f.kernels.CopyRows(w.dst, m.raw.Data, m.Cols(), m.raw.Stride, m.Rows(), m.Cols())
	case f.kernels.HasForm():
		m.exportTo(&w)
	default:
		w.writeRows(f.bits, &m.raw)
	}
	return dst[size:]
}

// exportTo takes m out of its form through a buffer: many rows at a time, or
// part of one.
func (m *Matrix) exportTo(w *bitWriter) {
	const room = 1024
	var buffer [room + 8]byte
	size := m.field.size
	width := max(min(m.Cols(), room/size), 1)
	for top, height := 0, room/size/width; top < m.Rows(); top += height {
		for left := 0; left < m.Cols(); left += width {
			part := m.reshaped(top*m.raw.Stride+left*size, min(height, m.Rows()-top), min(width, m.Cols()-left), m.raw.Stride)
			m.field.kernels.Export(&kernel.Matrix{Data: buffer[:], Stride: part.Cols() * size}, &part.raw)
			w.writeRows(m.field.bits, &kernel.Matrix{Data: buffer[:], Rows: 1, Cols: part.Rows() * part.Cols()})
		}
	}
}

// Unpack is the inverse of [Matrix.Pack], for a src of exactly that size. It
// reports whether the padding bits are zero.
func (m *Matrix) Unpack(src []byte) bool {
	if len(src) != m.PackedSize() {
		panic("gf: packed scalars of the wrong size")
	}
	f, own := m.field, &m.raw
	switch {
	case f.bits != 8*f.size:
		readRows(f.bits, own, src)
	case f.kernels.HasForm():
		own = &kernel.Matrix{Data: src, Rows: m.Rows(), Cols: m.Cols(), Stride: m.Cols() * f.size}
	default:
		f.kernels.CopyRows(m.raw.Data, src, m.raw.Stride, m.Cols(), m.Rows(), m.Cols())
	}
	if f.kernels.HasForm() {
		f.kernels.Import(&m.raw, own)
	}
	used := f.bits * m.Rows() * m.Cols() % 8
	return used == 0 || src[len(src)-1]>>used == 0
}

// writeRows writes scalars of e bits that take one byte or eight.
func (w *bitWriter) writeRows(e int, m *kernel.Matrix) {
	lanes := newLanes(min(e, 8))
	for i := range m.Rows {
		row := m.Data[i*m.Stride:]
		for j := 0; e > 8 && j < m.Cols; j++ {
			w.write(binary.LittleEndian.Uint64(row[8*j:]), e)
		}
		for j := 0; e < 8 && j < m.Cols; j += 8 {
			bits := e * min(8, m.Cols-j)
			w.write(lowBits(lanes.gather(binary.LittleEndian.Uint64(row[j:])), bits), bits)
		}
	}
}

// readRows is the inverse of writeRows.
func readRows(e int, m *kernel.Matrix, src []byte) {
	lanes, position := newLanes(min(e, 8)), 0
	for i := range m.Rows {
		row := m.Data[i*m.Stride:]
		for j := 0; e > 8 && j < m.Cols; j, position = j+1, position+e {
			binary.LittleEndian.PutUint64(row[8*j:], readBits(src, position, e))
		}
		for j := 0; e < 8 && j < m.Cols; j += 8 {
			count := min(8, m.Cols-j)
			beyond := binary.LittleEndian.Uint64(row[j:]) & (^uint64(0) << uint(8*count))
			binary.LittleEndian.PutUint64(row[j:], lanes.spread(readBits(src, position, e*count))|beyond)
			position += e * count
		}
	}
}

func lowBits(word uint64, count int) uint64 { return word & (1<<(count&63) - 1) }

// readBits returns up to 56 bits of src, from the given bit on.
func readBits(src []byte, position, count int) uint64 {
	var word [8]byte
	if src = src[position>>3:]; len(src) >= 8 {
		word = [8]byte(src)
	} else {
		copy(word[:], src)
	}
	return lowBits(binary.LittleEndian.Uint64(word[:])>>(position&7), count)
}

// A bitWriter fills dst, up to 56 bits at a time.
type bitWriter struct {
	dst         []byte
	pending     uint64 // the bits of dst[0] so far
	pendingBits uint
}

func (w *bitWriter) write(bits uint64, count int) {
	word, total := w.pending|bits<<(w.pendingBits&7), w.pendingBits+uint(count)
	if len(w.dst) >= 8 {
		binary.LittleEndian.PutUint64(w.dst, word)
	} else {
		for i := range w.dst {
			w.dst[i] = byte(word >> (8 * i))
		}
	}
	w.dst, w.pending, w.pendingBits = w.dst[total/8:], word>>(total&56), total%8
}

// lanes moves eight scalars of e bits between adjacent bits and a byte each, by
// halving three times.
type lanes struct {
	gap                   uint   // 8 - e
	fours, pairs, singles uint64 // the scalars that each halving moves
}

func newLanes(e int) lanes {
	upperHalf := func(bits int) uint64 { return (1<<bits - 1) << bits }
	return lanes{uint(8 - e), upperHalf(4 * e), upperHalf(2*e) * (1<<32 + 1), upperHalf(e) * 0x0001000100010001}
}

func (l *lanes) spread(w uint64) uint64 {
	w = w&^l.fours | (w&l.fours)<<(4*l.gap&63)
	w = w&^l.pairs | (w&l.pairs)<<(2*l.gap&63)
	return w&^l.singles | (w&l.singles)<<(l.gap&63)
}

func (l *lanes) gather(w uint64) uint64 {
	w = w&^(l.singles<<l.gap) | w>>l.gap&l.singles
	w = w&^(l.pairs<<(2*l.gap)) | w>>(2*l.gap)&l.pairs
	return w&^(l.fours<<(4*l.gap)) | w>>(4*l.gap)&l.fours
}
