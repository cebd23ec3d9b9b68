package hybrid

import (
	"slices"
	"strings"
	"testing"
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
		"of this set has":   {errorOf(Compact(p, signature[1:])), errorOf(Compact(p, append(signature, 0))), Verify(key.PublicKey(), testMessage, append(signature, 0), nil)},
	} {
		for i, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("case %d: got %v, want an error with %q", i, err, want)
			}
		}
	}
}
