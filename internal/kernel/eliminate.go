package kernel

import "encoding/binary"

// eliminateByProducts takes count pivots with a few products each. It serves
// wherever a tier has no fused kernel, or the rows are too wide for one.
func (f *Field) eliminateByProducts(m *Matrix, row, col, count int, sweep Sweep) int {
	var column batch
	factors := scalars{data: column[:], rowStep: f.size}
	for done := range count {
		pivotRow, offset := m.rowRange(row+done, 1), (col+done)*f.size
		if f.mendPivot(m, row+done, offset, &column) == 0 {
			return done
		}
		// Adding (1/pivot + 1) times a row to itself divides it by the pivot.
		f.Store(column[:], f.Inv(f.Load(pivotRow.Data[offset:]))^1)
		f.mulAdd(pivotRow, &factors, pivotRow)

		clearRows := func(from, to int) {
			for ; from < to; from += batchRows {
				rows := m.rowRange(from, min(batchRows, to-from))
				for i := range rows.Rows {
					f.store(column[i*f.size:], f.load(rows.Data[i*m.Stride+offset:]))
				}
				f.mulAdd(rows, &factors, pivotRow)
			}
		}
		if sweep == All {
			clearRows(0, row+done)
		}
		clearRows(row+done+1, m.Rows)
	}
	return count
}

// A batch holds one scalar for each of some rows.
type batch [8 * batchRows]byte

const batchRows = 64

func (m *Matrix) rowRange(from, count int) *Matrix {
	return &Matrix{m.Data[from*m.Stride:], count, m.Cols, m.Stride}
}

// mendPivot adds to row the first later one that makes its scalar at the byte
// offset non-zero, if need be, and returns that scalar's form. It reads every row whatever it
// finds.
func (f *Field) mendPivot(m *Matrix, row, offset int, chosen *batch) uint64 {
	target, width := m.rowRange(row, 1), f.blocks(m)*Block
	pivot := f.load(target.Data[offset:])
	for from := row + 1; from < m.Rows; from += batchRows {
		rows := m.rowRange(from, min(batchRows, m.Rows-from))
		for i := range rows.Rows {
			source := rows.Data[i*m.Stride:][:width]
			scalar := f.load(source[offset:])
			needed := ZeroMask(pivot) &^ ZeroMask(scalar)
			pivot ^= scalar & needed
			// In Go a mask is faster than a product by 0 or 1; in assembly it is not.
			if f.tier == Portable {
				addMasked(target.Data, source, needed)
			} else {
				f.store(chosen[i*f.size:], needed&1)
			}
		}
		if f.tier != Portable {
			f.mulAdd(target, &scalars{data: chosen[:], colStep: f.size}, rows)
		}
	}
	return pivot
}

// addMasked adds src to dst if mask is all ones, and nothing if it is zero.
// src is a whole number of blocks.
func addMasked(dst, src []byte, mask uint64) {
	for i := 0; i < len(src); i += Block {
		d, s := (*[Block]byte)(dst[i:]), (*[Block]byte)(src[i:])
		xorWord(d[0:], binary.LittleEndian.Uint64(s[0:])&mask)
		xorWord(d[8:], binary.LittleEndian.Uint64(s[8:])&mask)
		xorWord(d[16:], binary.LittleEndian.Uint64(s[16:])&mask)
		xorWord(d[24:], binary.LittleEndian.Uint64(s[24:])&mask)
	}
}
