//go:build !race

// The race detector makes sync.Pool drop what it is given.

package ranksign_test

import (
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
)

// Their scratch is pooled, so all that they allocate is a part of the key.
func TestKeysTakeFewAllocations(t *testing.T) {
	forEachSet(t, func(t *testing.T, key *ranksign.PrivateKey) {
		p, seed, encoding := key.Parameters(), key.Bytes(), key.PublicKey().Bytes()
		if n := testing.AllocsPerRun(50, func() { must(ranksign.NewPrivateKey(p, seed)) }); n > 13 {
			t.Errorf("NewPrivateKey allocates %v times", n)
		}
		if n := testing.AllocsPerRun(50, func() { must(ranksign.NewPublicKey(p, encoding)) }); n > 3 {
			t.Errorf("NewPublicKey allocates %v times", n)
		}
	})
}

func TestAllocations(t *testing.T) {
	forEachSet(t, func(t *testing.T, key *ranksign.PrivateKey) {
		for _, opts := range []*ranksign.Options{nil, {Context: strings.Repeat("c", ranksign.MaxContextSize)}} {
			var signature []byte
			if n := testing.AllocsPerRun(50, func() { signature = must(key.Sign(nil, message, opts)) }); n != 1 {
				t.Errorf("Sign allocates %v times, want only its result", n)
			}
			for _, signed := range [][]byte{message, nil} {
				if n := testing.AllocsPerRun(50, func() { _ = ranksign.Verify(key.PublicKey(), signed, signature, opts) }); n != 0 {
					t.Errorf("Verify of %q allocates %v times", signed, n)
				}
			}
		}
	})
}
