package dense

import (
	"slices"
	"sync"
)

// wordBuffers hold scalars in the form that [OddScalars] works on.
var wordBuffers = sync.Pool{New: func() any { return new([]uint64) }}

// addByDots takes a dot product for each scalar of the result.
func (m *oddMatrix[T]) addByDots(a, b *oddMatrix[T], t term) {
	buffer := wordBuffers.Get().(*[]uint64)
	defer wordBuffers.Put(buffer)
	*buffer = resize(*buffer, (1+t.cols)*t.depth)
	row, columns := (*buffer)[:t.depth], (*buffer)[t.depth:]
	for k := range t.depth {
		for j, x := range b.run(t.b.row+k, t.b.col, t.cols) {
			columns[j*t.depth+k] = uint64(x)
		}
	}
	for i := range t.rows {
		a.Run(row, t.a.row+i, t.a.col)
		out := m.run(t.c.row+i, t.c.col, t.cols)
		for j, x := range out {
			out[j] = T(m.field.Dot(uint64(x), row, columns[j*t.depth:]))
		}
	}
}

// eliminate is the schoolbook method.
func (m *oddMatrix[T]) eliminate(pivots []int, limit int, form Form) []int {
	buffer := wordBuffers.Get().(*[]uint64)
	defer wordBuffers.Put(buffer)
	*buffer = resize(*buffer, len(m.data))
	pivots = slices.Grow(pivots, min(m.rows, limit))
	f, words, top := m.field, *buffer, 0
	m.Run(words, 0, 0)
	for col := 0; col < limit && top < m.rows; col++ {
		rest := func(i int) []uint64 { return words[i*m.cols+col : (i+1)*m.cols] }
		found := top
		for found < m.rows && rest(found)[0] == 0 {
			found++
		}
		if found == m.rows {
			continue
		}
		pivotRow := rest(top)
		if found != top {
			swapAll(pivotRow, rest(found))
		}
		for pivotRow[len(pivotRow)-1] == 0 {
			pivotRow = pivotRow[:len(pivotRow)-1]
		}
		// Adding (1/pivot - 1) times a row to itself divides it by the pivot.
		f.AddMultiple(pivotRow, pivotRow, f.Add(f.Inv(pivotRow[0]), f.Neg(1)))
		for i := range m.rows {
			if row := rest(i); row[0] != 0 && (i > top || i < top && form == Reduced) {
				f.AddMultiple(row, pivotRow, f.Neg(row[0]))
			}
		}
		pivots, top = append(pivots, col), top+1
	}
	m.SetRun(0, 0, words)
	return pivots
}
