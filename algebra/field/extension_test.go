package field_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/gf"
)

func TestTraceFormHoldsTheTracesOfProducts(t *testing.T) {
	eachExtension(t, []int{1, 2, 6}, func(t *testing.T, k *field.Extension, _ rand.Source) {
		f, m := k.Base(), k.Degree()
		basis := k.VectorOf(f.Identity(m))
		want := f.MatrixFunc(m, m, func(i, j int) field.Scalar { return basis.At(i).Mul(basis.At(j)).Trace() })
		same(t, "the trace form", k.TraceForm(), want)
		equal(t, "its rank", want.Rank(), m)
	})
}

func TestBinaryModuliAreTheFormats(t *testing.T) {
	for m := 2; m <= 70; m++ {
		want, ok := gf.FieldOf(1).FindModulus(m)
		got := extension(2, m).Modulus()
		if !ok || !slices.EqualFunc(got, want.Coefficients(m), func(a field.Scalar, b gf.Scalar) bool { return uint64(a) == uint64(b) }) {
			t.Errorf("m = %d: got %v, want %v", m, got, want)
		}
	}
}
