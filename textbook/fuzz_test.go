package textbook_test

import (
	"bytes"
	"testing"

	"github.com/ranksign/ranksign"
)

// FuzzDecodeSignature holds the two verifiers to one verdict.
func FuzzDecodeSignature(f *testing.F) {
	sk := keyOf("n4-q1-d2-t2-c1", 1)
	pk := sk.PublicKey()
	standard := must(pk.Standard())
	good := must(pk.EncodeSignature(must(sk.Sign(bytes.NewReader(make([]byte, 32)), message, nil))))
	f.Add(good)
	f.Add(good[1:])
	for bit := range 8 * len(good) {
		changed := bytes.Clone(good)
		changed[bit/8] ^= 1 << (bit % 8)
		f.Add(changed)
	}
	f.Fuzz(func(t *testing.T, encoding []byte) {
		_, got := pk.DecodeSignature(message, encoding, nil)
		if want := ranksign.Verify(standard, message, encoding, nil); (got == nil) != (want == nil) {
			t.Errorf("got %v, but package ranksign says %v", got, want)
		}
	})
}
