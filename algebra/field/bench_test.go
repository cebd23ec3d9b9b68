package field_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// BenchmarkElements times the work of a key recovery, at the size of the sets with n = 16.
func BenchmarkElements(b *testing.B) {
	for _, q := range []uint64{2, 1 << 8, 1 << 16, 1 << 40, 9, 251} {
		k, source := extension(q, 18), rand.NewPCG(1, 2)
		x, y := k.RandomElement(source), k.RandomElement(source)
		square, wide := k.RandomMatrix(8, 8, source), k.RandomMatrix(8, 18, source)
		v := k.RandomVector(18, source)
		for _, c := range []struct {
			name string
			run  func()
		}{
			{"Mul", func() { x.Mul(y) }},
			{"Inv", func() { x.Inv() }},
			{"MatrixMul", func() { square.Mul(wide) }},
			{"MulVector", func() { wide.MulVector(v) }},
			{"Echelon", func() { wide.Echelon() }},
			{"Kernel", func() { wide.Kernel() }},
			{"Frobenius", func() { wide.Frobenius(1) }},
			{"Transpose", func() { wide.Transpose() }},
			{"Reshape", func() { wide.Entries().Coefficients().Reshape(18, 8*18) }},
		} {
			b.Run(k.Base().String()+"/"+c.name, func(b *testing.B) {
				for b.Loop() {
					c.run()
				}
			})
		}
	}
}

// BenchmarkDefaultModulus times the search in the largest field with an odd q.
func BenchmarkDefaultModulus(b *testing.B) {
	for b.Loop() {
		must(must(field.New(1<<32 - 5)).Extend(128)) // A large prime's fields are not kept.
	}
}
