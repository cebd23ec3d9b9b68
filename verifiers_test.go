package ranksign_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
)

// A claim is all that a verifier is given.
type claim[Key any] struct {
	key                Key
	message, signature []byte
	opts               *ranksign.Options
}

// checkVerifier wants verify to accept a true claim, and to reject each change of it.
func checkVerifier[Key any](t *testing.T, name string, good claim[Key], other Key, verify func(claim[Key]) error) {
	t.Helper()
	if err := verify(good); err != nil {
		t.Errorf("%s: %v", name, err)
	}
	for what, c := range map[string]struct {
		claim[Key]
		cause string
	}{
		"another key":     {claim[Key]{other, good.message, good.signature, good.opts}, ""},
		"another message": {claim[Key]{good.key, good.message[1:], good.signature, good.opts}, ""},
		"another context": {claim[Key]{good.key, good.message, good.signature, &ranksign.Options{Context: "B"}}, ""},
		"no context":      {claim[Key]{good.key, good.message, good.signature, nil}, ""},
		"the context in the message": {
			claim[Key]{good.key, slices.Concat([]byte(good.opts.Context), good.message), good.signature, nil}, ""},
		"no signature": {claim[Key]{good.key, good.message, nil, good.opts}, "it has 0 bytes"},
		"a byte less":  {claim[Key]{good.key, good.message, good.signature[:len(good.signature)-1], good.opts}, "bytes, but"},
		"a byte more":  {claim[Key]{good.key, good.message, slices.Concat(good.signature, []byte{0}), good.opts}, "bytes, but"},
	} {
		if err := verify(c.claim); !errors.Is(err, ranksign.ErrInvalidSignature) || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s with %s: got %v", name, what, err)
		}
	}
}

func TestEveryPureVerifierRejects(t *testing.T) {
	type pure = claim[*ranksign.PublicKey]
	key, other, opts := keyOf("n16-q8", 1), keyOf("n16-q8", 2).PublicKey(), &ranksign.Options{Context: "A"}
	full := pure{key.PublicKey(), message, must(key.SignDeterministic(message, opts)), opts}
	compact := pure{full.key, message, must(ranksign.Compact(key.Parameters(), full.signature)), opts}
	checkVerifier(t, "Verify", full, other, func(c pure) error { return ranksign.Verify(c.key, c.message, c.signature, c.opts) })
	checkVerifier(t, "VerifyReader", full, other, func(c pure) error {
		return ranksign.VerifyReader(c.key, bytes.NewReader(c.message), c.signature, c.opts)
	})
	checkVerifier(t, "Expand", compact, other, func(c pure) error { return errorOf(ranksign.Expand(c.key, c.message, c.signature, c.opts)) })
	checkVerifier(t, "ExpandReader", compact, other, func(c pure) error {
		return errorOf(ranksign.ExpandReader(c.key, bytes.NewReader(c.message), c.signature, c.opts))
	})
}

// The hybrid's Verify and Expand call its readers.
func TestEveryHybridVerifierRejects(t *testing.T) {
	type both = claim[*hybrid.PublicKey]
	p, opts := must(ranksign.ParametersByName("n16-q8")), &ranksign.Options{Context: "A"}
	key, other := must(hybrid.NewPrivateKey(p, make([]byte, hybrid.SeedSize))), must(hybrid.GenerateKey(p)).PublicKey()
	full := both{key.PublicKey(), message, must(key.SignDeterministic(message, opts)), opts}
	compact := both{full.key, message, must(hybrid.Compact(p, full.signature)), opts}
	checkVerifier(t, "Verify", full, other, func(c both) error { return hybrid.Verify(c.key, c.message, c.signature, c.opts) })
	checkVerifier(t, "Expand", compact, other, func(c both) error { return errorOf(hybrid.Expand(c.key, c.message, c.signature, c.opts)) })
}
