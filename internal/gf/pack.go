package gf

import "encoding/binary"

// PackedSize returns the number of bytes that count scalars of e bits take.
func PackedSize(e, count int) int { return (e*count + 7) / 8 }

// PackedSize returns the number of bytes that [Matrix.Pack] writes.
func (m *Matrix) PackedSize() int { return PackedSize(m.field.bits, m.Rows()*m.Cols()) }

// Pack writes m's scalars, row by row, as one little-endian bit string that
// zeros pad to a whole byte. It returns the rest of dst.
func (m *Matrix) Pack(dst []byte) []byte {
	e, size := m.field.bits, m.field.size
	dst, rest := dst[:m.PackedSize()], dst[m.PackedSize():]
	if e == 8 {
		for i := range m.Rows() {
			dst = dst[copy(dst, m.rowBytes(i)):]
		}
		return rest
	}
	lanes, perWord := newLanes(e, size), 8/size
	var pending uint64 // bits not yet in a whole byte
	pendingBits := 0
	for i := range m.Rows() {
		row := m.raw.Data[i*m.raw.Stride:]
		for j := 0; j < m.Cols(); j += perWord {
			bits := e * min(perWord, m.Cols()-j)
			pending |= lowBits(lanes.gather(binary.LittleEndian.Uint64(row[j*size:])), bits) << pendingBits
			pendingBits += bits
			putWord(dst, pending)
			dst, pending, pendingBits = dst[pendingBits/8:], pending>>(pendingBits&^7), pendingBits%8
		}
	}
	return rest
}

// Unpack is the inverse of [Matrix.Pack], for a src of exactly that size. It
// reports whether the padding bits are zero.
func (m *Matrix) Unpack(src []byte) bool {
	if len(src) != m.PackedSize() {
		panic("gf: packed scalars of the wrong size")
	}
	e, size := m.field.bits, m.field.size
	if e == 8 {
		for i := range m.Rows() {
			src = src[copy(m.rowBytes(i), src):]
		}
		return true
	}
	lanes, perWord := newLanes(e, size), 8/size
	position := 0
	for i := range m.Rows() {
		row := m.raw.Data[i*m.raw.Stride:]
		for j := 0; j < m.Cols(); j += perWord {
			count, out := min(perWord, m.Cols()-j), row[j*size:]
			word := lanes.spread(lowBits(getWord(src[position/8:])>>(position&7), e*count))
			beyond := binary.LittleEndian.Uint64(out) & (^uint64(0) << uint(8*size*count))
			binary.LittleEndian.PutUint64(out, word|beyond)
			position += e * count
		}
	}
	return position%8 == 0 || src[len(src)-1]>>(position%8) == 0
}

func lowBits(word uint64, count int) uint64 { return word & (1<<(count&63) - 1) }

// getWord returns the first eight bytes of b, or as many as there are.
func getWord(b []byte) uint64 {
	if len(b) >= 8 {
		return binary.LittleEndian.Uint64(b)
	}
	var word [8]byte
	copy(word[:], b)
	return binary.LittleEndian.Uint64(word[:])
}

// putWord writes as much of word as fits in b.
func putWord(b []byte, word uint64) {
	if len(b) >= 8 {
		binary.LittleEndian.PutUint64(b, word)
		return
	}
	for i := range b {
		b[i] = byte(word >> (8 * i))
	}
}

// lanes moves eight scalars of e bits between adjacent bits and a byte each, by
// halving three times. The zero value moves nothing, for a scalar to a word.
type lanes struct {
	gap                   uint   // 8 - e
	fours, pairs, singles uint64 // the scalars that each halving moves
}

func newLanes(e, size int) lanes {
	if size > 1 {
		return lanes{}
	}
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
