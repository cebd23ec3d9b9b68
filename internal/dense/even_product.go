package dense

import (
	"context"
	"encoding/binary"
	"math/bits"
	"sync"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/gf2"
	"github.com/ranksign/ranksign/internal/tile"
)

// tiledCols is the least width that repays the tables of a band.
const tiledCols = 256

// addBlock takes planes of bits for a deep product, tiles for a wide and shallow one,
// such as an elimination's, and otherwise the signer's kernels.
func (m *evenMatrix) addBlock(a, b Matrix, t term) {
	c := m.stored.RowRange(t.c.row, t.c.row+t.rows).ColRange(t.c.col, t.c.col+t.cols)
	left := Unwrap(a).RowRange(t.a.row, t.a.row+t.rows).ColRange(t.a.col, t.a.col+t.depth)
	right := Unwrap(b).RowRange(t.b.row, t.b.row+t.depth).ColRange(t.b.col, t.b.col+t.cols)
	switch f := m.field; {
	case f.sizes.repaysPlanes(t):
		f.addByPlanes(c, left, right)
	case f.terms != nil && t.rows >= 32 && t.depth >= 16 && t.cols >= tiledCols:
		for k := 0; k < t.depth; k += tile.ByteDepth {
			end := min(k+tile.ByteDepth, t.depth)
			tile.AddBytes(c.Raw(), left.ColRange(k, end).Raw(), right.RowRange(k, end).Raw(), f.terms())
		}
	default:
		c.AddProduct(left, right)
	}
}

// A storedBasis relates the bits that memory holds to the powers of x, since a field
// may be stored in another form than its own.
type storedBasis struct {
	ofBits   BitMap // what each stored bit stands for; nil if for itself
	ofPowers BitMap // how each power up to x^(2e-2) is stored
}

func newStoredBasis(f *gf.Field) (basis storedBasis) {
	scalar, power, own := f.NewMatrix(1, 1), gf.Scalar(1), true
	stored := scalar.Raw().Data
	for range 2*f.Bits() - 1 {
		scalar.Set(0, 0, power)
		basis.ofPowers, power = append(basis.ofPowers, binary.LittleEndian.Uint64(stored)), f.Mul(power, 2)
	}
	for i := range f.Bits() {
		binary.LittleEndian.PutUint64(stored, 1<<i)
		basis.ofBits, own = append(basis.ofBits, uint64(scalar.At(0, 0))), own && scalar.At(0, 0) == 1<<i
	}
	if own {
		basis.ofBits = nil
	}
	return basis
}

// applyToPlanes applies m to every entry of src, with a result of e planes in room.
func (m BitMap) applyToPlanes(room *Matrix, src planes, e int) planes {
	if m == nil {
		return src
	}
	dst := src.zero(room, e)
	for i, image := range m {
		for ; image != 0; image &= image - 1 {
			dst.add(bits.TrailingZeros64(image), src.from(i, 1))
		}
	}
	return dst
}

// A slicer is the scratch for a product by planes of bits.
type slicer struct {
	a, b, c          gf2.Matrix
	aMapped, bMapped Matrix
	karatsuba        karatsuba
}

var slicers = sync.Pool{New: func() any { return new(slicer) }}

// addByPlanes multiplies scalars as polynomials over GF(2), for which Karatsuba's
// method takes 9 products of bits in GF(16) and 27 in GF(256). The planes are those
// of the transposes, so the factors change places.
func (f *Even) addByPlanes(c, a, b *gf.Matrix) {
	s := slicers.Get().(*slicer)
	defer slicers.Put(s)
	e, size, basis := f.field.Bits(), f.field.ScalarSize(), f.basis()
	s.a.SetPlanes(a.Raw(), size, e)
	s.b.SetPlanes(b.Raw(), size, e)
	s.c.Reset((2*e-1)*c.Cols(), c.Rows())
	left := basis.ofBits.applyToPlanes(&s.bMapped, planesOf(OfBits(&s.b), e), e)
	right := basis.ofBits.applyToPlanes(&s.aMapped, planesOf(OfBits(&s.a), e), e)
	product := planesOf(OfBits(&s.c), 2*e-1)
	s.karatsuba.addProduct(context.Background(), product, left, right)
	Bits(basis.ofPowers.applyToPlanes(&s.aMapped, product, e).stack).AddPlanesTo(c.Raw(), size, e)
}
