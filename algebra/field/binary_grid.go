package field

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/gf2"
)

// binaryLayout is GF(2), with a bit for each scalar.
type binaryLayout struct{}

func (binaryLayout) add(a, b Scalar) Scalar { return a ^ b }
func (binaryLayout) neg(a Scalar) Scalar    { return a }
func (binaryLayout) mul(a, b Scalar) Scalar { return a & b }
func (binaryLayout) inv(a Scalar) Scalar    { return a }

func (binaryLayout) newGrid(rows, cols int) grid { return binaryGrid{gf2.NewMatrix(rows, cols)} }

type binaryGrid struct{ bits *gf2.Matrix }

func bitsOf(g grid) *gf2.Matrix { return g.(binaryGrid).bits }

func (g binaryGrid) size() (rows, cols int)       { return g.bits.Rows(), g.bits.Cols() }
func (g binaryGrid) at(i, j int) Scalar           { return Scalar(g.bits.At(i, j)) }
func (g binaryGrid) isZero() bool                 { return g.bits.IsZero() }
func (g binaryGrid) equal(b grid) bool            { return g.bits.Equal(bitsOf(b)) }
func (g binaryGrid) mul(b grid) grid              { return binaryGrid{g.bits.Mul(bitsOf(b))} }
func (g binaryGrid) transpose() grid              { return binaryGrid{g.bits.Transpose()} }
func (g binaryGrid) pickRows(list []int) grid     { return binaryGrid{g.bits.PickRows(list)} }
func (g binaryGrid) set(i, j int, x Scalar)       { g.bits.Set(i, j, uint64(x)) }
func (g binaryGrid) randomize(source rand.Source) { g.bits.Randomize(source) }
func (g binaryGrid) add(b grid)                   { g.bits.Add(bitsOf(b)) }
func (g binaryGrid) negate()                      {}
func (g binaryGrid) rank() int                    { return len(g.bits.Echelon(g.bits.Cols(), false)) }
func (g binaryGrid) reduce(limit int) []int       { return g.bits.Echelon(limit, true) }

func (g binaryGrid) reshape(rows, cols int) grid {
	return pasteRuns(binaryLayout{}.newGrid(rows, cols), g)
}

func (g binaryGrid) rowRange(from, to int) grid { return binaryGrid{g.bits.RowRange(from, to)} }

func (g binaryGrid) paste(i, j int, src grid, from block) {
	g.bits.RowRange(i, i+from.rows).AddColumns(j, bitsOf(src).RowRange(from.row, from.row+from.rows), from.col, from.cols)
}
