package dense

import (
	"github.com/ranksign/ranksign/internal/gf2"
	"github.com/ranksign/ranksign/internal/tile"
)

// Binary is GF(2), with a bit for each scalar.
type Binary struct{}

var binaryTuning = tuning{align: 64, rows: tile.BitRows, depth: tile.BitDepth, cols: 4096, shared: 1 << 28, narrowest: 256, widest: 1024, spare: 8, direct: 2048, halved: 512, extended: 112}

// Add returns a + b.
func (Binary) Add(a, b uint64) uint64 { return a ^ b }

// Neg returns -a.
func (Binary) Neg(a uint64) uint64 { return a }

// Mul returns ab.
func (Binary) Mul(a, b uint64) uint64 { return a & b }

// Inv returns 1/a.
func (Binary) Inv(a uint64) uint64 { return a }

// NewMatrix returns a zero matrix.
func (Binary) NewMatrix(rows, cols int) Matrix { return bitMatrix{gf2.NewMatrix(rows, cols)} }

// RowBytes returns the memory that each row of a matrix takes.
func (Binary) RowBytes(cols int) int { return 8 * gf2.Words(cols) }

func (Binary) tuning() *tuning { return &binaryTuning }

type bitMatrix struct{ *gf2.Matrix }

// OfBits returns a matrix that shares its scalars with bits.
func OfBits(bits *gf2.Matrix) Matrix { return bitMatrix{bits} }

// Bits undoes [OfBits], for any matrix over GF(2).
func Bits(m Matrix) *gf2.Matrix { return m.(bitMatrix).Matrix }

func (m bitMatrix) Field() Field                  { return Binary{} }
func (m bitMatrix) Size() (rows, cols int)        { return m.Rows(), m.Cols() }
func (m bitMatrix) Equal(b Matrix) bool           { return m.Matrix.Equal(Bits(b)) }
func (m bitMatrix) PickRows(list []int) Matrix    { return bitMatrix{m.Matrix.PickRows(list)} }
func (m bitMatrix) Reshape(rows, cols int) Matrix { return bitMatrix{m.Matrix.Reshape(rows, cols)} }
func (m bitMatrix) RowRange(from, to int) Matrix  { return bitMatrix{m.Matrix.RowRange(from, to)} }
func (m bitMatrix) SetTranspose(src Matrix)       { m.Matrix.SetTranspose(Bits(src)) }
func (m bitMatrix) Negate()                       {}

func (m bitMatrix) Clear(b Block) { m.Matrix.RowRange(b.Row, b.Row+b.Rows).ClearColumns(b.Col, b.Cols) }

func (m bitMatrix) Paste(i, j int, src Matrix, from Block) { m.Add(i, j, src, from) }

func (m bitMatrix) Add(i, j int, src Matrix, from Block) {
	m.Matrix.RowRange(i, i+from.Rows).AddColumns(j, Bits(src).RowRange(from.Row, from.Row+from.Rows), from.Col, from.Cols)
}

func (m bitMatrix) addBlock(a, b Matrix, t term) {
	c := m.Window(t.c.row, t.c.col, t.rows, t.cols)
	left, right := Bits(a).Window(t.a.row, t.a.col, t.rows, t.depth), Bits(b).Window(t.b.row, t.b.col, t.depth, t.cols)
	c.AddProduct(&left, &right)
}

func (m bitMatrix) eliminate(pivots []int, limit int, form Form) []int {
	return m.Echelon(pivots, limit, form == Reduced)
}
