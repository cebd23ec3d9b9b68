package dense_test

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"github.com/ranksign/ranksign/internal/dense"
)

// jobs returns a product, and an elimination from a fresh copy, of n by n matrices.
func jobs(b *testing.B, q uint64, n int) (product, rank func()) {
	r := newTrial(q)
	x, y, z := r.uniform(n, n), r.uniform(n, n), r.NewMatrix(n, n)
	var e dense.Eliminator
	return func() { dense.AddProduct(z, x, y) }, func() {
		z.Reset(n, n)
		z.Paste(0, 0, x, dense.Whole(x))
		if _, err := e.Echelon(b.Context(), z, n, dense.Unreduced); err != nil {
			b.Fatal(err)
		}
	}
}

func eachJob(b *testing.B, q uint64, n int, measure func(*testing.B, func())) {
	b.Run(fmt.Sprintf("q=%d/n=%d", q, n), func(b *testing.B) {
		product, rank := jobs(b, q, n)
		b.Run("product", func(b *testing.B) { measure(b, product) })
		b.Run("rank", func(b *testing.B) { measure(b, rank) })
	})
}

func BenchmarkSquare(b *testing.B) {
	measure := func(b *testing.B, job func()) {
		for b.Loop() {
			job()
		}
	}
	for _, q := range []uint64{2, 16, 256, 1 << 16, 7, 251, 65521, 1<<32 - 5, 9, 243} {
		for _, n := range []int{10, 30, 60, 100, 200, 512, 1024, 2048} {
			eachJob(b, q, n, measure)
		}
	}
	eachJob(b, 256, 3060, measure)
	eachJob(b, 2, 10626, measure)
}

// BenchmarkTwoCores takes turns on one core and on two, and reports the ratio of their best times.
func BenchmarkTwoCores(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	measure := func(b *testing.B, job func()) {
		best := [2]time.Duration{time.Hour, time.Hour}
		for b.Loop() {
			for i := range best {
				runtime.GOMAXPROCS(i + 1)
				start := time.Now()
				job()
				best[i] = min(best[i], time.Since(start))
			}
		}
		b.ReportMetric(best[0].Seconds()/best[1].Seconds(), "times-one-core")
	}
	eachJob(b, 2, 16384, measure)
	eachJob(b, 256, 6144, measure)
	eachJob(b, 251, 6144, measure)
}
