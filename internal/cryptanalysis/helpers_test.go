package cryptanalysis

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newSource() *rand.ChaCha8 { return rand.NewChaCha8([32]byte{}) }

// newVictim returns the target of a fresh key, and the trapdoor that it hides.
func newVictim(set string, source *rand.ChaCha8) (*Target, textbook.Trapdoor) {
	seed := make([]byte, ranksign.SeedSize)
	must(source.Read(seed))
	key := must(textbook.DeriveKey(must(textbook.ParametersByName(set)), seed))
	return NewTarget(key.PublicKey()), key.Trapdoor()
}

func randomTarget(set string, source rand.Source) *Target {
	p := must(textbook.ParametersByName(set))
	return NewTarget(must(RandomKey(p, must(p.Extension()), source)))
}

// checkKey tests that a key's trapdoor explains the target's matrix.
func checkKey(t *testing.T, target *Target, key *textbook.PrivateKey) {
	t.Helper()
	got := key.Trapdoor()
	if !got.PublicMatrix().Equal(target.matrix) || rank.Weight(got.H.Entries()) != target.params.D {
		t.Errorf("%s: the trapdoor does not explain the public matrix", target.params)
	}
}

// recoverSteps recovers a key, checks it, and returns its F and the names of the steps taken.
func recoverSteps(t *testing.T, target *Target) (field.Vector, string) {
	t.Helper()
	var names []string
	key, err := target.Recover(t.Context(), func(s Step) { names = append(names, s.Name) })
	if err != nil {
		t.Fatalf("%s: after %v: %v", target.params, names, err)
	}
	checkKey(t, target, key)
	return key.Trapdoor().F, strings.Join(names, " ")
}

// isMultiple reports whether some z has z times the span of f inside that of g.
func isMultiple(f, g field.Vector) bool { return rank.Support(g).Quotient(rank.Support(f)).Dim() > 0 }

// allMatrices returns every matrix of a shape over a tiny field.
func allMatrices(f *field.Field, rows, cols int) []field.Matrix {
	var all []field.Matrix
	for number := uint64(0); ; number++ {
		digits := number
		matrix := f.MatrixFunc(rows, cols, func(int, int) field.Scalar {
			digit := digits % f.Order()
			digits /= f.Order()
			return field.Scalar(digit)
		})
		if digits > 0 {
			return all
		}
		all = append(all, matrix)
	}
}
