package gf

import "encoding/binary"

// PackedSize returns the number of bytes that count scalars of e bits take.
func PackedSize(e, count int) int { return (e*count + 7) / 8 }

// PackedSize returns the number of bytes that [Matrix.Pack] writes.
func (m *Matrix) PackedSize() int { return PackedSize(m.field.bits, m.Rows()*m.Cols()) }

// Pack writes m's scalars, row by row, as one little-endian bit string that
// zeros pad to a whole byte. It returns the rest of dst.
func (m *Matrix) Pack(dst []byte) []byte {
	e, size := m.field.bits, m.PackedSize()
	w := bitWriter{dst: dst[:size]}
	switch {
	case e == 8:
		m.field.kernels.CopyRows(w.dst, m.raw.Data, m.Cols(), m.raw.Stride, m.Rows(), m.Cols())
	case e > 8:
		for i := range m.Rows() {
			for row := m.rowBytes(i); len(row) >= 8; row = row[8:] {
				w.write(binary.LittleEndian.Uint64(row), e)
			}
		}
	default:
		lanes := newLanes(e)
		for i := range m.Rows() {
			row := m.raw.Data[i*m.raw.Stride:]
			for j := 0; j < m.Cols(); j += 8 {
				bits := e * min(8, m.Cols()-j)
				w.write(lowBits(lanes.gather(binary.LittleEndian.Uint64(row[j:])), bits), bits)
			}
		}
	}
	return dst[size:]
}

// Unpack is the inverse of [Matrix.Pack], for a src of exactly that size. It
// reports whether the padding bits are zero.
func (m *Matrix) Unpack(src []byte) bool {
	if len(src) != m.PackedSize() {
		panic("gf: packed scalars of the wrong size")
	}
	e, position := m.field.bits, 0
	switch {
	case e == 8:
		m.field.kernels.CopyRows(m.raw.Data, src, m.raw.Stride, m.Cols(), m.Rows(), m.Cols())
	case e > 8:
		for i := range m.Rows() {
			for row := m.rowBytes(i); len(row) >= 8; row, position = row[8:], position+e {
				binary.LittleEndian.PutUint64(row, readBits(src, position, e))
			}
		}
	default:
		lanes := newLanes(e)
		for i := range m.Rows() {
			row := m.raw.Data[i*m.raw.Stride:]
			for j := 0; j < m.Cols(); j += 8 {
				count := min(8, m.Cols()-j)
				beyond := binary.LittleEndian.Uint64(row[j:]) & (^uint64(0) << uint(8*count))
				binary.LittleEndian.PutUint64(row[j:], lanes.spread(readBits(src, position, e*count))|beyond)
				position += e * count
			}
		}
	}
	return position%8 == 0 || src[len(src)-1]>>(position%8) == 0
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
