package field_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// benchmarkSquares times products and eliminations of either kind of matrix.
func benchmarkSquares[M matrix[M, E], E any](b *testing.B, name string, random func(rows, cols int, source rand.Source) M, sides ...int) {
	for _, n := range sides {
		b.Run(fmt.Sprintf("%s/n=%d", name, n), func(b *testing.B) {
			a := random(n, n, rand.NewPCG(1, 2))
			b.Run("Mul", func(b *testing.B) {
				for b.Loop() {
					a.Mul(a)
				}
			})
			b.Run("Rank", func(b *testing.B) {
				for b.Loop() {
					a.Rank()
				}
			})
		})
	}
}

func BenchmarkScalarMatrices(b *testing.B) {
	for _, q := range []uint64{2, 256, 1 << 40, 7, 65521, 1<<32 - 5, 9, 59049} {
		benchmarkSquares[field.Matrix, field.Scalar](b, fmt.Sprint("q=", q), must(field.New(q)).RandomMatrix, 4, 10, 20, 40, 80, 200, 512)
	}
}

func BenchmarkElementMatrices(b *testing.B) {
	for _, c := range []struct {
		q uint64
		m int
	}{{2, 20}, {2, 67}, {2, 256}, {256, 18}, {1 << 40, 18}, {251, 18}, {9, 6}} {
		benchmarkSquares[field.ExtMatrix, field.Element](b, fmt.Sprint("q=", c.q, ",m=", c.m), extension(c.q, c.m).RandomMatrix, 4, 16, 40, 100, 256, 512)
	}
}
