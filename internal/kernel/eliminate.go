package kernel

import "encoding/binary"

// eliminateByProducts takes count pivots with two products each. It serves
// wherever a tier has no fused kernel, or the matrix is too large for one.
func (f *Field) eliminateByProducts(m *Matrix, row, col, count int, sweep Sweep) int {
	const batch = 64
	var column [8*batch + Block]byte
	factors := scalars{data: column[:], rowStep: f.size}
	for done := range count {
		pivotRow := Matrix{m.Data[(row+done)*m.Stride:], 1, m.Cols, m.Stride}
		offset := (col + done) * f.size
		pivot := f.mendPivot(m, row+done, offset)
		if pivot == 0 {
			return done
		}
		// Adding (1/pivot + 1) times a row to itself divides it by the pivot.
		f.Store(column[:], f.Inv(pivot)^1)
		f.mulAdd(&pivotRow, &factors, &pivotRow)

		clearRows := func(from, to int) {
			for ; from < to; from += batch {
				rows := min(batch, to-from)
				for i := range rows {
					f.Store(column[i*f.size:], f.Load(m.Data[(from+i)*m.Stride+offset:]))
				}
				f.mulAdd(&Matrix{m.Data[from*m.Stride:], rows, m.Cols, m.Stride}, &factors, &pivotRow)
			}
		}
		if sweep == All {
			clearRows(0, row+done)
		}
		clearRows(row+done+1, m.Rows)
	}
	return count
}

// mendPivot adds later rows to row for as long as its scalar at the byte offset
// is zero, and returns that scalar. It reads every row whatever it finds.
func (f *Field) mendPivot(m *Matrix, row, offset int) uint64 {
	width := Padded(m.Cols * f.size)
	target := m.Data[row*m.Stride:][:width]
	pivot := f.Load(target[offset:])
	for i := row + 1; i < m.Rows; i++ {
		source := m.Data[i*m.Stride:][:width]
		missing := ZeroMask(pivot)
		pivot ^= f.Load(source[offset:]) & missing
		AddMasked(target, source, missing)
	}
	return pivot
}

// AddMasked adds src to dst if mask is all ones, and nothing if it is zero.
// Both have the same whole number of blocks.
func AddMasked(dst, src []byte, mask uint64) {
	for i := 0; i < len(src); i += Block {
		d, s := (*[Block]byte)(dst[i:]), (*[Block]byte)(src[i:])
		xorWord(d[0:], binary.LittleEndian.Uint64(s[0:])&mask)
		xorWord(d[8:], binary.LittleEndian.Uint64(s[8:])&mask)
		xorWord(d[16:], binary.LittleEndian.Uint64(s[16:])&mask)
		xorWord(d[24:], binary.LittleEndian.Uint64(s[24:])&mask)
	}
}
