// Package kernel holds the few loops that RankSign's algebra runs on: product,
// elimination, transposition, copying and packing of matrices over GF(2^e), and
// the product of their rows by X.
//
// Each has a portable twin and assembly for the tiers of [Tier], and all give
// the same scalars. None takes a branch or a memory index from a scalar's value,
// except that [Field.Eliminate] stops at a column without a pivot, and but for
// [Field.MulAddTransposedVarTime].
package kernel

import (
	"encoding/binary"
	"math/bits"
)

// Block is the number of bytes to which the kernels round a row up.
const Block = 32

// Padded rounds a number of bytes up to whole blocks.
func Padded(size int) int { return (size + Block - 1) &^ (Block - 1) }

// A Matrix is a window on scalars. Row i starts at Data[i*Stride], and Data
// must reach the end of the last row's last block.
//
// A scalar takes one byte if e <= 8, two if e = 16, and eight otherwise. They
// hold its [form], in which zero, one and sums are what they are in its own bits.
type Matrix struct {
	Data               []byte
	Rows, Cols, Stride int
}

// Load returns the scalar that b starts with.
func (f *Field) Load(b []byte) uint64 {
	if f.form != nil {
		return f.form.out.apply(f.load(b), 1)
	}
	return f.load(b)
}

// Store writes the scalar x at the start of b.
func (f *Field) Store(b []byte, x uint64) {
	if f.form != nil {
		x = f.form.in.apply(x, 1)
	}
	f.store(b, x)
}

// load and store leave a scalar in its form.
func (f *Field) load(b []byte) uint64 {
	switch f.size {
	case 1:
		return uint64(b[0])
	case 2:
		return uint64(binary.LittleEndian.Uint16(b))
	}
	return binary.LittleEndian.Uint64(b)
}

func (f *Field) store(b []byte, x uint64) {
	switch f.size {
	case 1:
		b[0] = byte(x)
	case 2:
		binary.LittleEndian.PutUint16(b, uint16(x))
	default:
		binary.LittleEndian.PutUint64(b, x)
	}
}

// blocks returns the number of blocks in a row of m.
func (f *Field) blocks(m *Matrix) int { return int(uint(m.Cols*f.size+Block-1) / Block) }

// checkBounds does for assembly what the compiler does for Go.
func (f *Field) checkBounds(m *Matrix) {
	_ = m.Data[(m.Rows-1)*m.Stride+Padded(m.Cols*f.size)-1]
}

// MulAdd adds the product ab to dst.
//
// It works on whole blocks, so b's rows must be zero from their last column to
// the end of its block. Rows of dst may overlap: each gets its share in turn.
// dst shares no scalar with a or b, and the rows of a do not overlap.
func (f *Field) MulAdd(dst, a, b *Matrix) { f.checkedMulAdd(dst, a, b, plain) }

// MulAddTransposed is [Field.MulAdd] with the transpose of a, at the same cost.
func (f *Field) MulAddTransposed(dst, a, b *Matrix) { f.checkedMulAdd(dst, a, b, transposed) }

// MulAddTransposedVarTime is [Field.MulAddTransposed] for a public a, whose scalars
// may be used as memory indices.
func (f *Field) MulAddTransposedVarTime(dst, a, b *Matrix) {
	f.checkedMulAdd(dst, a, b, transposedAndPublic)
}

// A reading says how a product takes its left factor.
type reading int

const (
	plain reading = iota
	transposed
	transposedAndPublic
)

// scalars is the left factor of a product. Its rows or its columns have no gaps,
// and a kernel may read those to the end of a block.
type scalars struct {
	data             []byte
	rowStep, colStep int
}

func (f *Field) checkedMulAdd(dst, a, b *Matrix, how reading) {
	rows, inner, rowStep, colStep := a.Rows, a.Cols, a.Stride, f.size
	if how != plain {
		rows, inner, rowStep, colStep = inner, rows, colStep, rowStep
	}
	if rows != dst.Rows || inner != b.Rows || b.Cols != dst.Cols {
		panic("kernel: the shapes in a product do not match")
	}
	if rows == 0 || inner == 0 || b.Cols == 0 {
		return
	}
	f.checkBounds(dst)
	f.checkBounds(a)
	f.checkBounds(b)
	switch left := (&scalars{a.Data, rowStep, colStep}); {
	case rows >= tileReuse && inner*b.Stride > tileSize:
		f.mulAddInTiles(dst, left, b)
	case how == transposedAndPublic:
		f.mulAddVarTime(dst, left, b)
	default:
		f.mulAdd(dst, left, b)
	}
}

// CopyRows copies rows of size bytes, which need no padding.
func (f *Field) CopyRows(dst, src []byte, dstStride, srcStride, rows, size int) {
	if rows > 0 && size > 0 {
		_, _ = dst[(rows-1)*dstStride+size-1], src[(rows-1)*srcStride+size-1]
		f.copyRows(dst, src, dstStride, srcStride, rows, size)
	}
}

// Transpose sets dst to the transpose of src. It changes nothing but dst's
// scalars, so the rows of neither need be padded.
func (f *Field) Transpose(dst, src *Matrix) {
	if dst.Rows != src.Cols || dst.Cols != src.Rows {
		panic("kernel: the shapes in a transposition do not match")
	}
	if src.Rows == 0 || src.Cols == 0 {
		return
	}
	f.checkBounds(dst)
	f.checkBounds(src)
	f.transpose(dst, src)
}

// A Sweep says which rows elimination clears in a pivot's column.
type Sweep bool

// The two sweeps.
const (
	Below Sweep = false // Gaussian elimination, to echelon form
	All   Sweep = true  // Gauss-Jordan elimination, to reduced echelon form
)

// Eliminate takes pivots along the diagonal that starts at (row, col), until it
// reaches the column end, the last row, or a column with no pivot. It returns
// their number, which is all that its timing shows.
//
// A zero pivot is mended by adding the first row beneath it that makes it
// non-zero. The rows from row on must be zero before col, and all rows must be
// padded with zeros.
func (f *Field) Eliminate(m *Matrix, row, col, end int, sweep Sweep) int {
	count := min(end-col, m.Cols-col, m.Rows-row)
	if count <= 0 {
		return 0
	}
	f.checkBounds(m)
	done, perBlock := 0, Block>>bits.TrailingZeros(uint(f.size))
	for done < count {
		// The blocks before the pivot's hold only zeros to add.
		inBlock := (col + done) & (perBlock - 1)
		skipped := col + done - inBlock
		window := &Matrix{m.Data[skipped*f.size:], m.Rows, m.Cols - skipped, m.Stride}
		want := min(count-done, perBlock-inBlock)
		got := f.eliminate(window, row+done, inBlock, want, sweep)
		done += got
		if got < want {
			break
		}
	}
	return done
}
