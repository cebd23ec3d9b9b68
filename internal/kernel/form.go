package kernel

import (
	"math/bits"
	"slices"
)

// byteModulus defines the GF(2^8) of the GFNI instructions.
const byteModulus = 0x11b

// outsideSubfields is a y for which GF(2^8) is GF(16) + y GF(16).
const outsideSubfields = 2

// A form is a field isomorphism from a scalar's own bits to those that memory
// holds, chosen so that products need only the arithmetic of GF(2^8).
//
// GF(2), GF(4) and GF(16) are held as subfields of GF(2^8). GF(2^16) and GF(2^40)
// are held as towers: polynomials in y with one byte for each coefficient, where
// y^2 = y + beta or y^5 = beta. Only the form of GF(2^16) pays on every tier; the
// others need GFNI.
type form struct {
	in, out linearMap
	beta    byte      // of a tower
	rider   linearMap // of a subfield: it takes u + yv to v, for u and v in GF(16)
}

// A linearMap is linear over GF(2).
type linearMap struct {
	images []uint64 // of each bit
	tables []byte   //nolint:unused,nolintlint // The same for assembly, which only amd64 builds read.
}

// apply maps each scalar in a word, given a mask of their lowest bits.
func (m *linearMap) apply(word, lowest uint64) (image uint64) {
	for _, column := range m.images {
		image ^= word & lowest * column
		word >>= 1
	}
	return image
}

// inverse returns a map of width bits that undoes m, by Gauss-Jordan elimination.
func (m *linearMap) inverse(width int) linearMap {
	type pair struct{ from, to uint64 }
	pairs := make([]pair, len(m.images))
	for i, image := range m.images {
		pairs[i] = pair{1 << i, image}
	}
	for i := range pairs {
		pivot := pairs[i]
		for j, p := range pairs {
			if j != i && p.to&pivot.to&-pivot.to != 0 {
				pairs[j] = pair{p.from ^ pivot.from, p.to ^ pivot.to}
			}
		}
	}
	images := make([]uint64, width)
	for _, p := range pairs {
		images[bits.TrailingZeros64(p.to)] = p.from
	}
	return linearMap{images: images}
}

func (f *Field) subfieldForm() *form {
	bytes := NewField(byteModulus, Portable)
	in := linearMap{images: bytes.powers(1, bytes.subfieldRoot(f.modulus), f.bits)}
	nibble := bytes.powers(1, bytes.subfieldRoot(0b10011), 4)
	halves := linearMap{images: slices.Concat(nibble, bytes.powers(outsideSubfields, nibble[1], 4))}
	rider, upperHalf := halves.inverse(8), linearMap{images: nibble}
	for i, coordinates := range rider.images {
		rider.images[i] = upperHalf.apply(coordinates>>4, 1)
	}
	return &form{in: in, out: in.inverse(8), rider: rider}
}

func (f *Field) towerForm() *form {
	y, beta := f.towerGenerator()
	x := f.subfieldRoot(byteModulus)
	var out linearMap
	for _, power := range f.powers(1, y, f.bits/8) {
		out.images = append(out.images, f.powers(power, x, 8)...)
	}
	in := out.inverse(f.bits)
	return &form{in: in, out: out, beta: byte(in.apply(beta, 1))}
}

// towerGenerator returns a y outside GF(2^8) that makes beta lie in it.
func (f *Field) towerGenerator() (y, beta uint64) {
	if f.bits == 16 {
		// Dividing by its trace leaves trace one, and beta is the norm.
		y = f.Mul(2, f.Inv(2^f.pow(2, 256)))
		return y, f.Mul(y, y^1)
	}
	for z := uint64(2); f.pow(y, 256) == y; z++ {
		y = f.pow(z, (1<<f.bits-1)/(5*255))
	}
	return y, f.pow(y, 5)
}

// subfieldRoot returns a root of an irreducible binary polynomial whose degree
// divides e. It tries powers that lie in the subfield of that degree.
func (f *Field) subfieldRoot(polynomial uint64) uint64 {
	degree := bits.Len64(polynomial) - 1
	for z := uint64(2); ; z++ {
		root, value := f.pow(z, (1<<f.bits-1)/(1<<degree-1)), uint64(0)
		for i := degree; i >= 0; i-- {
			value = f.Mul(value, root) ^ polynomial>>i&1
		}
		if value == 0 {
			return root
		}
	}
}

// powers returns first, first times x, first times x^2 and so on.
func (f *Field) powers(first, x uint64, count int) []uint64 {
	list := make([]uint64, count)
	for i := range list {
		list[i], first = first, f.Mul(first, x)
	}
	return list
}

func (f *Field) pow(x, exponent uint64) uint64 {
	power := uint64(1)
	for ; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			power = f.Mul(power, x)
		}
		x = f.Mul(x, x)
	}
	return power
}

// Import fills m from src, which holds scalars in their own bits and without
// gaps, row after row. It changes nothing but m's scalars.
func (f *Field) Import(m *Matrix, src []byte) {
	if width := m.Cols * f.size; f.form == nil {
		f.CopyRows(m.Data, src, m.Stride, width, m.Rows, width)
	} else {
		f.checkedConvert(m, &Matrix{src, m.Rows, m.Cols, width}, &f.form.in)
	}
}

// Export is the inverse of [Field.Import].
func (f *Field) Export(dst []byte, m *Matrix) {
	if width := m.Cols * f.size; f.form == nil {
		f.CopyRows(dst, m.Data, width, m.Stride, m.Rows, width)
	} else {
		f.checkedConvert(&Matrix{dst, m.Rows, m.Cols, width}, m, &f.form.out)
	}
}

func (f *Field) checkedConvert(dst, src *Matrix, by *linearMap) {
	if last, size := src.Rows-1, src.Cols*f.size; last >= 0 && size > 0 {
		_, _ = dst.Data[last*dst.Stride+size-1], src.Data[last*src.Stride+size-1]
		f.convert(dst, src, by)
	}
}
