package ranksign_test

import (
	"bytes"
	"crypto"
	"crypto/ed25519"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/ranksign/ranksign"
)

var message = []byte("a message")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func keyOf(set string, seed byte) *ranksign.PrivateKey {
	return must(ranksign.NewPrivateKey(must(ranksign.ParametersByName(set)), bytes.Repeat([]byte{seed}, ranksign.SeedSize)))
}

// paddedSet has padding bits in its public key and in both parts of a signature.
const paddedSet = "n9-q5-d3-t2-c1"

func forEachSet(t *testing.T, test func(t *testing.T, key *ranksign.PrivateKey)) {
	for _, p := range append(ranksign.PaperParameters(), must(ranksign.ParametersByName(paddedSet))) {
		t.Run(p.String(), func(t *testing.T) { test(t, keyOf(p.String(), 1)) })
	}
}

func TestPaperParameters(t *testing.T) {
	var got strings.Builder
	for _, p := range ranksign.PaperParameters() {
		fmt.Fprintln(&got, p, p.PublicKeySize(), p.SignatureSize(), p.CompactSignatureSize())
	}
	const want = `n16-q40 7200 676 376
n16-q8 1440 148 88
n16-q16 2880 280 160
n20-q8 3120 248 144
n27-q6 2700 148 73
n48-q4 9840 308 144
n50-q4 8820 286 139
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
	if must(ranksign.ParametersByName("N16-Q8-D2-T2-C2")) != ranksign.PaperParameters()[1] {
		t.Error("a long name gives another set than the short one")
	}
}

func TestEveryChangedBitIsRejected(t *testing.T) {
	forEachSet(t, func(t *testing.T, key *ranksign.PrivateKey) {
		signature := must(key.SignDeterministic(message, nil))
		if err := ranksign.Verify(key.PublicKey(), message, signature, nil); err != nil {
			t.Fatal(err)
		}
		for bit := range 8 * len(signature) {
			signature[bit/8] ^= 1 << (bit % 8)
			if err := ranksign.Verify(key.PublicKey(), message, signature, nil); !errors.Is(err, ranksign.ErrInvalidSignature) {
				t.Fatalf("bit %d: got %v", bit, err)
			}
			signature[bit/8] ^= 1 << (bit % 8)
		}
	})
}

func TestCompactSignatures(t *testing.T) {
	forEachSet(t, func(t *testing.T, key *ranksign.PrivateKey) {
		opts := &ranksign.Options{Context: "compact"}
		signature := must(key.SignDeterministic(message, opts))
		compact := must(ranksign.Compact(key.Parameters(), signature))
		if got := must(ranksign.ExpandReader(key.PublicKey(), bytes.NewReader(message), compact, opts)); !bytes.Equal(got, signature) {
			t.Errorf("expanded to %x, want %x", got, signature)
		}
		if _, err := ranksign.Expand(key.PublicKey(), message, compact, nil); !errors.Is(err, ranksign.ErrInvalidSignature) {
			t.Errorf("under another context: got %v", err)
		}
		compact[20] ^= 1
		if _, err := ranksign.Expand(key.PublicKey(), message, compact, opts); !errors.Is(err, ranksign.ErrInvalidSignature) {
			t.Errorf("with another support: got %v", err)
		}
	})
}

func TestWaysToSignAgree(t *testing.T) {
	key, long := keyOf("n16-q8", 1), bytes.Repeat(message, 10_000)
	zeros := func() io.Reader { return bytes.NewReader(make([]byte, 32)) }
	want := must(key.SignDeterministic(long, nil))
	for name, got := range map[string][]byte{
		"Sign":            must(key.Sign(iotest.OneByteReader(zeros()), long, crypto.Hash(0))),
		"SignMessage":     must(crypto.SignMessage(key, zeros(), long, &ranksign.Options{})),
		"SignReader":      must(key.SignReader(zeros(), iotest.HalfReader(bytes.NewReader(long)), nil)),
		"others' options": must(key.SignDeterministic(long, &ed25519.Options{})),
		"others' nil":     must(key.SignDeterministic(long, (*ed25519.Options)(nil))),
		"a nil *Options":  must(key.SignDeterministic(long, (*ranksign.Options)(nil))),
	} {
		if !bytes.Equal(got, want) {
			t.Errorf("%s gives another signature", name)
		}
	}
	if err := ranksign.VerifyReader(key.PublicKey(), iotest.DataErrReader(bytes.NewReader(long)), want, nil); err != nil {
		t.Error(err)
	}
	if bytes.Equal(must(key.Sign(nil, long, nil)), must(key.Sign(nil, long, nil))) {
		t.Error("two hedged signatures are the same")
	}
}

func TestKeysRoundTripAndAreImmutable(t *testing.T) {
	p := ranksign.PaperParameters()[1]
	key := must(ranksign.GenerateKey(p))
	seed, encoding := key.Bytes(), key.PublicKey().Bytes()
	again, parsed := must(ranksign.NewPrivateKey(p, seed)), must(ranksign.NewPublicKey(p, encoding))
	clear(seed)
	clear(encoding)
	if !key.Equal(again) || !parsed.Equal(key.Public()) || bytes.Equal(key.Bytes(), seed) || bytes.Equal(parsed.Bytes(), encoding) {
		t.Error("a key changed with its caller's bytes, or did not come back")
	}
	if other := must(ranksign.GenerateKey(p)); key.Equal(other) || parsed.Equal(other.Public()) || key.Equal(parsed) {
		t.Error("different keys are equal")
	}
	if keyOf("n16-q8", 1).Equal(keyOf("n20-q8", 1)) {
		t.Error("one seed gives equal keys of two sets")
	}
}

func TestPrintingShowsNoSecret(t *testing.T) {
	key := keyOf("n16-q8", 0xab)
	type holder struct {
		pointer *ranksign.PrivateKey
		value   ranksign.PrivateKey
	}
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%x", "%d", "%q"} {
		if got := fmt.Sprintf(verb+" "+verb, key, *key); got != "ranksign.PrivateKey(n16-q8) ranksign.PrivateKey(n16-q8)" {
			t.Errorf("%s prints %s", verb, got)
		}
		// Here fmt cannot call Format, and looks inside.
		got := fmt.Sprintf(verb, holder{key, *key})
		for _, seed := range []string{"171 171", "0xab, 0xab", "abababab", "\xab\xab", `\xab\xab`} {
			if strings.Contains(got, seed) {
				t.Errorf("%s prints the seed: %s", verb, got)
			}
		}
	}
}

func TestOneKeyFromManyGoroutines(t *testing.T) {
	key := keyOf("n16-q8", 1)
	want := must(key.SignDeterministic(message, nil))
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range 50 {
				signature := must(key.SignDeterministic(message, nil))
				expanded, err := ranksign.Expand(key.PublicKey(), message, signature[:key.Parameters().CompactSignatureSize()], nil)
				if err != nil || !bytes.Equal(signature, want) || !bytes.Equal(expanded, want) {
					t.Errorf("another signature, or %v", err)
				}
				if err := ranksign.Verify(key.PublicKey(), message, must(key.Sign(nil, message, nil)), nil); err != nil {
					t.Error(err)
				}
			}
		})
	}
	group.Wait()
}
