package textbook_test

import (
	"bytes"
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func failure[T any](_ T, err error) error { return err }

var message = []byte("a message")

func keyOf(name string, seed byte) *textbook.PrivateKey {
	return must(textbook.DeriveKey(must(textbook.ParametersByName(name)), bytes.Repeat([]byte{seed}, 32)))
}

func expectError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want an error with %q", err, want)
	}
}

// checkSigns checks a signature against the paper's equations, not only against Verify.
func checkSigns(t *testing.T, sk *textbook.PrivateKey) textbook.Signature {
	t.Helper()
	pk, opts := sk.PublicKey(), &ranksign.Options{Context: "test"}
	signature := must(sk.Sign(rand.NewChaCha8([32]byte{}), message, opts))
	s := must(pk.Syndrome(message, signature.Salt, opts))
	for i := range s.Len() {
		if !pk.Matrix().Row(i).Dot(signature.Error).Equal(s.At(i)) {
			t.Errorf("%v: row %d of H'e is not s", pk.Parameters(), i)
		}
	}
	if got := signature.Error.Coefficients().Rank(); got != pk.Parameters().R() {
		t.Errorf("%v: e has rank %d", pk.Parameters(), got)
	}
	if err := pk.Verify(message, signature, opts); err != nil {
		t.Errorf("%v: %v", pk.Parameters(), err)
	}
	return signature
}

func TestAnyField(t *testing.T) {
	for _, q := range []uint64{2, 3, 4, 7, 9, 31, 256, 4294967291} {
		for _, p := range []textbook.Parameters{
			{N: 4, D: 2, T: 1, C: 1}, {N: 8, D: 2, T: 1, C: 0}, {N: 8, D: 2, T: 3, C: 1}, {N: 9, D: 3, T: 1, C: 0}, {N: 18, D: 3, T: 2, C: 2},
		} {
			p.Q = q
			for seed := range byte(3) {
				checkSigns(t, keyOf(p.String(), seed))
			}
		}
	}
}

// paperKey makes a key as the paper does, with a dense H and a random A, over
// moduli that are not the default ones.
func paperKey(p textbook.Parameters, baseModulus ...field.Scalar) (*textbook.PublicKey, textbook.Trapdoor) {
	source, f := rand.NewPCG(1, 2), must(field.NewWithModulus(p.Q, baseModulus))
	var k *field.Extension
	for k == nil {
		k, _ = f.ExtendBy(append(f.RandomMatrix(1, p.M(), source).Row(0), 1))
	}
	code := must(lrpc.Random(k, p.N, p.N-p.A(), p.D, source))
	trapdoor := textbook.Trapdoor{
		F: code.F().Basis(),
		H: code.H(),
		R: k.RandomMatrix(p.A(), p.C, source),
		A: k.RandomMatrix(p.A(), p.A(), source),
		P: f.RandomFullRank(p.Length(), p.Length(), source),
	}
	return must(textbook.NewPublicKey(p, trapdoor.PublicMatrix())), trapdoor
}

func TestAnyTrapdoor(t *testing.T) {
	checkSigns(t, must(textbook.NewPrivateKey(paperKey(textbook.Parameters{N: 18, Q: 9, D: 3, T: 1}, 2, 2, 1))))
	sk := must(textbook.NewPrivateKey(paperKey(textbook.Parameters{N: 8, Q: 16, D: 2, T: 2, C: 1}, 1, 0, 0, 1, 1)))
	expectError(t, failure(sk.PublicKey().EncodeSignature(checkSigns(t, sk))), "does not have the format's moduli")
}

func TestAnotherTrapdoorSignsForARealKey(t *testing.T) {
	owner := must(ranksign.NewPrivateKey(must(ranksign.ParametersByName("n16-q8")), make([]byte, 32)))
	trapdoor := must(textbook.FromPrivateKey(owner)).Trapdoor()
	z := trapdoor.H.Extension().RandomElement(rand.NewPCG(1, 2))
	trapdoor.F, trapdoor.H, trapdoor.R = trapdoor.F.Scale(z), trapdoor.H.Scale(z), trapdoor.R.Scale(z)
	trapdoor.A = trapdoor.A.Scale(z.Inv())
	pk := must(textbook.FromPublicKey(owner.PublicKey()))
	encoding := must(pk.EncodeSignature(checkSigns(t, must(textbook.NewPrivateKey(pk, trapdoor)))))
	if err := ranksign.Verify(owner.PublicKey(), message, encoding, &ranksign.Options{Context: "test"}); err != nil {
		t.Error(err)
	}
}

func TestTrapdoorsThatAreRefused(t *testing.T) {
	p := textbook.Parameters{N: 8, Q: 7, D: 2, T: 1, C: 1}
	pk, good := paperKey(p)
	k := good.H.Extension()
	twiceTheFirst := []int{0, 0, 2, 3, 4, 5, 6, 7, 8}
	for want, spoil := range map[string]func(*textbook.Trapdoor){
		"H is not over the key's field":   func(t *textbook.Trapdoor) { t.H = field.ExtMatrix{} },
		"R is 4 by 0, but must be 4 by 1": func(t *textbook.Trapdoor) { t.R = k.ZeroMatrix(4, 0) },
		"P must be 9 by 9":                func(t *textbook.Trapdoor) { t.P = field.Matrix{} },
		"F must be 2 independent":         func(t *textbook.Trapdoor) { t.F = field.Vector{} },
		"is not the public matrix":        func(t *textbook.Trapdoor) { t.A = k.Identity(4) },
		"do not span F":                   func(t *textbook.Trapdoor) { t.F = t.F.Frobenius(1) },
	} {
		trapdoor := good
		spoil(&trapdoor)
		expectError(t, failure(textbook.NewPrivateKey(pk, trapdoor)), want)
	}
	for want, spoil := range map[string]func(*textbook.Trapdoor){
		"P is singular":                  func(t *textbook.Trapdoor) { t.P = t.P.PickCols(twiceTheFirst...) },
		"formal matrix of H is singular": func(t *textbook.Trapdoor) { t.H = t.H.PickCols(twiceTheFirst[:8]...) },
	} {
		trapdoor := good
		spoil(&trapdoor)
		expectError(t, failure(textbook.NewPrivateKey(must(textbook.NewPublicKey(p, trapdoor.PublicMatrix())), trapdoor)), want)
	}
}

