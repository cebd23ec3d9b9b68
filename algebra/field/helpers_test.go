package field_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func extension(q uint64, m int) *field.Extension { return must(must(field.New(q)).Extend(m)) }

// baseFields has every layout, with its least and its greatest q.
func baseFields() []*field.Field {
	fields := []*field.Field{
		must(field.NewWithModulus(16, []field.Scalar{1, 1, 1, 1, 1})),
		must(field.NewWithModulus(256, []field.Scalar{1, 0, 1, 1, 1, 0, 0, 0, 1})),
		must(field.NewWithModulus(9, []field.Scalar{2, 2, 1})),
	}
	for _, q := range []uint64{2, 3, 4, 5, 9, 16, 251, 256, 512, 59049, 63001, 1 << 16, 1<<31 - 1, 1<<32 - 5, 1 << 40} {
		fields = append(fields, must(field.New(q)))
	}
	return fields
}

func eachField(t *testing.T, test func(*testing.T, *field.Field, rand.Source)) {
	for _, f := range baseFields() {
		t.Run(f.String(), func(t *testing.T) { test(t, f, rand.NewPCG(f.Order(), 1)) })
	}
}

func eachExtension(t *testing.T, degrees []int, test func(*testing.T, *field.Extension, rand.Source)) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		for _, m := range degrees {
			t.Run(fmt.Sprint(m), func(t *testing.T) { test(t, must(f.Extend(m)), source) })
		}
	})
}

func same[T interface{ Equal(T) bool }](t *testing.T, what string, got, want T) {
	t.Helper()
	if !got.Equal(want) {
		t.Fatalf("%s: got\n%v\nwant\n%v", what, got, want)
	}
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

// schoolbook multiplies polynomials over f modulo a monic one.
func schoolbook(f *field.Field, x, y, modulus []field.Scalar) []field.Scalar {
	m := len(modulus) - 1
	product := make([]field.Scalar, len(x)+len(y)+m)
	for i, a := range x {
		for j, b := range y {
			product[i+j] = f.Add(product[i+j], f.Mul(a, b))
		}
	}
	for i := len(x) + len(y) - 2; i >= m; i-- {
		top := product[i]
		for j, c := range modulus {
			product[i-m+j] = f.Sub(product[i-m+j], f.Mul(top, c))
		}
	}
	return product[:m]
}

func digits(n, base uint64, count int) []field.Scalar {
	list := make([]field.Scalar, count)
	for i := range list {
		list[i], n = field.Scalar(n%base), n/base
	}
	return list
}
