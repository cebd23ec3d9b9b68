package gf_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
)

func searchedExtension(t *testing.T, e, m int) *gf.Extension {
	t.Helper()
	modulus, ok := gf.FieldOf(e).FindModulus(m)
	if !ok {
		t.Fatalf("GF(2^%d) has no modulus of degree %d", e, m)
	}
	return gf.FieldOf(e).NewExtension(m, modulus)
}

func uniformElements(k *gf.Extension, rows, cols int, source rand.Source) *gf.ExtMatrix {
	return k.MatrixOf(rows, cols, k.Base().RandomMatrix(rows*cols, k.Degree(), source))
}

func TestExtMatrixProductIsSumOfProducts(t *testing.T) {
	source := rand.NewPCG(1, 1)
	for _, e := range []int{1, 8, 40} {
		k := searchedExtension(t, e, 6)
		a, b := uniformElements(k, 3, 4, source), uniformElements(k, 4, 2, source)
		want := k.NewMatrix(3, 2)
		for i := range 3 {
			for j := range 2 {
				for l := range 4 {
					want.At(i, j).Vector().Add(k.Mul(a.At(i, l), b.At(l, j)).Vector())
				}
			}
		}
		for law, got := range map[string]*gf.ExtMatrix{
			"ab":             a.Mul(b),
			"(b' a')'":       b.Transpose().Mul(a.Transpose()).Transpose(),
			"a I b":          a.Mul(k.IdentityMatrix(4)).Mul(b),
			"swapped, twice": a.Mul(b.PickColumns([]int{1, 0})).PickColumns([]int{1, 0}),
		} {
			if !got.Entries().Equal(want.Entries()) {
				t.Errorf("e = %d: %s is not the product", e, law)
			}
		}
		if !a.Frobenius().Mul(b.Frobenius()).Entries().Equal(k.Frobenius(want.Entries())) {
			t.Errorf("e = %d: Frobenius does not respect products", e)
		}
	}
}

func TestExtMatrixKernel(t *testing.T) {
	// Over GF(4), pivots are often missing.
	k, source := searchedExtension(t, 1, 2), rand.NewPCG(2, 2)
	for range 200 {
		m := uniformElements(k, 2, 3, source)
		solutions, x := 0, k.NewVector(3)
		for bits := range 1 << 6 {
			x.Unpack([]byte{byte(bits)})
			if m.MulVector(x).IsZero() {
				solutions++
			}
		}
		kernel := m.Kernel()
		rank := len(kernel.Clone().ReducePivots(kernel.Cols()))
		if !m.Mul(kernel).Entries().IsZero() || rank != kernel.Cols() || 1<<(2*rank) != solutions {
			t.Fatalf("%d columns of rank %d are no basis of the %d solutions", kernel.Cols(), rank, solutions)
		}
	}
}

func TestWithNorm(t *testing.T) {
	source := rand.NewPCG(3, 3)
	// q - 1 is 1, prime to m, a divisor of m, a higher power than m's, and mixed.
	for _, field := range [][2]int{{1, 6}, {3, 6}, {2, 9}, {6, 21}, {4, 10}, {8, 18}, {40, 15}} {
		k := searchedExtension(t, field[0], field[1])
		for target := gf.Scalar(1); target < gf.Scalar(min(k.Base().Order(), 24)); target++ {
			z := k.WithNorm(target, source)
			product, image := z, z.Vector()
			for range k.Degree() - 1 {
				image = k.Frobenius(image)
				product = k.Mul(product, image.Element(0))
			}
			if !product.Equal(k.Constant(target)) || k.Norm(z) != target {
				t.Errorf("e, m = %v: the element's norm is not %d", field, target)
			}
		}
	}
}
