package field_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// laplace expands the determinant along the first row.
func laplace(a field.ExtMatrix) field.Element {
	n, k := a.Rows(), a.Extension()
	if n == 0 {
		return k.One()
	}
	sum, all := k.Zero(), []int{0, 1, 2, 3, 4, 5}
	for j := n - 1; j >= 0; j-- {
		minor := a.Slice(1, n, 0, n).PickCols(slices.Concat(all[:j], all[j+1:n])...)
		sum = a.At(0, j).Mul(laplace(minor)).Sub(sum)
	}
	return sum
}

// Most entries are zero, so that pivots fall anywhere and many matrices are singular.
func TestDetAgainstLaplace(t *testing.T) {
	for _, q := range []uint64{2, 3, 4, 7} {
		k, random := extension(q, 2), rand.New(rand.NewPCG(q, 1))
		f := k.Base()
		for trial := range 120 {
			n := trial % 6
			scalars := f.MatrixFunc(n, n, func(int, int) field.Scalar { return f.RandomScalar(random) * field.Scalar(random.IntN(2)) })
			same(t, "det of scalars", k.Constant(scalars.Det()), laplace(k.Embed(scalars)))
			elements := k.MatrixFunc(n, n, func(i, j int) field.Element { return k.RandomElement(random).Mul(k.Constant(scalars.At(i, j))) })
			same(t, "det of elements", elements.Det(), laplace(elements))
		}
	}
}

func TestDetLaws(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		a, b := f.RandomFullRank(67, 67, source), f.RandomFullRank(67, 67, source)
		equal(t, "det ab", a.Mul(b).Det(), f.Mul(a.Det(), b.Det()))
		equal(t, "det a is zero", a.Det() == 0, false)
		equal(t, "det of rank 66", a.Slice(0, 67, 0, 66).Mul(b.Slice(0, 66, 0, 67)).Det(), 0)
		x := must(f.Extend(5)).RandomElement(source)
		equal(t, "det of a multiplier", x.Multiplier().Det(), x.Norm())
	})
}

func BenchmarkDet(b *testing.B) {
	a := must(field.New(256)).RandomFullRank(1000, 1000, rand.NewPCG(1, 2))
	b.Run("Det", func(b *testing.B) {
		for b.Loop() {
			a.Det()
		}
	})
	b.Run("Rank", func(b *testing.B) {
		for b.Loop() {
			a.Rank()
		}
	})
}
