//go:build !purego

package kernel

import "encoding/binary"

// assembly is what the kernels know of a field.
type assembly struct {
	arithmetic arithmetic
	// The first half depends on the arithmetic. The second holds the inverse
	// of each scalar, which the kernels read whole.
	constants *[512]byte
}

func (f *Field) prepareAssembly() assembly {
	arithmetic, c := f.chooseArithmetic(), new([512]byte)
	switch arithmetic {
	case gfni:
		// Identity matrices, for the inversion that is followed by an affine map.
		for i := range 64 {
			c[i] = 0x80 >> (i % 8)
		}
	case affine:
		f.fillBitMatrices(c[:64])
	case nibble, nibbles:
		f.fillNibbleTables(c[:256])
	case clmul, vclmul:
		tail := f.modulus ^ 1<<f.bits
		for i, word := range [...]uint64{
			uint64(f.bits), uint64(64 - f.bits), f.modulus, f.reductionFactor(),
			productMatrix(tail, 0), productMatrix(tail, 8),
		} {
			binary.LittleEndian.PutUint64(c[8*i:], word)
		}
	}
	if arithmetic == affine || arithmetic == nibble || arithmetic == nibbles {
		for a := range uint64(1) << f.bits {
			c[256+a] = byte(f.Inv(a))
		}
	}
	return assembly{arithmetic, c}
}

// fillBitMatrices writes eight GFNI matrices, in which byte 7 - i is the row for
// bit i. Matrix j takes a scalar to byte j of the matrix that multiplies by it.
func (f *Field) fillBitMatrices(matrices []byte) {
	for k := range f.bits {
		for l := range f.bits {
			power := f.Mul(1<<k, 1<<l)
			for i := range f.bits {
				matrices[8*(7-i)+7-k] |= byte(power>>i&1) << l
			}
		}
	}
}

// productMatrix returns the GFNI matrix that takes a byte to eight bits of its
// carry-less product with factor, from the given bit on.
func productMatrix(factor uint64, from int) (matrix uint64) {
	for i := range 8 {
		for k := range 8 {
			matrix |= factor << k >> (from + i) & 1 << (8*(7-i) + k)
		}
	}
	return matrix
}

// fillNibbleTables writes, in block i, x^i times each low nibble and then each
// high one. A field of one nibble has the low table twice.
func (f *Field) fillNibbleTables(tables []byte) {
	for i := range f.bits {
		for j := range uint64(Block) {
			scalar := j % 16
			if f.bits > 4 && j >= 16 {
				scalar <<= 4
			}
			tables[Block*i+int(j)] = byte(f.Mul(1<<i, scalar))
		}
	}
}
