package kernel

import "encoding/binary"

// Both directions move one word of scalars at a time: eight of a byte each if
// e < 8, and otherwise one. While words pack into whole bytes, a tier may move all
// but the last few in assembly.
//
// A word packs into step bits: 8e <= 56 if e < 8, and otherwise e <= 40. It starts
// at most 7 bits into a byte, so it ends within 63 bits, and one load or store of
// eight bytes moves it. A mask on a shift's count therefore never changes the
// count: it only spares the compiler a test for counts of 64 and more.

// Squeeze writes count scalars, as [Field.Export] gives them, into dst from the
// given bit on. It keeps the bits before them, and clears those after. It is for
// scalars that do not fill their bytes.
func (f *Field) Squeeze(dst []byte, position int, scalars []byte, count int) {
	e := f.bits
	words, step, l := wordsOf(e, count)
	if e < 8 {
		clear(scalars[count : 8*words])
	}
	scalars = scalars[:8*words]
	if position%8 == 0 && step%8 == 0 {
		done := f.moveWords(dst[position/8:], scalars, int(step/8), true)
		scalars, position = scalars[8*done:], position+done*int(step)
	}
	// pending holds the bits of dst[at] that are already written: fewer than 8.
	at, pendingBits := position/8, uint(position%8)
	pending := uint64(dst[at]) & (1<<pendingBits - 1)
	for ; len(scalars) >= 8; scalars = scalars[8:] {
		word := binary.LittleEndian.Uint64(scalars)
		if e < 8 {
			word = l.gather(word)
		}
		word = pending | word<<(pendingBits&7)
		if at+8 <= len(dst) {
			binary.LittleEndian.PutUint64(dst[at:at+8], word)
		} else {
			copy(dst[at:], binary.LittleEndian.AppendUint64(make([]byte, 0, 8), word))
		}
		total := pendingBits + step // at most 63, so total&56 is the bits of its whole bytes
		at, pending, pendingBits = at+int(total/8), word>>(total&56), total%8
	}
}

// Spread is the inverse of [Field.Squeeze]. It may write up to seven scalars too many.
func (f *Field) Spread(scalars, src []byte, position, count int) {
	e := f.bits
	words, step, l := wordsOf(e, count)
	scalars = scalars[:8*words]
	if position%8 == 0 && step%8 == 0 {
		done := f.moveWords(src[position/8:], scalars, int(step/8), false)
		scalars, position = scalars[8*done:], position+done*int(step)
	}
	mask := uint64(1)<<step - 1
	for ; len(scalars) >= 8; scalars, position = scalars[8:], position+int(step) {
		var word uint64
		if at := position >> 3; at+8 <= len(src) {
			word = binary.LittleEndian.Uint64(src[at : at+8])
		} else {
			for i, b := range src[at:] { // fewer than 8
				word |= uint64(b) << (8 * i & 63)
			}
		}
		word = word >> (position & 7) & mask
		if e < 8 {
			word = l.spread(word)
		}
		binary.LittleEndian.PutUint64(scalars, word)
	}
}

// wordsOf returns how many words hold count scalars, and how many bits each packs into.
func wordsOf(e, count int) (words int, bits uint, l lanes) {
	if e > 8 {
		return count, uint(e), l
	}
	return (count + 7) / 8, uint(8 * e), newLanes(e)
}

// lanes moves eight scalars of e bits between adjacent bits and a byte each, by
// halving three times. Spreading moves the upper four scalars from bit 4e to bit 32,
// then the upper two of each four from bit 2e of their 32 to bit 16, and then the
// upper one of each two from bit e of their 16 to bit 8. Since 1 <= e <= 7 the
// longest move is 28 bits, and each group stays within its own 64, 32 or 16 bits.
type lanes struct {
	gap                   uint   // 8 - e
	fours, pairs, singles uint64 // the scalars that each halving moves
}

func newLanes(e int) lanes {
	// The products repeat a mask of 4e < 32 or 2e < 16 bits, so they cannot carry.
	upperHalf := func(bits int) uint64 { return (1<<bits - 1) << bits }
	return lanes{uint(8 - e), upperHalf(4 * e), upperHalf(2*e) * (1<<32 + 1), upperHalf(e) * 0x0001000100010001}
}

func (l lanes) spread(w uint64) uint64 {
	w = w&^l.fours | (w&l.fours)<<(4*l.gap&63)
	w = w&^l.pairs | (w&l.pairs)<<(2*l.gap&63)
	return w&^l.singles | (w&l.singles)<<(l.gap&63)
}

// gather undoes spread, for a w whose bytes are each below 2^e.
func (l lanes) gather(w uint64) uint64 {
	moved := w >> (l.gap & 63) & l.singles
	w = w ^ moved<<(l.gap&63) | moved
	moved = w >> (2 * l.gap & 63) & l.pairs
	w = w ^ moved<<(2*l.gap&63) | moved
	moved = w >> (4 * l.gap & 63) & l.fours
	return w ^ moved<<(4*l.gap&63) | moved
}
