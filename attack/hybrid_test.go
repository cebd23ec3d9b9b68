package attack_test

import (
	"crypto/sha3"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/hybrid"
)

// hybridDigest is what both halves sign for an empty context, from docs/spec.md.
func hybridDigest(k *hybrid.PublicKey, message []byte) []byte {
	short := func(s string) []byte { return append([]byte{byte(len(s))}, s...) }
	keyHash := sha3.SumSHAKE256(slices.Concat(short("RankSign hybrid v1 public key"), short(k.Parameters().String()), k.Bytes()), 64)
	return sha3.SumSHAKE256(slices.Concat(keyHash, short(""), message), 64)
}

func TestForgedHalfFailsAgainstAHybridKey(t *testing.T) {
	owner := must(hybrid.NewPrivateKey(defaultSet(), make([]byte, hybrid.SeedSize)))
	public, signed := owner.PublicKey(), []byte("the owner signed this")
	mldsaHalf := must(owner.Sign(nil, signed, nil))[defaultSet().SignatureSize():]

	forger := must(attack.RecoverKey(public.RankSign()))
	options := &ranksign.Options{Context: "RankSign hybrid v1"}
	// Neither a new message, nor a second signature of one that was signed.
	for _, text := range [][]byte{message, signed} {
		digest := hybridDigest(public, text)
		half := must(forger.Sign(nil, digest, options))
		if err := ranksign.Verify(public.RankSign(), digest, half, options); err != nil {
			t.Fatal(err)
		}
		// The RankSign half is checked first, so an error that names the other shows that it passed.
		for _, rest := range [][]byte{mldsaHalf, make([]byte, len(mldsaHalf))} {
			err := hybrid.Verify(public, text, slices.Concat(half, rest), nil)
			if !errors.Is(err, hybrid.ErrInvalidSignature) || !strings.Contains(err.Error(), "ML-DSA-44 half") {
				t.Errorf("%q: %v", text, err)
			}
		}
		if err := hybrid.Verify(public, text, half, nil); !errors.Is(err, hybrid.ErrInvalidSignature) {
			t.Errorf("%q, with the forged half alone: %v", text, err)
		}
	}
}
