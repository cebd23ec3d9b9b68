package textbook_test

import (
	"bytes"
	"errors"
	"slices"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/vectors"
	"github.com/ranksign/ranksign/textbook"
)

func TestVectors(t *testing.T) {
	for _, v := range vectors.Load(t, "../testdata/vectors") {
		t.Run(v.Parameters, func(t *testing.T) {
			t.Parallel()
			p := must(textbook.ParametersByName(v.Parameters))
			sk := must(textbook.DeriveKey(p, v.Seed))
			if got := must(sk.PublicKey().Standard()).Bytes(); !bytes.Equal(got, v.PublicKey) {
				t.Errorf("public key %x", got)
			}
			pk := must(textbook.FromPublicKey(must(ranksign.NewPublicKey(must(ranksign.ParametersByName(v.Parameters)), v.PublicKey))))
			for _, c := range v.Valid {
				checkValid(t, sk, pk, c)
			}
			for _, c := range v.Invalid {
				_, err := pk.DecodeSignature(c.Message, c.Signature, &ranksign.Options{Context: string(c.Context)})
				if !errors.Is(err, ranksign.ErrInvalidSignature) {
					t.Errorf("%s: got %v, want a rejection", c.Why, err)
				}
			}
			if !testing.Short() && !bytes.Equal(accumulate(p), v.Accumulated) {
				t.Error("100 keys and signatures hash to another value")
			}
		})
	}
}

func checkValid(t *testing.T, sk *textbook.PrivateKey, pk *textbook.PublicKey, c vectors.Case) {
	opts := &ranksign.Options{Context: string(c.Context)}
	attempts := must(sk.Attempts(bytes.NewReader(c.Rnd), c.Message, opts))
	var outcomes []string
	for _, attempt := range attempts {
		outcomes = append(outcomes, attempt.Outcome.String())
	}
	if want := slices.Concat(c.Rejected, []string{"accepted"}); !slices.Equal(outcomes, want) {
		t.Errorf("outcomes %q, want %q", outcomes, want)
	}
	signature := attempts[len(attempts)-1].Signature
	if got := must(pk.EncodeSignature(signature)); !bytes.Equal(got, c.Signature) {
		t.Errorf("signature %x, want %x", got, c.Signature)
	}
	decoded := must(pk.DecodeSignature(c.Message, c.Signature, opts))
	if decoded.Salt != signature.Salt || !decoded.Error.Equal(signature.Error) {
		t.Error("the signature decodes to another")
	}
	if err := pk.Verify(c.Message, decoded, opts); err != nil {
		t.Error(err)
	}
}

func accumulate(p textbook.Parameters) []byte {
	return vectors.Accumulate(func(seed, rnd, message []byte) (publicKey, signature []byte) {
		sk := must(textbook.DeriveKey(p, seed))
		pk := sk.PublicKey()
		return must(pk.Standard()).Bytes(), must(pk.EncodeSignature(must(sk.Sign(bytes.NewReader(rnd), message, nil))))
	})
}
