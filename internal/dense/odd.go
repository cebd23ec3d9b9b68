package dense

import (
	"context"
	"math/bits"
)

// OddScalars is the arithmetic of GF(q) for an odd q, on a word for each scalar.
type OddScalars interface {
	Add(a, b uint64) uint64
	Neg(a uint64) uint64
	Mul(a, b uint64) uint64
	Inv(a uint64) uint64
	// Dot returns c plus the sum of the products a_i b_i. b is at least as long as a.
	Dot(c uint64, a, b []uint64) uint64
	// AddMultiple adds c times src to the start of dst.
	AddMultiple(dst, src []uint64, c uint64)

	order() uint64
}

// An Odd is GF(q) for an odd q.
type Odd struct {
	OddScalars
	sizes tuning
}

// newOdd is given the sizes of a product, and adds those of an elimination.
func newOdd(scalars OddScalars, sizes tuning) *Odd {
	sizes.align, sizes.narrowest, sizes.widest, sizes.direct, sizes.extended = 1, 8, 256, 24, 16
	sizes.spare = 8 / (bits.Len64(scalars.order()) - 1)
	return &Odd{scalars, sizes}
}

// NewMatrix returns a zero matrix.
func (f *Odd) NewMatrix(rows, cols int) Matrix {
	switch f.RowBytes(1) {
	case 1:
		return newOddMatrix[uint8](f, rows, cols)
	case 2:
		return newOddMatrix[uint16](f, rows, cols)
	}
	return newOddMatrix[uint32](f, rows, cols)
}

// RowBytes returns the memory that each row of a matrix takes.
func (f *Odd) RowBytes(cols int) int {
	return cols * scalarBytes(f.order())
}

func scalarBytes(q uint64) int {
	switch {
	case q < 1<<8:
		return 1
	case q < 1<<16:
		return 2
	}
	return 4
}

// AddProductAt is [AddProduct] for the columns of c from col on.
func (f *Odd) AddProductAt(c Matrix, col int, a, b Matrix) {
	rows, depth := a.Size()
	addTerm(context.Background(), c, a, b, term{c: corner{0, col}, rows: rows, depth: depth, cols: Whole(b).Cols}, allCores)
}

func (f *Odd) tuning() *tuning { return &f.sizes }
