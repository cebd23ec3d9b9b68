package hybrid

import (
	"bytes"
	"testing"
)

// fuzzKeys are of the default set, and of a tiny one that has padding bits.
func fuzzKeys() map[bool]*PrivateKey {
	return map[bool]*PrivateKey{false: testKey("n16-q8", 1), true: testKey("n4-q7-d2-t1-c1", 1)}
}

func FuzzPublicKey(f *testing.F) {
	keys, signatures := fuzzKeys(), map[bool][]byte{}
	for tiny, key := range keys {
		signatures[tiny] = must(key.SignDeterministic(testMessage, nil))
		f.Add(tiny, key.PublicKey().Bytes())
	}
	f.Fuzz(func(t *testing.T, tiny bool, encoding []byte) {
		public, err := NewPublicKey(keys[tiny].Parameters(), encoding)
		if err != nil {
			return
		}
		if !bytes.Equal(public.Bytes(), encoding) {
			t.Error("the key encodes to other bytes")
		}
		if err := Verify(public, testMessage, signatures[tiny], nil); (err == nil) != public.Equal(keys[tiny].Public()) {
			t.Errorf("only the signer's key may accept, but got %v", err)
		}
	})
}

// FuzzSignature tries its input as a full signature and as a compact one.
func FuzzSignature(f *testing.F) {
	keys, full, compact := fuzzKeys(), map[bool][]byte{}, map[bool][]byte{}
	for tiny, key := range keys {
		full[tiny] = must(key.SignDeterministic(testMessage, nil))
		compact[tiny] = must(Compact(key.Parameters(), full[tiny]))
		f.Add(tiny, full[tiny])
		f.Add(tiny, compact[tiny])
	}
	f.Fuzz(func(t *testing.T, tiny bool, signature []byte) {
		public := keys[tiny].PublicKey()
		if err := Verify(public, testMessage, signature, nil); !bytes.Equal(signature, full[tiny]) {
			wantRejected(t, "a changed signature", err)
		} else if err != nil {
			t.Error(err)
		}
		if expanded, err := Expand(public, testMessage, signature, nil); !bytes.Equal(signature, compact[tiny]) {
			wantRejected(t, "a changed compact signature", err)
		} else if !bytes.Equal(expanded, full[tiny]) {
			t.Errorf("it expands to other bytes: %v", err)
		}
		if short, err := Compact(public.Parameters(), signature); err == nil && len(short) != len(compact[tiny]) {
			t.Errorf("it compacts to %d bytes", len(short))
		}
	})
}
