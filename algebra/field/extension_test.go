package field_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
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