func TestInputThatIsRefused(t *testing.T) {
	sk := keyOf("n8-gf7-d2-t1-c1", 1)
	pk := sk.PublicKey()
	p, H := pk.Parameters(), pk.Matrix()
	binary := keyOf("n8-q4-d2-t1-c1", 1).PublicKey()
	shuffled := must(textbook.NewPublicKey(binary.Parameters(), binary.Matrix().PickRows(1, 0, 2, 3)))
	for want, err := range map[string]error{
		"d must be at least 2":             failure(textbook.DeriveKey(textbook.Parameters{Q: 7}, make([]byte, 32))),
		"the seed has 3 bytes":             failure(textbook.DeriveKey(p, make([]byte, 3))),
		"with q = 7 and m = 9":             failure(textbook.NewPublicKey(p, binary.Matrix())),
		"H' is not over":                   failure(textbook.NewPublicKey(p, field.ExtMatrix{})),
		"H' is 3 by 9, but must be 4 by 9": failure(textbook.NewPublicKey(p, H.PickRows(0, 1, 2))),
		"H' has rank 3":                    failure(textbook.NewPublicKey(p, H.PickRows(0, 1, 2, 2))),
		"no public key":                    failure(textbook.FromPublicKey(nil)),
		"no private key":                   failure(textbook.FromPrivateKey(nil)),
		"q must be a power of two":         failure(pk.Standard()),
		"c must be from 1 to t":            failure(keyOf("n8-q4-d2-t1-c0", 1).PublicKey().DecodeSignature(nil, nil, nil)),
		"does not start with the identity": failure(shuffled.Standard()),
		"the context has 256 bytes":        failure(sk.Sign(nil, message, &ranksign.Options{Context: strings.Repeat("c", 256)})),
		"reading the random source":        failure(sk.Sign(strings.NewReader("short"), message, nil)),
	} {
		expectError(t, err, want)
	}
}

func TestVerifyRejects(t *testing.T) {
	sk := keyOf("n8-gf7-d2-t1-c1", 1)
	pk := sk.PublicKey()
	good := must(sk.Sign(nil, message, nil))
	// Adding a codeword keeps the syndrome, and raises the rank.
	heavy := good.Error.Add(pk.Matrix().Kernel().Row(0))
	for want, err := range map[string]error{
		"H'e is not the hash": pk.Verify([]byte("another"), good, nil),
		"of the message":      pk.Verify(message, good, &ranksign.Options{Context: "another"}),
		"not 3":               pk.Verify(message, textbook.Signature{Salt: good.Salt, Error: heavy}, nil),
		"not a vector of 9":   pk.Verify(message, textbook.Signature{}, nil),
	} {
		if expectError(t, err, want); !errors.Is(err, ranksign.ErrInvalidSignature) {
			t.Errorf("%v is no ErrInvalidSignature", err)
		}
	}
}

func TestAttemptsHoldWhatTheyComputed(t *testing.T) {
	sk, source := keyOf("n8-q1-d2-t2-c1", 1), rand.NewPCG(1, 2)
	p, secret := sk.PublicKey().Parameters(), sk.Trapdoor()
	k, r := secret.H.Extension(), p.R()
	seen := map[textbook.Outcome]int{}
	for range 2000 {
		at := sk.Try(k.RandomVector(p.A(), source), k.RandomVector(p.T, source))
		seen[at.Outcome]++
		var holds bool
		switch at.Outcome {
		case textbook.RejectedDimS:
			holds = at.S.Dim() < r*p.D
		case textbook.RejectedDimE:
			holds = at.E.Dim() > r
		case textbook.RejectedDimFE:
			holds = at.FE.Dim() < r*p.D
		case textbook.RejectedNotSystematic:
			holds = at.E.Basis().Coefficients().At(r-1, r-1) == 0
		case textbook.RejectedRank:
			holds = rank.Weight(at.Error) < r
		case textbook.Accepted:
			holds = secret.H.MulVector(at.Solution).Equal(at.Unmasked) && rank.Support(at.Error).Equal(at.E) &&
				at.E.Includes(rank.Support(at.Erasure)) && sk.PublicKey().Matrix().MulVector(at.Error).Equal(at.Syndrome)
		}
		if !holds {
			t.Fatalf("the attempt does not show %q", at.Outcome)
		}
	}
	if len(seen) != 6 {
		t.Errorf("met only the outcomes %v", seen)
	}
}

// Drawing by rejection must not favour small scalars, as reducing modulo q would.
func TestSyndromesAreUniform(t *testing.T) {
	pk := keyOf("n8-gf5-d2-t1-c1", 1).PublicKey()
	var counts [5]float64
	total := 0.0
	for i := range byte(200) {
		s := must(pk.Syndrome(message, [textbook.SaltSize]byte{i}, nil))
		for _, element := range s.Elements() {
			for _, x := range element.Coefficients() {
				counts[x]++
				total++
			}
		}
	}
	for x, count := range counts {
		if math.Abs(count-total/5) > 4*math.Sqrt(total*4/25) {
			t.Errorf("the scalar %d came %v times in %v", x, count, total)
		}
	}
}
