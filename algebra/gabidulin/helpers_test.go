package gabidulin_test

import (
	"iter"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func extension(q uint64, m int) *field.Extension { return must(must(field.New(q)).Extend(m)) }

// eachField runs a test on a field of every layout, and of every number of words for q = 2.
func eachField(t *testing.T, test func(*testing.T, *field.Extension, *rand.Rand)) {
	for _, size := range []struct {
		q uint64
		m int
	}{{2, 1}, {2, 9}, {2, 64}, {2, 67}, {2, 151}, {2, 200}, {3, 7}, {9, 6}, {16, 10}, {251, 8}, {1 << 40, 5}, {1<<32 - 5, 4}} {
		ext := extension(size.q, size.m)
		t.Run(ext.String(), func(t *testing.T) { test(t, ext, rand.New(rand.NewPCG(1, 2))) })
	}
}

func randomCode(ext *field.Extension, n, k int, source rand.Source) *gabidulin.Code {
	return must(gabidulin.New(rank.RandomVector(ext, n, n, source), k))
}

// allVectors yields every vector of a length over a tiny field, zero first.
func allVectors(ext *field.Extension, n int) iter.Seq[field.Vector] {
	return func(yield func(field.Vector) bool) {
		q := ext.Base().Order()
		for number := uint64(0); ; number++ {
			digits := number
			coefficients := ext.Base().MatrixFunc(n, ext.Degree(), func(int, int) field.Scalar {
				digit := digits % q
				digits /= q
				return field.Scalar(digit)
			})
			if digits > 0 || !yield(ext.VectorOf(coefficients)) {
				return
			}
		}
	}
}

// plainValue evaluates by the definition, with powers in place of the Frobenius map.
func plainValue(coefficients field.Vector, x field.Element) field.Element {
	sum := x.Extension().Zero()
	for _, c := range coefficients.Elements() {
		sum, x = sum.Add(c.Mul(x)), x.Pow(x.Extension().Base().Order())
	}
	return sum
}
