package dense_test

import (
	"math/bits"
	"testing"

	"github.com/ranksign/ranksign/internal/dense"
)

func TestMovesKeepEveryScalar(t *testing.T) {
	eachField(t, func(t *testing.T, r trial) {
		for range 6 {
			rows, cols := 1+r.size(40), 1+r.size(140)
			a, b := r.edgy(rows, cols), r.uniform(rows, cols)
			check := func(what string, got dense.Matrix, rows, cols int, entry func(i, j int) uint64) {
				if want := r.build(rows, cols, entry); !got.Equal(want) || !tableOf(got).equal(tableOf(want)) {
					t.Fatalf("%s of %d by %d is wrong", what, rows, cols)
				}
			}
			check("Reshape", a.Reshape(cols, rows), cols, rows, func(i, j int) uint64 { return a.At((i*rows+j)/cols, (i*rows+j)%cols) })

			// Each change has the block from (top, left) to itself.
			height, width := r.IntN(rows+1), r.IntN(cols+1)
			top, left := r.IntN(rows-height+1), r.IntN(cols-width+1)
			from := dense.Block{Row: rows - height, Col: cols - width, Rows: height, Cols: width}
			source := func(i, j int) uint64 { return b.At(from.Row+i-top, from.Col+j-left) }
			checkBlock := func(what string, change func(dense.Matrix), entry func(i, j int) uint64) {
				m := dense.Clone(a)
				change(m)
				check(what, m, rows, cols, func(i, j int) uint64 {
					if top <= i && i < top+height && left <= j && j < left+width {
						return entry(i, j)
					}
					return a.At(i, j)
				})
			}
			checkBlock("Clear", func(m dense.Matrix) {
				m.Clear(dense.Block{Row: top, Col: left, Rows: height, Cols: width})
			}, func(_, _ int) uint64 { return 0 })
			checkBlock("Add", func(m dense.Matrix) {
				m.Add(top, left, b, from)
			}, func(i, j int) uint64 { return r.Add(a.At(i, j), source(i, j)) })
			checkBlock("SetRun", func(m dense.Matrix) {
				for i, run := range tableOf(dense.Cut(b, from)) {
					m.SetRun(top+i, left, run)
				}
			}, source)

			if b.Reset(cols/2, rows); !b.IsZero() || dense.Whole(b) != (dense.Block{Rows: cols / 2, Cols: rows}) {
				t.Fatal("Reset leaves something behind")
			}
		}
	})
}

func TestSmallFieldsTakeLittleRoom(t *testing.T) {
	for q, want := range map[uint64]int{2: 128, 16: 1024, 256: 1024, 7: 1024, 243: 1024, 257: 2048, 65521: 2048, 1 << 16: 2048, 65537: 4096} {
		if got := newTrial(q).RowBytes(1024); got != want {
			t.Errorf("q = %d: %d bytes for 1024 scalars of %d bits, want %d", q, got, bits.Len64(q-1), want)
		}
	}
}
