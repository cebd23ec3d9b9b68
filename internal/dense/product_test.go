package dense_test

import (
	"runtime"
	"testing"

	"github.com/ranksign/ranksign/internal/dense"
)

// checkProduct compares some rows of c + ab with sums of the rows of b.
func (r trial) checkProduct(t *testing.T, c, a, b dense.Matrix) {
	t.Helper()
	want, terms := tableOf(c), tableOf(b)
	dense.AddProduct(c, a, b)
	got := tableOf(c)
	for i := range want {
		if i%7 > 0 && i >= 9 && i < len(want)-9 {
			want[i] = got[i]
			continue
		}
		for k, row := range terms {
			r.addMultiple(want[i], row, a.At(i, k))
		}
	}
	if !got.equal(want) {
		t.Fatalf("the product of %v and %v is wrong", dense.Whole(a), dense.Whole(b))
	}
}

func TestProductIsSumOfRows(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	eachField(t, func(t *testing.T, r trial) {
		for i := range 12 {
			if i == 0 { // wide enough for tiles in characteristic 2
				r.checkProduct(t, r.uniform(33, 289), r.edgy(33, 131), r.uniform(131, 289))
			}
			if i == 8 {
				dense.Shrink(t, r.Field)
			}
			rows, depth, cols := r.size(100), r.size(100), r.size(200)
			r.checkProduct(t, r.uniform(rows, cols), r.edgy(rows, depth), r.edgy(depth, cols))
		}
	})
}

// Constant matrices of extreme scalars make the greatest sums, in both directions.
func TestProductHoldsTheGreatestSums(t *testing.T) {
	const rows, depth, cols = 13, 1100, 33
	eachField(t, func(t *testing.T, r trial) {
		constant := func(rows, cols int, x uint64) dense.Matrix {
			return r.build(rows, cols, func(_, _ int) uint64 { return x })
		}
		for _, x := range []uint64{r.q - 1, (r.q-1)&^255 - 1, 255} {
			for _, y := range []uint64{r.q / 2, (r.q + 1) / 2, r.q - 1, 1<<31 - 1<<15 - 1, 1<<31 - 1<<15, 1 << 15} {
				x, y, want := x%r.q, y%r.q, r.q-1
				for range depth {
					want = r.Add(want, r.Mul(x, y))
				}
				c := constant(rows, cols, r.q-1)
				if dense.AddProduct(c, constant(rows, depth, x), constant(depth, cols, y)); !c.Equal(constant(rows, cols, want)) {
					t.Fatalf("%d times %d: got %d, want %d", x, y, c.At(0, 0), want)
				}
			}
		}
	})
}
