package kernel

import (
	"encoding/binary"
	"math/bits"
)

func (f *Field) mulAddPortable(dst *Matrix, a *scalars, b *Matrix) {
	switch f.size {
	case 1:
		f.mulAddBytes(dst, a, b)
	case 2:
		f.mulAddPairs(dst, a, b)
	default:
		f.mulAddWords(dst, a, b)
	}
}

// mulAddPairs multiplies in GF(2^16) with the kernel of GF(2^8). A scalar is
// low + high y, so a row of the product is (lows) b + y (highs) b.
//
// It must not call mulAdd, since recursion would move every buffer to the heap.
func (f *Field) mulAddPairs(dst *Matrix, a *scalars, b *Matrix) {
	const lowBytes = 0x00ff00ff00ff00ff
	var buffer [10 * Block]byte
	beta := &scalars{data: []byte{f.form.beta}}
	for left := 0; left < 2*b.Cols; left += len(buffer) {
		width := min(len(buffer), 2*b.Cols-left)
		strip, sum := &Matrix{b.Data[left:], b.Rows, width, b.Stride}, &Matrix{buffer[:], 1, width, 0}
		for i := range dst.Rows {
			out, row := &Matrix{dst.Data[i*dst.Stride+left:], 1, width, 0}, a.data[i*a.rowStep:]
			clear(buffer[:Padded(width)])
			f.base.mulAddForPairs(sum, &scalars{row[1:], 0, a.colStep}, strip)
			f.base.mulAddForPairs(out, &scalars{row, 0, a.colStep}, strip)
			// With y^2 = y + beta, y (u + vy) is v beta + (u + v) y.
			for j := 0; j < width; j += 8 {
				pairs := binary.LittleEndian.Uint64(buffer[j:])
				v := pairs >> 8 & lowBytes
				xorWord(out.Data[j:], (pairs^v)&lowBytes<<8)
				binary.LittleEndian.PutUint64(buffer[j:], v)
			}
			f.base.mulAddForPairs(out, beta, sum)
		}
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
				addNibbleMultiple(out, in, c0, c1, c2, c3)
				continue
			}
			c4 := f.timesX(c3)
			c5 := f.timesX(c4)
			c6 := f.timesX(c5)
			addByteMultiple(out, in, &[8]uint64{c0, c1, c2, c3, c4, c5, c6, f.timesX(c6)})
		}
	}
}

// These two stay calls so that their loops fit in the registers. Secrets that
// spill to the stack there showed in the timing test on Zen 3.
//
//go:noinline
func addNibbleMultiple(out, in []byte, c0, c1, c2, c3 uint64) {
	for j := 0; j+8 <= len(in); j += 8 {
		w := binary.LittleEndian.Uint64(in[j : j+8])
		xorWord(out[j:j+8], (w&lowBits)*c0^(w>>1&lowBits)*c1^(w>>2&lowBits)*c2^(w>>3&lowBits)*c3)
	}
}

//go:noinline
func addByteMultiple(out, in []byte, c *[8]uint64) {
	for j := 0; j+8 <= len(in); j += 8 {
		w := binary.LittleEndian.Uint64(in[j : j+8])
		xorWord(out[j:j+8], (w&lowBits)*c[0]^(w>>1&lowBits)*c[1]^(w>>2&lowBits)*c[2]^(w>>3&lowBits)*c[3]^
			(w>>4&lowBits)*c[4]^(w>>5&lowBits)*c[5]^(w>>6&lowBits)*c[6]^(w>>7&lowBits)*c[7])
	}
}

func xorWord(b []byte, w uint64) {
	binary.LittleEndian.PutUint64(b, binary.LittleEndian.Uint64(b)^w)
}

// pieceBits is how much of a scalar goes into one integer product. With only
// every third bit kept, at most seven ones meet in any place, so no carry reaches
// the next bit that is kept. And the product with 40 bits fits in a word.
const pieceBits = 21

// mulAddWords sums unreduced products, and reduces once for each entry of dst.
// They are aligned so that x^e falls on bit 64.
func (f *Field) mulAddWords(dst *Matrix, a *scalars, b *Matrix) {
	shift, factor := 64-f.bits, f.reductionFactor()
	for i := range dst.Rows {
		for j := range b.Cols {
			var high, low uint64
			for from := 0; from < f.bits; from += pieceBits {
				sum := carrylessDot(a.data[i*a.rowStep:], b.Data[8*j:], a.colStep, b.Stride, b.Rows, from)
				high, low = high^sum>>((f.bits-from)&63), low^sum<<((shift+from)&63)
			}
			for range 2 {
				var folded uint64
				// The factor is public and sparse, so its bits may steer.
				for rest := factor; rest != 0; rest &= rest - 1 {
					term := bits.TrailingZeros64(rest)
					folded, low = folded^high>>((64-term)&63), low^high<<(term&63)
				}
				high = folded
			}
			xorWord(dst.Data[i*dst.Stride+8*j:], low>>(shift&63))
		}
	}
}

// carrylessDot returns the sum of count carry-less products: of one piece of
// each scalar of a, from the given bit on, and a scalar of b.
func carrylessDot(a, b []byte, aStep, bStep, count, from int) uint64 {
	const third0, third1, third2 = 0x9249249249249249, 0x2492492492492492, 0x4924924924924924
	var sum0, sum1, sum2 uint64
	for k := range count {
		x := binary.LittleEndian.Uint64(a[k*aStep:]) >> (from & 63) & (1<<pieceBits - 1)
		y := binary.LittleEndian.Uint64(b[k*bStep:])
		x0, x1, x2, y0, y1, y2 := x&third0, x&third1, x&third2, y&third0, y&third1, y&third2
		sum0 ^= x0*y0 ^ x1*y2 ^ x2*y1
		sum1 ^= x0*y1 ^ x1*y0 ^ x2*y2
		sum2 ^= x0*y2 ^ x1*y1 ^ x2*y0
	}
	return sum0&third0 | sum1&third1 | sum2&third2
}
