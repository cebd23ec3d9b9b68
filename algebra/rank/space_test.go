package rank_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

func TestSpacesAgainstSets(t *testing.T) {
	eachTinyField(t, func(t *testing.T, k *field.Extension, source rand.Source) {
		all := allVectors(k, 1)
		check := func(what string, got rank.Space, member func(field.Element) bool) {
			t.Helper()
			size := 0.0
			for _, v := range all {
				if want := member(v.At(0)); got.Contains(v.At(0)) != want {
					t.Fatalf("%s is %v, but for %v membership should be %v", what, got, v, want)
				} else if want {
					size++
				}
			}
			if size != math.Pow(float64(k.Base().Order()), float64(got.Dim())) {
				t.Fatalf("%s has %v elements and dimension %d", what, size, got.Dim())
			}
		}
		for trial := range 15 {
			v, w := k.RandomVector(trial%5, source), k.RandomVector(trial%3, source)
			S, T, inS, inT := rank.Support(v), rank.Support(w), span(k, v.Elements()...), span(k, w.Elements()...)
			var products []field.Element
			for _, x := range w.Elements() {
				products = append(products, v.Scale(x).Elements()...)
			}
			x := k.RandomElement(source)
			check("the support", S, inS.has)
			check("the sum", S.Sum(T), span(k, v.Concat(w).Elements()...).has)
			check("the intersection", S.Intersect(T), func(y field.Element) bool { return inS.has(y) && inT.has(y) })
			check("the product", S.Product(T), span(k, products...).has)
			check("the multiple", S.Scale(x), span(k, v.Scale(x).Elements()...).has)
			check("the quotient", S.Quotient(T), func(y field.Element) bool {
				return !slices.ContainsFunc(w.Elements(), func(z field.Element) bool { return !inS.has(y.Mul(z)) })
			})
			outside := slices.ContainsFunc(w.Elements(), func(z field.Element) bool { return !inS.has(z) })
			if S.Includes(T) == outside || S.Sum(T).Equal(S) == outside {
				t.Fatalf("%v and %v: wrong inclusion", S, T)
			}
			if coordinates, ok := S.Coordinates(v); !ok || !coordinates.MulVector(S.Basis()).Equal(v) {
				t.Fatalf("%v has wrong coordinates in %v", v, S)
			}
			if shift := k.RandomVector(v.Len(), source); rank.Weight(v) != S.Dim() || rank.Distance(v.Add(shift), shift) != S.Dim() {
				t.Fatalf("%v has the wrong weight or distance", v)
			}
		}
	})
}

func TestDimensionsInLargeFields(t *testing.T) {
	for _, k := range []*field.Extension{extension(2, 63), extension(2, 65), extension(2, 129), extension(1<<32-5, 40)} {
		source, m := rand.NewPCG(1, 2), k.Degree()
		S, T := rank.RandomSpace(k, m-5, source), rank.RandomSpace(k, 9, source)
		both := S.Intersect(T)
		if S.Sum(T).Dim()+both.Dim() != m+4 || !S.Includes(both) || !T.Includes(both) {
			t.Errorf("%v: a wrong sum or intersection", k)
		}
		if F := rank.RandomSpace(k, 3, source); !F.Product(T).Quotient(F).Equal(T) {
			t.Errorf("%v: the quotient does not undo the product", k)
		}
	}
}

// checkUniform draws 100 times for each of the expected outcomes.
func checkUniform(t *testing.T, what string, outcomes int, draw func() string) {
	t.Helper()
	counts := map[string]float64{}
	for range 100 * outcomes {
		counts[draw()]++
	}
	chiSquare := 0.0
	for _, count := range counts {
		chiSquare += (count - 100) * (count - 100) / 100
	}
	if len(counts) != outcomes || chiSquare > float64(outcomes)+5*math.Sqrt(2*float64(outcomes)) {
		t.Errorf("%s: %d outcomes, want %d; chi-square %.0f", what, len(counts), outcomes, chiSquare)
	}
}

func TestDrawsAreUniform(t *testing.T) {
	source := rand.NewPCG(1, 3)
	checkUniform(t, "planes in GF(2^4)", 35, func() string { return rank.RandomSpace(extension(2, 4), 2, source).String() })
	checkUniform(t, "weight 2 in GF(2^3)^2", 42, func() string { return rank.RandomVector(extension(2, 3), 2, 2, source).String() })
	checkUniform(t, "weight 1 in GF(3^2)^2", 32, func() string { return rank.RandomVector(extension(3, 2), 2, 1, source).String() })
	S := rank.RandomSpace(extension(3, 5), 3, source)
	checkUniform(t, "planes in a space of 3^3", 13, func() string { return S.RandomSubspace(2, source).Intersect(S).String() })
}
