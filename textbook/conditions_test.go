package textbook_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// With q = 2 and c < t, the signer often throws away a vector whose syndrome is
// right and whose only flaw is a rank below r.
func TestTooLowARankIsRejected(t *testing.T) {
	sk, source := keyOf("n4-q1-d2-t3-c1", 1), rand.NewChaCha8([32]byte{})
	pk, met := sk.PublicKey(), 0
	for range 10 {
		for _, attempt := range must(sk.Attempts(source, message, nil)) {
			if attempt.Outcome != textbook.RejectedRank {
				continue
			}
			met++
			if !pk.Matrix().MulVector(attempt.Error).Equal(must(pk.Syndrome(message, attempt.Salt, nil))) {
				t.Fatal("the vector has another syndrome")
			}
			for _, err := range []error{pk.Verify(message, attempt.Signature, nil), failure(pk.EncodeSignature(attempt.Signature))} {
				expectError(t, err, fmt.Sprintf("e has rank %d, not 4", attempt.Error.Coefficients().Rank()))
				if !errors.Is(err, ranksign.ErrInvalidSignature) {
					t.Errorf("%v is no ErrInvalidSignature", err)
				}
			}
		}
	}
	if met == 0 {
		t.Error("no attempt had too low a rank")
	}
}

// In fields as small as GF(2^6) and GF(2^8), many a draw of F fails the condition.
func TestFAndItsMultipleSpan2dMinus1Dimensions(t *testing.T) {
	for _, name := range []string{"n4-q1-d2-t1-c1", "n9-q1-d3-t1-c1"} {
		for seed := range byte(100) {
			sk := keyOf(name, seed)
			F := sk.Trapdoor().F
			if dim := rank.Support(F).Sum(rank.Support(F.Scale(F.At(1)))).Dim(); dim != 2*F.Len()-1 {
				t.Errorf("%s, seed %d: F + F_1 F has %d dimensions", name, seed, dim)
			}
			tuned := must(ranksign.NewPrivateKey(must(ranksign.ParametersByName(name)), bytes.Repeat([]byte{seed}, 32)))
			if !must(sk.PublicKey().Standard()).Equal(tuned.PublicKey()) {
				t.Errorf("%s, seed %d: the tuned key generation keeps another draw", name, seed)
			}
		}
	}
}

func TestWhatCannotBeCheckedIsNotAccepted(t *testing.T) {
	sk := keyOf("n8-q4-d2-t1-c1", 1)
	pk, good := sk.PublicKey(), must(sk.Sign(rand.NewChaCha8([32]byte{}), message, nil))
	p, e, H, encoding := pk.Parameters(), good.Error, pk.Matrix(), must(pk.EncodeSignature(good))
	long := &ranksign.Options{Context: strings.Repeat("c", 256)}
	verify := func(e field.Vector) error {
		return pk.Verify(message, textbook.Signature{Salt: good.Salt, Error: e}, nil)
	}
	zeroOver := func(q uint64, m int) field.ExtMatrix { return must(must(field.New(q)).Extend(m)).ZeroMatrix(4, 9) }
	for want, errs := range map[string][]error{
		"the context has 256 bytes": {pk.Verify(message, good, long), failure(pk.DecodeSignature(message, encoding, long))},
		"not a vector of 9":         {verify(e.Slice(0, 8)), verify(e.Concat(e.Slice(0, 1)))},
		"but a full signature":      {failure(pk.DecodeSignature(message, encoding[1:], nil)), failure(pk.DecodeSignature(message, append(encoding, 0), nil))},
		"d must be at least 2":      {failure(textbook.NewPublicKey(textbook.Parameters{Q: 16}, H))},
		"must be 4 by 9":            {failure(textbook.NewPublicKey(p, H.Beside(H))), failure(textbook.NewPublicKey(p, H.PickRows(0, 1, 2, 3, 0)))},
		"with q = 16 and m = 9": {
			failure(textbook.NewPublicKey(p, zeroOver(4, 9))), failure(textbook.NewPublicKey(p, zeroOver(16, 8))), failure(textbook.NewPublicKey(p, zeroOver(16, 10))),
		},
	} {
		for _, err := range errs {
			expectError(t, err, want)
		}
	}
}

func TestOnlyASystematicSupportIsEncoded(t *testing.T) {
	pk := keyOf("n8-q1-d2-t1-c1", 1).PublicKey()
	k, p := pk.Matrix().Extension(), pk.Parameters()
	lastColumns := k.Base().MatrixFunc(p.Length(), p.M(), func(i, j int) field.Scalar {
		if j == p.M()-1-i%p.R() {
			return 1
		}
		return 0
	})
	expectError(t, failure(pk.EncodeSignature(textbook.Signature{Error: k.VectorOf(lastColumns)})), "no basis (I | B)")
}

func TestAllOfAKeyIsHashed(t *testing.T) {
	pk := keyOf("n8-gf7-d2-t1-c1", 1).PublicKey()
	syndromeWith := func(columns ...int) field.Vector {
		return must(must(textbook.NewPublicKey(pk.Parameters(), pk.Matrix().PickCols(columns...))).Syndrome(message, [textbook.SaltSize]byte{}, nil))
	}
	if syndromeWith(1, 0, 2, 3, 4, 5, 6, 7, 8).Equal(syndromeWith(0, 1, 2, 3, 4, 5, 6, 7, 8)) {
		t.Error("keys that differ in their first columns hash alike")
	}
}
