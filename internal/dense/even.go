package dense

import (
	"math/bits"
	"math/rand/v2"
	"sync"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/internal/tile"
)

// Even is GF(2^e) for e > 1, stored as the signer stores it. That knows one
// modulus for each e. Under another, each scalar is renamed on its way in and out.
type Even struct {
	field           *gf.Field
	inward, outward BitMap

	sizes tuning
	basis func() storedBasis
	terms func() []tile.Term // nil unless the field and the tier have tiles
}

// A BitMap is a map of scalars that is linear over GF(2), given by the image of
// each bit. The nil map changes nothing.
type BitMap []uint64

func (m BitMap) apply(a uint64) uint64 {
	if m == nil {
		return a
	}
	var image uint64
	for ; a != 0; a &= a - 1 {
		image ^= m[bits.TrailingZeros64(a)]
	}
	return image
}

// NewEven returns GF(2^e), given an isomorphism to [gf.FieldOf] e and its inverse.
func NewEven(e int, inward, outward BitMap) *Even {
	f := &Even{field: gf.FieldOf(e), inward: inward, outward: outward}
	f.basis = sync.OnceValue(func() storedBasis { return newStoredBasis(f.field) })
	switch f.field.ScalarSize() {
	case 1:
		f.sizes = tuning{align: 32, depth: tile.ByteCols, shared: 1 << 24, direct: 64, halved: 256, extended: 32, planar: 384}
	case 2:
		f.sizes = tuning{align: 16, depth: 1024, shared: 1 << 22, direct: 32, halved: 128, extended: 16, planar: 512}
	default:
		f.sizes = tuning{align: 8, depth: 512, shared: 1 << 20, direct: 32, halved: 32, extended: 16, planar: 8 * e}
	}
	f.sizes.rows, f.sizes.cols, f.sizes.spare = f.sizes.depth, f.sizes.depth, 8/e
	f.sizes.narrowest, f.sizes.widest = f.sizes.align, 512
	switch kernel.BestTier() {
	case kernel.AVX512: // GFNI is quicker than any lookup.
		f.sizes.planar = 0
	case kernel.Portable:
		f.sizes.planar = 64
	default:
		if e <= 8 {
			f.terms = sync.OnceValue(func() []tile.Term { return byteTerms(f.field) })
		}
	}
	return f
}

// Stored returns the field in which f's matrices are stored.
func (f *Even) Stored() *gf.Field { return f.field }

// In returns the stored name of a.
func (f *Even) In(a uint64) gf.Scalar { return gf.Scalar(f.inward.apply(a)) }

func (f *Even) out(a gf.Scalar) uint64 { return f.outward.apply(uint64(a)) }

// Add returns a + b.
func (f *Even) Add(a, b uint64) uint64 { return a ^ b }

// Neg returns -a.
func (f *Even) Neg(a uint64) uint64 { return a }

// Mul returns ab.
func (f *Even) Mul(a, b uint64) uint64 { return f.out(f.field.Mul(f.In(a), f.In(b))) }

// Inv returns 1/a.
func (f *Even) Inv(a uint64) uint64 { return f.out(f.field.Inv(f.In(a))) }

// NewMatrix returns a zero matrix.
func (f *Even) NewMatrix(rows, cols int) Matrix { return f.Wrap(f.field.NewMatrix(rows, cols)) }

// RowBytes returns the memory that each row of a matrix takes.
func (f *Even) RowBytes(cols int) int { return f.field.RowBytes(cols) }

func (f *Even) tuning() *tuning { return &f.sizes }

// An evenMatrix holds whole rows, never a view of some columns.
type evenMatrix struct {
	field  *Even
	stored gf.Matrix
}

// Wrap returns a matrix that shares its scalars with one of the stored field.
func (f *Even) Wrap(stored *gf.Matrix) Matrix { return &evenMatrix{f, *stored} }

// Unwrap undoes [Even.Wrap], for any matrix over such a field.
func Unwrap(m Matrix) *gf.Matrix { return &m.(*evenMatrix).stored }

