package field_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

func failure[T any](_ T, err error) error { return err }

func TestErrors(t *testing.T) {
	two, seven := must(field.New(2)), must(field.New(7))
	k := must(seven.Extend(3))
	for _, c := range []struct {
		err  error
		want string
	}{
		{failure(field.New(0)), "q = 0 is not a prime power"},
		{failure(field.New(1)), "q = 1 is not a prime power"},
		{failure(field.New(12)), "q = 12 is not a prime power"},
		{failure(field.New(65519 * 65521)), "not a prime power"},
		{failure(field.New(1 << 41)), "past the limit"},
		{failure(field.New(1<<32 + 15)), "past the limit"},
		{failure(field.New(257 * 257)), "257^2 is past the limit"},
		{failure(field.New(math.MaxUint64)), "past the limit"},
		{failure(field.NewWithModulus(6, nil)), "not a prime power"},
		{failure(field.NewWithModulus(9, []field.Scalar{2, 0, 1})), "reducible over GF(3)"},
		{failure(field.NewWithModulus(16, []field.Scalar{1, 0, 1, 0, 1})), "reducible over GF(2)"},
		{failure(field.NewWithModulus(9, []field.Scalar{1, 3, 1})), "coefficient 1 is 3, which is out of range"},
		{failure(field.NewWithModulus(9, []field.Scalar{1, 1})), "degree 2"},
		{failure(seven.Extend(0)), "at least 1"},
		{failure(seven.Extend(129)), "past the limit, which is 128"},
		{failure(two.Extend(513)), "past the limit, which is 512"},
		{failure(two.ExtendBy(make([]field.Scalar, 514))), "past the limit"},
		{failure(seven.ExtendBy(nil)), "no coefficients"},
		{failure(seven.ExtendBy([]field.Scalar{1})), "at least 1"},
		{failure(seven.ExtendBy([]field.Scalar{1, 0, 2})), "not monic"},
		{failure(seven.ExtendBy([]field.Scalar{7, 0, 1})), "coefficient 0 is 7, which is out of range"},
		{failure(seven.ExtendBy([]field.Scalar{6, 0, 1})), "reducible"},
		{failure(k.Element(1, 7)), "coefficient 1 is 7, which is out of range"},
		{failure(k.Element(1, 2, 3, 4)), "too many"},
		{failure(seven.Matrix([]field.Scalar{1}, []field.Scalar{1, 2})), "row 1 has 2 scalars"},
		{failure(seven.Matrix([]field.Scalar{1}, []field.Scalar{9})), "in row 1, coefficient 0 is 9"},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", c.err, c.want)
		}
	}
}

// Gauss's formula gives the number of monic irreducible polynomials.
func TestCountIrreduciblePolynomials(t *testing.T) {
	for _, c := range []struct {
		q       uint64
		m, want int
	}{
		{2, 1, 2}, {2, 8, (256 - 16) / 8}, {3, 6, (729 - 27 - 9 + 3) / 6}, {4, 4, (256 - 16) / 4},
		{5, 4, (625 - 25) / 4}, {9, 3, (729 - 9) / 3}, {16, 2, (256 - 16) / 2},
	} {
		f, count := must(field.New(c.q)), 0
		for n := range uint64(math.Pow(float64(c.q), float64(c.m))) {
			if _, err := f.ExtendBy(append(digits(n, c.q, c.m), 1)); err == nil {
				count++
			}
		}
		equal(t, fmt.Sprintf("degree %d over %v", c.m, f), count, c.want)
	}
}

