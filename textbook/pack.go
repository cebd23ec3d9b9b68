package textbook

import (
	"math/bits"

	"github.com/ranksign/ranksign/algebra/field"
)

// width returns the number of bits in a packed scalar.
func width(f *field.Field) int { return bits.Len64(f.Order() - 1) }

func packedSize(f *field.Field, count int) int { return (count*width(f) + 7) / 8 }

// pack writes a matrix row by row as one little-endian string of bits, padded with
// zeros to a whole byte.
func pack(matrix field.Matrix) []byte {
	var packed []byte
	var pending field.Scalar
	held, w := 0, width(matrix.Field())
	for i := range matrix.Rows() {
		for _, x := range matrix.Row(i) {
			pending |= x << held
			for held += w; held >= 8; held -= 8 {
				packed, pending = append(packed, byte(pending)), pending>>8
			}
		}
	}
	if held > 0 {
		packed = append(packed, byte(pending))
	}
	return packed
}

// unpack reads the first count numbers of a packing. They may be q or more, unless
// q is a power of two.
func unpack(f *field.Field, packed []byte, count int) []field.Scalar {
	list := make([]field.Scalar, count)
	var pending field.Scalar
	held, w := 0, width(f)
	for i := range list {
		for ; held < w; held += 8 {
			packed, pending = packed[1:], pending|field.Scalar(packed[0])<<held
		}
		list[i], pending, held = pending&(1<<w-1), pending>>w, held-w
	}
	return list
}

func matrixOf(f *field.Field, rows, cols int, list []field.Scalar) field.Matrix {
	return f.MatrixFunc(rows, cols, func(i, j int) field.Scalar { return list[i*cols+j] })
}

func unpackMatrix(f *field.Field, packed []byte, rows, cols int) field.Matrix {
	return matrixOf(f, rows, cols, unpack(f, packed, rows*cols))
}
