package rank_test

import (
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

// eachTinyField runs a test on fields whose elements can all be listed.
func eachTinyField(t *testing.T, test func(*testing.T, *field.Extension, rand.Source)) {
	for _, k := range []*field.Extension{extension(2, 6), extension(3, 4), extension(4, 4), extension(5, 3), extension(9, 2), extension(16, 2)} {
		t.Run(k.String(), func(t *testing.T) { test(t, k, rand.NewPCG(k.Base().Order(), 1)) })
	}
}

// allVectors lists the vectors of length n.
func allVectors(k *field.Extension, n int) []field.Vector {
	q := field.Scalar(k.Base().Order())
	var all []field.Vector
	for number := field.Scalar(0); ; number++ {
		rest := number
		coefficients := k.Base().MatrixFunc(n, k.Degree(), func(_, _ int) (digit field.Scalar) {
			digit, rest = rest%q, rest/q
			return digit
		})
		if rest > 0 {
			return all
		}
		all = append(all, k.VectorOf(coefficients))
	}
}

// A set holds elements by their names.
type set map[string]field.Element

// span closes the elements under sums and scalar multiples, with no linear algebra.
func span(k *field.Extension, elements ...field.Element) set {
	members := set{"0": k.Zero()}
	for _, x := range elements {
		if members.has(x) {
			continue
		}
		wider := set{}
		for _, y := range members {
			for c := range k.Base().Order() {
				z := y.Add(x.Mul(k.Constant(field.Scalar(c))))
				wider[z.String()] = z
			}
		}
		members = wider
	}
	return members
}

func (s set) has(x field.Element) bool {
	_, ok := s[x.String()]
	return ok
}
