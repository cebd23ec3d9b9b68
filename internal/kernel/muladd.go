package kernel

import (
	"encoding/binary"
	"math/bits"
)

func (f *Field) mulAddPortable(dst *Matrix, a *scalars, b *Matrix) {
	if f.size == 1 {
		f.mulAddBytes(dst, a, b)
	} else {
		f.mulAddWords(dst, a, b)
	}
}

const lowBits = 0x0101010101010101

// mulAddBytes takes eight scalars of b at a time. Bit i of each, as a 0 or 1 in
// its own byte, selects c x^i by an integer multiplication that cannot carry.
func (f *Field) mulAddBytes(dst *Matrix, a *scalars, b *Matrix) {
	width := (b.Cols + 7) &^ 7
	for i := range dst.Rows {
		out := dst.Data[i*dst.Stride:][:width]
		for k := range b.Rows {
			in := b.Data[k*b.Stride:][:width]
			c0 := uint64(a.data[i*a.rowStep+k*a.colStep])
			c1 := f.timesX(c0)
			c2 := f.timesX(c1)
			c3 := f.timesX(c2)
			if f.bits <= 4 {
				for j := 0; j+8 <= len(in); j += 8 {
					w := binary.LittleEndian.Uint64(in[j:])
					xorWord(out[j:], (w&lowBits)*c0^(w>>1&lowBits)*c1^(w>>2&lowBits)*c2^(w>>3&lowBits)*c3)
				}
				continue
			}
			c4 := f.timesX(c3)
			c5 := f.timesX(c4)
			c6 := f.timesX(c5)
			c7 := f.timesX(c6)
			for j := 0; j+8 <= len(in); j += 8 {
				w := binary.LittleEndian.Uint64(in[j:])
				xorWord(out[j:], (w&lowBits)*c0^(w>>1&lowBits)*c1^(w>>2&lowBits)*c2^(w>>3&lowBits)*c3^
					(w>>4&lowBits)*c4^(w>>5&lowBits)*c5^(w>>6&lowBits)*c6^(w>>7&lowBits)*c7)
			}
		}
	}
}

func xorWord(b []byte, w uint64) {
	binary.LittleEndian.PutUint64(b, binary.LittleEndian.Uint64(b)^w)
}

// mulAddWords sums unreduced products, and reduces once for each entry of dst.
func (f *Field) mulAddWords(dst *Matrix, a *scalars, b *Matrix) {
	shift, factor := (64-f.bits)&63, f.reductionFactor()
	for i := range dst.Rows {
		for j := range b.Cols {
			var high, low uint64
			for k := range b.Rows {
				h, l := carrylessMul(
					binary.LittleEndian.Uint64(a.data[i*a.rowStep+k*a.colStep:])<<shift,
					binary.LittleEndian.Uint64(b.Data[k*b.Stride+8*j:]))
				high, low = high^h, low^l
			}
			for range 2 {
				var folded uint64
				// The factor is public and sparse, so its bits may steer.
				for rest := factor; rest != 0; rest &= rest - 1 {
					term := bits.TrailingZeros64(rest)
					folded, low = folded^high>>(64-term), low^high<<term
				}
				high = folded
			}
			xorWord(dst.Data[i*dst.Stride+8*j:], low>>shift)
		}
	}
}

// carrylessMul multiplies binary polynomials whose terms each fit in 60
// consecutive bits. With only every fourth bit kept, an integer product adds at
// most 15 ones in any place, so no carry reaches the next bit that is kept.
func carrylessMul(x, y uint64) (high, low uint64) {
	const every4th = 0x1111111111111111
	x0, x1, x2, x3 := x&every4th, x&(every4th<<1), x&(every4th<<2), x&(every4th<<3)
	y0, y1, y2, y3 := y&every4th, y&(every4th<<1), y&(every4th<<2), y&(every4th<<3)
	for mask := uint64(every4th); mask&0xf != 0; mask <<= 1 {
		h0, l0 := bits.Mul64(x0, y0)
		h1, l1 := bits.Mul64(x1, y3)
		h2, l2 := bits.Mul64(x2, y2)
		h3, l3 := bits.Mul64(x3, y1)
		high |= (h0 ^ h1 ^ h2 ^ h3) & mask
		low |= (l0 ^ l1 ^ l2 ^ l3) & mask
		y0, y1, y2, y3 = y1, y2, y3, y0
	}
	return high, low
}
