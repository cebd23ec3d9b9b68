package fileformat

import (
	"bytes"
	"testing"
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
