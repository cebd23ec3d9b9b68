package hybrid

import (
	"bytes"
	"crypto"
	"crypto/sha3"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func testKey(set string, seed byte) *PrivateKey {
	return must(NewPrivateKey(must(ranksign.ParametersByName(set)), bytes.Repeat([]byte{seed}, SeedSize)))
}

var (
	testMessage = []byte("message")
	testOptions = &Options{Context: "context"}
)

func wantRejected(t *testing.T, what string, err error) {
	t.Helper()
	if !errors.Is(err, ErrInvalidSignature) {
		t.Errorf("%s: got %v, want a rejection", what, err)
	}
}

// TestSpecification follows docs/spec.md with none of this package's code.
func TestSpecification(t *testing.T) {
	shake := func(size int, parts ...string) []byte { return sha3.SumSHAKE256([]byte(strings.Join(parts, "")), size) }
	seed, p := strings.Repeat("\x01", 32), must(ranksign.ParametersByName("n16-q8"))
	rankSign := must(ranksign.NewPrivateKey(p, shake(32, "\x20RankSign hybrid v1 RankSign seed", "\x06n16-q8", seed)))
	mldsaPublic, mldsa := mldsa44.Scheme().DeriveKey(shake(32, "\x21RankSign hybrid v1 ML-DSA-44 seed", "\x06n16-q8", seed))
	publicKey := append(rankSign.PublicKey().Bytes(), must(mldsaPublic.MarshalBinary())...)
	keyHash := shake(64, "\x1dRankSign hybrid v1 public key", "\x06n16-q8", string(publicKey))
	digest := shake(64, string(keyHash), "\x07context", "message")
	first := must(rankSign.SignDeterministic(digest, &ranksign.Options{Context: "RankSign hybrid v1"}))
	second := make([]byte, 2420)
	if err := mldsa44.SignTo(mldsa.(*mldsa44.PrivateKey), append(digest, first...), []byte("RankSign hybrid v1"), false, second); err != nil {
		t.Fatal(err)
	}

	key := testKey("n16-q8", 1)
	if !bytes.Equal(key.PublicKey().Bytes(), publicKey) {
		t.Error("the public key differs")
	}
	if !bytes.Equal(must(key.SignDeterministic(testMessage, testOptions)), append(first, second...)) {
		t.Error("the signature differs")
	}
	const printed = "a5e032eef03c8615c5549c6d5b1a0c7280daeb5c5fe2f1eddcb902c2c85a5fcf"
	if got := hex.EncodeToString(shake(32, string(publicKey), string(first), string(second))); got != printed {
		t.Errorf("the specification's example hashes to %s, not %s", got, printed)
	}
}

func TestEverySet(t *testing.T) {
	for _, p := range ranksign.PaperParameters() {
		key := must(GenerateKey(p))
		public := must(NewPublicKey(p, key.PublicKey().Bytes()))
		signature := must(crypto.SignMessage(key, nil, testMessage, testOptions))
		compact := must(Compact(p, signature))
		if len(public.Bytes()) != PublicKeySize(p) || len(signature) != SignatureSize(p) || len(compact) != CompactSignatureSize(p) {
			t.Errorf("%s: the sizes are %d, %d and %d", p, len(public.Bytes()), len(signature), len(compact))
		}
		if err := VerifyReader(public, iotest.OneByteReader(bytes.NewReader(testMessage)), signature, testOptions); err != nil {
			t.Errorf("%s: %v", p, err)
		}
		if full, err := Expand(public, testMessage, compact, testOptions); !bytes.Equal(full, signature) {
			t.Errorf("%s: expanding gives another signature: %v", p, err)
		}
		wantRejected(t, "another message", Verify(public, nil, signature, testOptions))
		wantRejected(t, "another context", Verify(public, testMessage, signature, nil))
		wantRejected(t, "a byte moved to the context", Verify(public, testMessage[1:], signature, &Options{Context: "contextm"}))
		wantRejected(t, "the compact form", Verify(public, testMessage, compact, testOptions))
	}
}

func TestEveryByteCounts(t *testing.T) {
	key := testKey("n16-q8", 1)
	signature := must(key.SignDeterministic(testMessage, nil))
	compact := must(Compact(key.Parameters(), signature))
	for i := range signature {
		signature[i] ^= 1 << (i % 8)
		wantRejected(t, fmt.Sprint("byte ", i), Verify(key.PublicKey(), testMessage, signature, nil))
		signature[i] ^= 1 << (i % 8)
	}
	for _, i := range []int{0, 20, key.Parameters().CompactSignatureSize(), len(compact) - 1} {
		compact[i] ^= 1
		_, err := Expand(key.PublicKey(), testMessage, compact, nil)
		wantRejected(t, fmt.Sprint("compact byte ", i), err)
		compact[i] ^= 1
	}
}

func TestHalvesAreInseparable(t *testing.T) {
	key, other := testKey("n16-q8", 1), testKey("n16-q8", 2)
	p, public := key.Parameters(), key.PublicKey()
	halves := func(k *PrivateKey) ([]byte, []byte) {
		signature := must(k.Sign(nil, testMessage, nil))
		return signature[:p.SignatureSize()], signature[p.SignatureSize():]
	}
	rankSign, mldsa := halves(key)
	secondRankSign, secondMLDSA := halves(key)
	otherRankSign, otherMLDSA := halves(other)
	for what, signature := range map[string][]byte{
		"RankSign alone":              rankSign,
		"ML-DSA alone":                mldsa,
		"ML-DSA zeroed":               slices.Concat(rankSign, make([]byte, len(mldsa))),
		"RankSign zeroed":             slices.Concat(make([]byte, len(rankSign)), mldsa),
		"the halves reversed":         slices.Concat(mldsa, rankSign),
		"another signature's ML-DSA":  slices.Concat(rankSign, secondMLDSA),
		"another key's ML-DSA half":   slices.Concat(rankSign, otherMLDSA),
		"another key's RankSign half": slices.Concat(otherRankSign, mldsa),
	} {
		wantRejected(t, what, Verify(public, testMessage, signature, nil))
	}
	// Whoever has the RankSign key can make this half, and ML-DSA alone stops it.
	if err := Verify(public, testMessage, slices.Concat(secondRankSign, mldsa), nil); !errors.Is(err, errMLDSAHalf) {
		t.Errorf("a second RankSign half: got %v", err)
	}

	wantRejected(t, "RankSign as a pure signature", ranksign.Verify(public.RankSign(), testMessage, rankSign, nil))
	if mldsa44.Verify(public.mldsa, testMessage, nil, mldsa) {
		t.Error("the ML-DSA half verifies as a plain signature")
	}
	// Each half is bound to the other half's key.
	digest := must(public.digest(bytes.NewReader(testMessage), nil))
	newMLDSA, newRankSign := newPublicKey(public.rankSign, other.public.mldsa), newPublicKey(other.public.rankSign, public.mldsa)
	for _, mixed := range []*PublicKey{newMLDSA, newRankSign} {
		if bytes.Equal(digest, must(mixed.digest(bytes.NewReader(testMessage), nil))) {
			t.Error("the digest ignores one of the keys")
		}
		wantRejected(t, "a mixed key", Verify(mixed, testMessage, slices.Concat(rankSign, mldsa), nil))
	}
}

func TestSeedsAreSeparated(t *testing.T) {
	key := testKey("n16-q8", 1)
	if must(ranksign.NewPrivateKey(key.Parameters(), key.Bytes())).PublicKey().Equal(key.PublicKey().RankSign()) {
		t.Error("the RankSign half is the pure key of the same seed")
	}
	if testKey("n20-q8", 1).public.mldsa.Equal(key.public.mldsa) {
		t.Error("two sets share an ML-DSA key")
	}
}

func TestRandomness(t *testing.T) {
	key := testKey("n16-q8", 1)
	source := bytes.NewReader(make([]byte, 33))
	zeros := must(key.Sign(source, testMessage, nil))
	if !bytes.Equal(zeros, must(key.SignDeterministic(testMessage, nil))) || source.Len() != 1 {
		t.Errorf("32 zeros do not give the deterministic signature; %d bytes are left", source.Len())
	}
	hedged := must(key.Sign(nil, testMessage, nil))
	if tail := key.Parameters().SignatureSize(); bytes.Equal(hedged[tail:], zeros[tail:]) {
		t.Error("the randomness does not reach the ML-DSA half")
	}
}

func TestEqual(t *testing.T) {
	key := testKey("n16-q8", 1)
	if same := must(NewPrivateKey(key.Parameters(), key.Bytes())); !key.Equal(same) || !key.PublicKey().Equal(same.Public()) {
		t.Error("a key differs from that of its own seed")
	}
	for _, other := range []*PrivateKey{testKey("n16-q8", 2), testKey("n20-q8", 1), nil, {}} {
		if key.Equal(other) || other.Equal(key) || key.PublicKey().Equal(other.Public()) || other.PublicKey().Equal(key.Public()) {
			t.Errorf("%v equals %v", key, other)
		}
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestBadInput(t *testing.T) {
	key, broken := testKey("n16-q8", 1), iotest.ErrReader(errors.New("broken"))
	p, public, long := key.Parameters(), key.PublicKey(), &Options{Context: strings.Repeat("c", 256)}
	for want, errs := range map[string][]error{
		"no parameter set":      {errorOf(GenerateKey(nil)), errorOf(NewPublicKey(new(ranksign.Parameters), nil)), errorOf(Compact(nil, nil))},
		"no private key":        {errorOf((*PrivateKey)(nil).Sign(nil, nil, nil)), errorOf(new(PrivateKey).SignDeterministic(nil, nil))},
		"no public key":         {Verify(nil, nil, nil, nil), errorOf(Expand(new(PublicKey), nil, nil, nil))},
		"reader is nil":         {errorOf(key.SignReader(nil, nil, nil)), VerifyReader(public, nil, nil, nil)},
		"seed has 31 bytes":     {errorOf(NewPrivateKey(p, make([]byte, 31)))},
		"key has 1440 bytes":    {errorOf(NewPublicKey(p, public.RankSign().Bytes()))},
		"context has 256 bytes": {errorOf(key.Sign(nil, nil, long)), Verify(public, nil, nil, long)},
		"SHA-256 digest":        {errorOf(key.Sign(nil, nil, crypto.SHA256))},
		"random source: broken": {errorOf(key.Sign(broken, nil, nil))},
		"message: broken":       {errorOf(key.SignReader(nil, broken, nil)), errorOf(ExpandReader(public, broken, nil, nil))},
	} {
		for _, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) || errors.Is(err, ErrInvalidSignature) {
				t.Errorf("got %v, want an error with %q", err, want)
			}
		}
	}
	var none *PrivateKey
	if none.Bytes() != nil || none.PublicKey().Bytes() != nil || none.Parameters() != nil || SignatureSize(nil) != 0 {
		t.Error("a nil key or set has content")
	}
}

func TestPrintingShowsNoSecret(t *testing.T) {
	key := testKey("n16-q8", 0xa7)
	type holder struct {
		pointer *PrivateKey
		value   PrivateKey
		public  PublicKey
	}
	// The ML-DSA key holds its own seed, and its public key points into it.
	secrets := [][]byte{key.Bytes()[:4], (*key.secrets).mldsa.Seed()[:4]}
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%d", "%x"} {
		text := fmt.Sprintf(verb+verb+verb, key, *key, holder{key, *key, *key.public})
		for _, secret := range secrets {
			if shown := strings.Trim(strings.TrimPrefix(fmt.Sprintf(verb, secret), "[]byte"), "[]{}"); strings.Contains(text, shown) {
				t.Errorf("%s shows a secret", verb)
			}
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	key := testKey("n16-q8", 1)
	var group sync.WaitGroup
	for i := range 8 {
		group.Go(func() {
			message := []byte{byte(i)}
			if err := Verify(key.PublicKey(), message, must(key.Sign(nil, message, nil)), nil); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
}
