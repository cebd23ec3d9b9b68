package textbook_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign"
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
