package ranksign_test

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

// fuzzKeys covers each way to pack scalars. In the first set, chance alone
// makes many inputs valid.
func fuzzKeys() (keys []*ranksign.PrivateKey) {
	for _, set := range []string{"n4-q1-d2-t1-c1", paddedSet, "n16-q8", "n27-q6", "n8-q13-d2-t1-c1"} {
		keys = append(keys, keyOf(set, 1))
	}
	return keys
}

// fuzzWithKeys seeds f with an encoding for each key, and fuzzes both the
// choice of key and the bytes.
func fuzzWithKeys(f *testing.F, seed func(*ranksign.PrivateKey) []byte, test func(*testing.T, *ranksign.PrivateKey, []byte)) {
	keys := fuzzKeys()
	for i, key := range keys {
		encoding := seed(key)
		f.Add(uint8(i), encoding)
		f.Add(uint8(i), encoding[1:])
		f.Add(uint8(i), make([]byte, len(encoding)))
		f.Add(uint8(i), bytes.Repeat([]byte{0xff}, len(encoding)))
	}
	f.Fuzz(func(t *testing.T, i uint8, data []byte) { test(t, keys[int(i)%len(keys)], data) })
}

func signatureBy(key *ranksign.PrivateKey) []byte { return must(key.SignDeterministic(message, nil)) }

func expectVerdict(t *testing.T, err error) {
	if err != nil && !errors.Is(err, ranksign.ErrInvalidSignature) {
		t.Fatalf("neither accepted nor rejected: %v", err)
	}
}

func FuzzPublicKey(f *testing.F) {
	encode := func(key *ranksign.PrivateKey) []byte { return key.PublicKey().Bytes() }
	fuzzWithKeys(f, encode, func(t *testing.T, key *ranksign.PrivateKey, data []byte) {
		p := key.Parameters()
		parsed, err := ranksign.NewPublicKey(p, data)
		if err != nil {
			return
		}
		// Bytes may keep the input, so encode the parsed matrix itself.
		encoding := must(must(textbook.FromPublicKey(parsed)).Standard()).Bytes()
		if !bytes.Equal(encoding, data) || !bytes.Equal(parsed.Bytes(), data) {
			t.Fatalf("encodes as %x", encoding)
		}
		signature := signatureBy(key)
		expectVerdict(t, ranksign.Verify(parsed, message, signature, nil))
		expectVerdict(t, errorOf(ranksign.Expand(parsed, message, signature[:p.CompactSignatureSize()], nil)))
	})
}

func FuzzSignature(f *testing.F) {
	fuzzWithKeys(f, signatureBy, func(t *testing.T, key *ranksign.PrivateKey, data []byte) {
		verdict := ranksign.Verify(key.PublicKey(), message, data, nil)
		expectVerdict(t, verdict)
		compact, err := ranksign.Compact(key.Parameters(), data)
		if err != nil && verdict == nil || !bytes.HasPrefix(data, compact) {
			t.Fatalf("compacts to %x, %v", compact, err)
		}
		if expanded, err := ranksign.Expand(key.PublicKey(), message, compact, nil); err == nil && bytes.Equal(expanded, data) != (verdict == nil) {
			t.Fatalf("Verify says %v, but it expands to %x", verdict, expanded)
		}
	})
}

func FuzzCompactSignature(f *testing.F) {
	compact := func(key *ranksign.PrivateKey) []byte {
		return must(ranksign.Compact(key.Parameters(), signatureBy(key)))
	}
	fuzzWithKeys(f, compact, func(t *testing.T, key *ranksign.PrivateKey, data []byte) {
		signature, err := ranksign.Expand(key.PublicKey(), message, data, nil)
		if expectVerdict(t, err); err != nil {
			return
		}
		if ranksign.Verify(key.PublicKey(), message, signature, nil) != nil || !bytes.Equal(must(ranksign.Compact(key.Parameters(), signature)), data) {
			t.Fatalf("expands to %x", signature)
		}
	})
}

func FuzzSetName(f *testing.F) {
	for _, name := range []string{"n16-q8", "N50-Q4", "n16-gf256", "n16-q8-d2-t2-c2", "n8-q2-d2-t1-c1", "n120-q40-d2-t12-c8", "n-4-q1-d2-t1-c1", ""} {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, name string) {
		shape, err := scheme.ParseShape(name)
		if err != nil {
			return
		}
		spelled := strings.Replace(strings.ToLower(name), fmt.Sprint("gf", shape.Set().Q), fmt.Sprint("q", shape.E), 1)
		if again, _ := scheme.ParseShape(shape.String()); again != shape || spelled != shape.String() && spelled != shape.LongName() {
			t.Fatalf("%v does not print as it was read", shape)
		}
		if shape.E*shape.M() > 200 {
			return // The search for a modulus would starve the fuzzer.
		}
		key := keyOf(name, 1)
		if err := ranksign.Verify(key.PublicKey(), message, signatureBy(key), nil); err != nil || fmt.Sprint(key.Parameters()) != shape.String() {
			t.Fatalf("%v does not work: %v", key.Parameters(), err)
		}
	})
}
