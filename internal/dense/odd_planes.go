package dense

import (
	"context"
	"sync"
)

// A digitSlicer is the scratch for a product over GF(p^e) by planes of digits.
type digitSlicer struct {
	a, b, c   oddMatrix[uint8] // p is below 2^8, since p^2 is below 2^16.
	karatsuba karatsuba
}

func newDigitSlicers(prime *Odd) *sync.Pool {
	empty := oddMatrix[uint8]{field: prime}
	return &sync.Pool{New: func() any { return &digitSlicer{a: empty, b: empty, c: empty} }}
}

// addByPlanes multiplies scalars as polynomials over GF(p), and reduces each sum once.
func (m *oddMatrix[T]) addByPlanes(l *logarithms, a, b *oddMatrix[T], t term) {
	s := l.slicers.Get().(*digitSlicer)
	defer l.slicers.Put(s)
	a.slice(l, &s.a, Block{t.a.row, t.a.col, t.rows, t.depth})
	b.slice(l, &s.b, Block{t.b.row, t.b.col, t.depth, t.cols})
	terms, plane := 2*l.e-1, t.rows*t.cols
	s.c.Reset(terms*t.rows, t.cols)
	s.karatsuba.addProduct(context.Background(), planesOf(&s.c, terms), planesOf(&s.a, l.e), planesOf(&s.b, l.e))

	for i := range t.rows {
		out := m.run(t.c.row+i, t.c.col, t.cols)
		for j, x := range out {
			sum := l.spread[l.log[x]]
			for power := range terms {
				sum += l.timesPower[power][s.c.data[power*plane+i*t.cols+j]]
			}
			out[j] = T(l.gather(sum))
		}
	}
}

// slice makes dst the planes of a block of m.
func (m *oddMatrix[T]) slice(l *logarithms, dst *oddMatrix[uint8], b Block) {
	dst.Reset(l.e*b.Rows, b.Cols)
	lane, mask := l.lane&63, uint64(1)<<l.lane-1
	for i := range b.Rows {
		for j, x := range m.run(b.Row+i, b.Col, b.Cols) {
			spread := l.spread[l.log[x]]
			for at := i*b.Cols + j; at < len(dst.data); at += b.Rows * b.Cols {
				dst.data[at], spread = uint8(spread&mask), spread>>lane
			}
		}
	}
}
