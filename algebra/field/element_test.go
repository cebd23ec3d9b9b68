package field_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// checkScalars compares a sum and a product with those of integers or of polynomials over GF(p).
func checkScalars(t *testing.T, f *field.Field, a, b field.Scalar) {
	t.Helper()
	p, e := f.Characteristic(), f.Degree()
	x, y := digits(uint64(a), p, e), digits(uint64(b), p, e)
	sum, product := make([]field.Scalar, e), []field.Scalar{a * b % field.Scalar(p)}
	for i := range sum {
		sum[i] = (x[i] + y[i]) % field.Scalar(p)
	}
	if e > 1 {
		product = schoolbook(must(field.New(p)), x, y, f.Modulus())
	}
	if !slices.Equal(digits(uint64(f.Add(a, b)), p, e), sum) || !slices.Equal(digits(uint64(f.Mul(a, b)), p, e), product) {
		t.Fatalf("%d and %d have the sum %d and the product %d", a, b, f.Add(a, b), f.Mul(a, b))
	}
	equal(t, "a - b + b", f.Add(f.Sub(a, b), b), a)
	equal(t, "a^q", f.Pow(a, f.Order()), a)
	if a != 0 {
		equal(t, "a/a", f.Mul(a, f.Inv(a)), 1)
	}
}

func TestScalars(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		// This is every pair for q up to 16.
		values := []field.Scalar{field.Scalar(f.Order() - 1), f.RandomScalar(source), f.RandomScalar(source), f.RandomScalar(source)}
		for a := range min(f.Order(), 16) {
			values = append(values, field.Scalar(a))
		}
		for _, a := range values {
			for _, b := range values {
				checkScalars(t, f, a, b)
			}
		}
	})
}

func checkElements(t *testing.T, x, y, z field.Element) {
	t.Helper()
	k := x.Extension()
	f, m := k.Base(), k.Degree()
	same(t, "xy", x.Mul(y), must(k.Element(schoolbook(f, x.Coefficients(), y.Coefficients(), k.Modulus())...)))
	same(t, "x(y + z)", x.Mul(y.Add(z)), x.Mul(y).Add(z.Mul(x)))
	same(t, "x(yz)", x.Mul(y.Mul(z)), x.Mul(y).Mul(z))
	same(t, "x - y", x.Sub(y), x.Add(y.Neg()))
	same(t, "x - y + y", x.Sub(y).Add(y), x)
	same(t, "the multiplier", k.VectorOf(k.Vector(y).Coefficients().Mul(x.Multiplier())).At(0), x.Mul(y))
	if !x.IsZero() {
		same(t, "x/x", x.Mul(x.Inv()), k.One())
	}
	same(t, "x^q", x.Frobenius(1), x.Pow(f.Order()))
	same(t, "x^(q^2)", x.Frobenius(m+2), x.Pow(f.Order()).Pow(f.Order()))
	same(t, "Frobenius undone", x.Frobenius(-1).Frobenius(1), x)
	sum, product, image := k.Zero(), k.One(), x
	for range m {
		sum, product, image = sum.Add(image), product.Mul(image), image.Frobenius(1)
	}
	same(t, "x^(q^m)", image, x)
	same(t, "the trace", k.Constant(x.Trace()), sum)
	same(t, "the norm", k.Constant(x.Norm()), product)
}

func checkSomeElements(t *testing.T, k *field.Extension, source rand.Source) {
	t.Helper()
	greatest := must(k.Element(slices.Repeat([]field.Scalar{field.Scalar(k.Base().Order() - 1)}, k.Degree())...))
	checkElements(t, greatest, greatest, k.One())
	checkElements(t, k.RandomElement(source), k.RandomElement(source), k.RandomElement(source))
}

func TestElements(t *testing.T) { eachExtension(t, []int{1, 2, 3, 4, 9}, checkSomeElements) }

func TestEveryPairInTinyFields(t *testing.T) {
	for _, c := range []struct {
		q    uint64
		m    int
		size uint64
	}{{2, 4, 16}, {3, 3, 27}, {4, 2, 16}, {5, 2, 25}, {9, 2, 81}, {16, 1, 16}} {
		k := extension(c.q, c.m)
		element := func(n uint64) field.Element { return must(k.Element(digits(n, c.q, c.m)...)) }
		for n := range c.size * c.size {
			checkElements(t, element(n/c.size), element(n%c.size), element(n%7))
		}
	}
}

func TestDegreesAroundWords(t *testing.T) {
	for q, degrees := range map[uint64][]int{
		2: {63, 64, 65, 127, 128, 129, 512}, 3: {63, 64, 65}, 4: {63, 64, 65, 127, 128}, 256: {31, 32, 33},
	} {
		for _, m := range degrees {
			t.Run(fmt.Sprint(q, "^", m), func(t *testing.T) { checkSomeElements(t, extension(q, m), rand.NewPCG(q, 2)) })
		}
	}
}

func TestDenseModuli(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		for _, m := range []int{1, 4, 8} {
			for {
				if k, err := f.ExtendBy(append(f.RandomMatrix(1, m, source).Row(0), 1)); err == nil {
					checkSomeElements(t, k, source)
					break
				}
			}
		}
	})
}