func (m *evenMatrix) Field() Field                 { return m.field }
func (m *evenMatrix) Size() (rows, cols int)       { return m.stored.Rows(), m.stored.Cols() }
func (m *evenMatrix) At(i, j int) uint64           { return m.field.out(m.stored.At(i, j)) }
func (m *evenMatrix) IsZero() bool                 { return m.stored.IsZero() }
func (m *evenMatrix) Equal(b Matrix) bool          { return m.stored.Equal(Unwrap(b)) }
func (m *evenMatrix) RowRange(from, to int) Matrix { return m.field.Wrap(m.stored.RowRange(from, to)) }
func (m *evenMatrix) Reset(rows, cols int)         { m.stored.Reset(rows, cols) }
func (m *evenMatrix) Set(i, j int, x uint64)       { m.stored.Set(i, j, m.field.In(x)) }
func (m *evenMatrix) SetTranspose(src Matrix)      { m.stored.SetTranspose(Unwrap(src)) }
func (m *evenMatrix) Randomize(source rand.Source) { m.stored.Randomize(source) }
func (m *evenMatrix) Negate()                      {}

func (m *evenMatrix) Run(dst []uint64, i, j int) {
	for k := range dst {
		dst[k] = m.At(i, j+k)
	}
}

func (m *evenMatrix) SetRun(i, j int, src []uint64) {
	for k, x := range src {
		m.Set(i, j+k, x)
	}
}

// window returns a view of a block of m.
func window(m Matrix, b Block) gf.Matrix {
	view := Unwrap(m)
	if b.Rows < view.Rows() {
		view = view.RowRange(b.Row, b.Row+b.Rows)
	}
	if b.Cols < view.Cols() {
		view = view.ColRange(b.Col, b.Col+b.Cols)
	}
	return *view
}

func (m *evenMatrix) Clear(b Block) { new(window(m, b)).Clear() }

func (m *evenMatrix) Paste(i, j int, src Matrix, from Block) {
	new(window(m, Block{i, j, from.Rows, from.Cols})).Copy(new(window(src, from)))
}

func (m *evenMatrix) Add(i, j int, src Matrix, from Block) {
	new(window(m, Block{i, j, from.Rows, from.Cols})).Add(new(window(src, from)))
}

func (m *evenMatrix) SwapRows(i, j int) {
	if a, b := m.stored.Row(i), m.stored.Row(j); i != j {
		a.Add(b)
		b.Add(a)
		a.Add(b)
	}
}

// PickRows copies each run of evenly spaced rows at once. The lists that transpose
// or slice a matrix of elements are made of such runs.
func (m *evenMatrix) PickRows(list []int) Matrix {
	picked := m.field.field.NewMatrix(len(list), m.stored.Cols())
	for from, to := 0, 1; from < len(list); from, to = to, to+1 {
		step := 1
		if to < len(list) && list[to] > list[from] {
			step = list[to] - list[from]
		}
		for to < len(list) && list[to] == list[to-1]+step {
			to++
		}
		picked.RowRange(from, to).Copy(m.stored.EveryNthRow(list[from], step).RowRange(0, to-from))
	}
	return m.field.Wrap(picked)
}

// Reshape takes fewer copies if it only joins rows, or only splits them.
func (m *evenMatrix) Reshape(rows, cols int) Matrix {
	old, width := &m.stored, m.stored.Cols()
	if cols%width != 0 && width%cols != 0 {
		return reshapeByRuns(m, rows, cols)
	}
	reshaped := m.field.field.NewMatrix(rows, cols)
	if cols >= width {
		for i := range cols / width {
			reshaped.ColRange(i*width, (i+1)*width).Copy(old.EveryNthRow(i, cols/width))
		}
	} else {
		for i := range width / cols {
			reshaped.EveryNthRow(i, width/cols).Copy(old.ColRange(i*cols, (i+1)*cols))
		}
	}
	return m.field.Wrap(reshaped)
}

func (m *evenMatrix) eliminate(pivots []int, limit int, form Form) []int {
	return m.stored.AppendPivots(pivots, limit, form == Reduced)
}
