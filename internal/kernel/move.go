package kernel

import "encoding/binary"

func copyRowsPortable(dst, src []byte, dstStride, srcStride, rows, size int) {
	for i := range rows {
		copy(dst[i*dstStride:][:size], src[i*srcStride:])
	}
}

// transposeBytesPortable moves tiles of 8 by 8 bytes.
func transposeBytesPortable(dst, src *Matrix) {
	for top := 0; top < src.Rows; top += 8 {
		rows := min(8, src.Rows-top)
		keep := ^uint64(0) << (8 * rows)
		for left := 0; left < src.Cols; left += 8 {
			var t [8]uint64
			for i := range rows {
				t[i] = binary.LittleEndian.Uint64(src.Data[(top+i)*src.Stride+left:])
			}
			for i := 0; i < 8; i += 2 {
				t[i], t[i+1] = swapLanes(t[i], t[i+1], 8, 0x00ff00ff00ff00ff)
			}
			for _, i := range [...]int{0, 1, 4, 5} {
				t[i], t[i+2] = swapLanes(t[i], t[i+2], 16, 0x0000ffff0000ffff)
			}
			for i := range 4 {
				t[i], t[i+4] = swapLanes(t[i], t[i+4], 32, 0x00000000ffffffff)
			}
			for j := range min(8, src.Cols-left) {
				out := dst.Data[(left+j)*dst.Stride+top:]
				binary.LittleEndian.PutUint64(out, binary.LittleEndian.Uint64(out)&keep|t[j])
			}
		}
	}
}

// swapLanes exchanges the odd lanes of x with the even lanes of y.
func swapLanes(x, y uint64, laneBits int, evenLanes uint64) (uint64, uint64) {
	difference := (x>>laneBits ^ y) & evenLanes
	return x ^ difference<<laneBits, y ^ difference
}

func (f *Field) transposePortable(dst, src *Matrix) {
	if f.size == 1 {
		transposeBytesPortable(dst, src)
		return
	}
	for i := range src.Rows {
		row, at := src.Data[i*src.Stride:][:f.size*src.Cols], f.size*i
		if f.size == 2 {
			for ; len(row) >= 2; row, at = row[2:], at+dst.Stride {
				*(*[2]byte)(dst.Data[at : at+2]) = [2]byte(row)
			}
		}
		for ; len(row) >= 8; row, at = row[8:], at+dst.Stride {
			*(*[8]byte)(dst.Data[at : at+8]) = [8]byte(row)
		}
	}
}

// convertPortable maps a word of scalars at a time.
func (f *Field) convertPortable(dst, src *Matrix, by *linearMap) {
	lowest := ^uint64(0) / (^uint64(0) >> (64 - 8*f.size)) // bit 0 of each scalar
	for i := range src.Rows {
		out, in := dst.Data[i*dst.Stride:], src.Data[i*src.Stride:][:src.Cols*f.size]
		for ; len(in) >= 8; out, in = out[8:], in[8:] {
			binary.LittleEndian.PutUint64(out, by.apply(binary.LittleEndian.Uint64(in), lowest))
		}
		for ; len(in) > 0; out, in = out[f.size:], in[f.size:] {
			f.store(out, by.apply(f.load(in), 1))
		}
	}
}
