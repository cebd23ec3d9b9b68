package dense

import (
	"sync"

	"github.com/ranksign/ranksign/internal/tile"
)

// limbs turn a product over an odd field into one of small integers, for [tile.Dot].
//
// A scalar a of the left factor is the sum of a_l base^l, with each a_l below 256.
// So ab is the sum of the a_l times the scalars base^l b, and each of those is cut
// into parts of 16 bits that can be added up apart.
type limbs interface {
	// shape returns the number of the a_l, and that of the parts.
	shape() (left, right int)
	// split writes the parts of each scalar of row.
	split(dst []int16, row []uint64)
	timesBase(row []uint64)
	// join adds to each scalar of row the one whose parts are sums.
	join(row []uint64, sums []int32)
}

// wordBuffers hold scalars in the form that [OddScalars] works on.
var wordBuffers = sync.Pool{New: func() any { return new([]uint64) }}

func (m *oddMatrix[T]) addBlock(a, b Matrix, t term) {
	if m.field.repaysTiles(t) {
		m.addByTiles(a.(*oddMatrix[T]), b.(*oddMatrix[T]), t)
	} else {
		m.addByDots(a.(*oddMatrix[T]), b.(*oddMatrix[T]), t)
	}
}

// repaysTiles reports whether enough rows share the cost of packing.
func (f *Odd) repaysTiles(t term) bool {
	left, right := f.shape()
	return f.tiled && t.rows >= 2*left*right && t.depth >= 4
}

func (m *oddMatrix[T]) addByTiles(a, b *oddMatrix[T], t term) {
	f := m.field
	left, right := f.shape()
	d := tile.NewDot(left*t.depth, right*t.cols)
	defer d.Release()
	row, parts := d.Words[:t.cols], &d.Row
	for k := range t.depth {
		b.Run(row, t.b.row+k, t.b.col)
		for l := range left {
			if l > 0 {
				f.timesBase(row)
			}
			f.split(parts[:], row)
			d.SetRow(left*k+l, parts)
		}
	}
	for top := 0; top < t.rows; top += tile.Lines {
		lines := min(tile.Lines, t.rows-top)
		for i := range lines {
			if f.prime != nil {
				tile.SetLine(d, i, a.run(t.a.row+top+i, t.a.col, t.depth), a.cols)
			} else {
				a.Run(d.Words[:t.depth], t.a.row+top+i, t.a.col)
				f.split(d.Band[i][:], d.Words[:t.depth])
			}
		}
		d.Sweep()
		for i := range lines {
			done, sums := 0, &d.Sums[i]
			if f.prime != nil {
				done = tile.AddResidues(m.run(t.c.row+top+i, t.c.col, t.cols), sums, f.prime.p)
			}
			if rest := row[done:]; len(rest) > 0 {
				m.Run(rest, t.c.row+top+i, t.c.col+done)
				f.join(rest, sums[done:])
				m.SetRun(t.c.row+top+i, t.c.col+done, rest)
			}
		}
	}
}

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