func TestBugsPanic(t *testing.T) {
	f, g := must(field.New(9)), must(field.NewWithModulus(9, []field.Scalar{2, 2, 1}))
	k, l := must(f.Extend(2)), must(f.Extend(3))
	a, b := f.ZeroMatrix(2, 3), k.ZeroMatrix(2, 3)
	for want, bugs := range map[string][]func(){
		"different fields": {
			func() { a.Add(g.ZeroMatrix(2, 3)) }, func() { a.Mul(g.Identity(3)) }, func() { a.Stack(g.Identity(3)) },
			func() { k.One().Mul(l.One()) }, func() { k.Vector(l.One()) }, func() { b.MulVector(l.ZeroVector(3)) },
			func() { b.Mul(l.Identity(3)) }, func() { b.Beside(l.Identity(2)) }, func() { b.MulScalars(g.Identity(3)) },
			func() { k.Embed(g.Identity(1)) },
		},
		"a zero value": {func() { k.One().Add(field.Element{}) }},
		"do not fit": {
			func() { a.Mul(a) }, func() { a.Sub(a.Transpose()) }, func() { a.Reshape(2, 2) }, func() { b.Mul(b) },
			func() { b.Add(b.Transpose()) }, func() { b.Stack(b.Transpose()) }, func() { _, _ = a.Solve(f.Identity(3)) },
		},
		"out of range": {
			func() { a.At(0, 3) }, func() { b.At(0, 3) }, func() { b.Row(-1) }, func() { a.Slice(1, 0, 0, 0) },
			func() { a.PickCols(3) }, func() { b.Reduce(4) }, func() { k.Vector().At(0) }, func() { f.Mul(9, 1) }, func() { k.Constant(9) },
		},
		"division by zero": {func() { f.Inv(0) }, func() { k.Zero().Inv() }},
		"length":           {func() { a.MulVector(k.ZeroVector(2)) }, func() { k.Matrix(b.Row(0), b.Col(0)) }},
		"square":           {func() { _, _ = b.Inverse() }},
		"cannot be":        {func() { f.Identity(-1) }, func() { k.ZeroMatrix(1<<20, 1<<20) }},
	} {
		for i, bug := range bugs {
			func() {
				defer func() {
					if got := fmt.Sprint(recover()); !strings.HasPrefix(got, "field: ") || !strings.Contains(got, want) {
						t.Errorf("case %d: got the panic %q, want %q", i, got, want)
					}
				}()
				bug()
			}()
		}
	}
}

func TestFieldsBuiltTwiceMix(t *testing.T) {
	for q, modulus := range map[uint64][]field.Scalar{1<<32 - 5: nil, 9: {2, 2, 1}, 16: {1, 0, 0, 1, 1}} {
		build := func() field.ExtMatrix {
			return must(must(field.NewWithModulus(q, modulus)).Extend(3)).RandomMatrix(2, 2, rand.NewPCG(1, 2))
		}
		a, b := build(), build()
		same(t, "ab", a.Mul(b), a.Mul(a))
	}
}

func TestValuesShareNothingWithSlices(t *testing.T) {
	f, modulus := must(field.New(7)), []field.Scalar{1, 0, 1}
	k := must(f.ExtendBy(modulus))
	x := must(k.Element(modulus[:2]...))
	modulus[0], k.Modulus()[1], x.Coefficients()[0] = 5, 5, 5
	equal(t, "the modulus and the element", fmt.Sprint(k.Modulus(), x), "[1 0 1] 1")
}

// The race detector checks what is computed lazily.
func TestSharing(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		k := must(f.Extend(5))
		a, v := k.RandomMatrix(3, 3, source), k.RandomVector(3, source)
		var results [4]field.Vector
		var group sync.WaitGroup
		for i := range results {
			group.Go(func() { results[i] = a.MulVector(v).Frobenius(2) })
		}
		group.Wait()
		for _, got := range results {
			same(t, "the result", got, a.Frobenius(2).MulVector(v.Frobenius(2)))
		}
	})
}

func TestPrinting(t *testing.T) {
	k := extension(256, 3)
	got := fmt.Sprint(k, k.Base(), k.Vector(), k.ZeroMatrix(0, 2), field.Element{}, field.Vector{}, field.Matrix{}, field.ExtMatrix{})
	equal(t, "the text", got, "GF((2^8)^3) GF(2^8) () [0 by 2] <nil> <nil> <nil> <nil>")
}
