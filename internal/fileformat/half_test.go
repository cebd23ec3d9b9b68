package fileformat

import (
	"bytes"
	"testing"

	"github.com/ranksign/ranksign"
)

func TestRankSignHalfOfAKey(t *testing.T) {
	for _, kind := range []Kind{Pure, Hybrid} {
		key := testKey(kind, "n16-q8")
		half := must(key.RankSign())
		if !half.PublicKey().Equal(key.Public.RankSign) {
			t.Errorf("%s: the half is another key", kind)
		}
		if kind == Hybrid && bytes.Equal(half.Bytes(), key.Signer.Bytes()) {
			t.Error("the half has the hybrid seed")
		}
	}
}

func TestRankSignHalfOfASignature(t *testing.T) {
	for _, kind := range []Kind{Pure, Hybrid} {
		for _, form := range []Form{Full, Compact} {
			key := testKey(kind, "n16-q8")
			s := must(Sign(key.Public, key.Signer, testStatement, form))
			half := must(key.Public.RankSignHalf(s))
			if err := ranksign.Verify(key.Public.RankSign, half.Message, half.Signature, half.Options); err != nil {
				t.Errorf("%s, %s: %v", kind, form, err)
			}
			s.Bytes[len(s.Bytes)-1] ^= 1
			wantRejected(t, "a changed signature", errorOf(key.Public.RankSignHalf(s)))
		}
	}
}
