package hybrid

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"
)

func TestMalformedKeysAndSignatures(t *testing.T) {
	key := testKey("n9-q5-d3-t2-c1", 1) // Its keys and signatures have padding bits.
	p, public, signature := key.Parameters(), key.PublicKey().Bytes(), must(key.SignDeterministic(testMessage, nil))
	padded := func(b []byte, end int) []byte {
		b = slices.Clone(b)
		b[end-1] |= 0x80
		return b
	}
	for want, errs := range map[string][]error{
		"padding bit":       {errorOf(NewPublicKey(p, padded(public, p.PublicKeySize()))), errorOf(Compact(p, padded(signature, p.SignatureSize())))},
		"bytes, but one of": {errorOf(NewPublicKey(p, append(public, 0)))},
		"of this set has": {
			errorOf(Compact(p, signature[1:])), errorOf(Compact(p, append(signature, 0))),
			Verify(key.PublicKey(), testMessage, append(signature, 0), nil), errorOf(Expand(key.PublicKey(), testMessage, signature, nil)),
		},
		"no public key": {errorOf(Expand(nil, testMessage, signature, nil))},
	} {
		for i, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("case %d: got %v, want an error with %q", i, err, want)
			}
		}
	}
}

// Were ML-DSA-44 to fall, its forger could sign any RankSign half, or none.
func TestTheMLDSAHalfAloneIsNotEnough(t *testing.T) {
	key := testKey("n16-q8", 1)
	p, public := key.Parameters(), key.PublicKey()
	digest := must(public.digest(bytes.NewReader(testMessage), nil))
	mldsaOver := func(rankSign []byte) []byte {
		signature := make([]byte, mldsa44.SignatureSize)
		if err := mldsa44.SignTo((*key.secrets).mldsa, slices.Concat(digest, rankSign), []byte(halfContext), false, signature); err != nil {
			t.Fatal(err)
		}
		return signature
	}
	good, bad := must(key.Sign(nil, testMessage, nil))[:p.SignatureSize()], make([]byte, p.SignatureSize())
	if err := Verify(public, testMessage, slices.Concat(good, mldsaOver(good)), nil); err != nil {
		t.Fatal(err)
	}
	for _, second := range [][]byte{mldsaOver(bad), mldsaOver(nil)} {
		wantRejected(t, "full", Verify(public, testMessage, slices.Concat(bad, second), nil))
		wantRejected(t, "compact", errorOf(Expand(public, testMessage, slices.Concat(bad[:p.CompactSignatureSize()], second), nil)))
	}
}
