package scheme_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

func vectorOf(t *testing.T, k *field.Extension, v *gf.Matrix) field.Vector {
	t.Helper()
	elements := make([]field.Element, v.Rows())
	for i := range elements {
		scalars := make([]field.Scalar, v.Cols())
		for j := range scalars {
			scalars[j] = field.Scalar(v.At(i, j))
		}
		elements[i] = succeeded(k.Element(scalars...))(t)
	}
	return k.Vector(elements...)
}

func succeeded[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// The textbook decodes with package lrpc, which takes none of this decoder's short cuts.
func TestEveryOutcomeAgreesWithTheTextbook(t *testing.T) {
	source, seed, seen := rand.NewPCG(1, 2), make([]byte, scheme.SeedSize), map[scheme.Outcome]int{}
	// With q = 2 every rejection is common. The first two sets have c < t.
	for _, name := range []string{
		"n4-q1-d2-t3-c1", "n9-q1-d3-t4-c2", "n8-q1-d2-t2-c2", "n8-q2-d2-t1-c1",
		"n9-q3-d3-t1-c1", "n4-q12-d2-t2-c1", "n4-q16-d2-t1-c1", "n4-q40-d2-t1-c1",
	} {
		p := succeeded(scheme.ParametersByName(name))(t)
		tuned, at := succeeded(scheme.NewPrivateKey(p, seed))(t), p.NewAttempt()
		plain := succeeded(textbook.DeriveKey(succeeded(textbook.ParametersByName(name))(t), seed))(t)
		k := succeeded(plain.PublicKey().Parameters().Extension())(t)
		for range 400 / p.E {
			at.Syndrome.Randomize(source)
			at.Erasure.Randomize(source)
			got, want := tuned.Try(at), plain.Try(vectorOf(t, k, at.Syndrome), vectorOf(t, k, at.Erasure))
			if got.String() != want.Outcome.String() {
				t.Fatalf("%s: %v, want %v", name, got, want.Outcome)
			}
			if got == scheme.Accepted && !vectorOf(t, k, at.ErrorVector()).Equal(want.Error) {
				t.Fatalf("%s: wrong error vector", name)
			}
			seen[got]++
		}
	}
	for outcome := scheme.Accepted; outcome <= scheme.RejectedRank; outcome++ {
		if seen[outcome] == 0 {
			t.Errorf("no attempt ended in %q: %v", outcome, seen)
		}
	}
}
