package circlsign

import (
	"bytes"
	"crypto"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/cloudflare/circl/sign"
	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
)

var (
	testSeed    = bytes.Repeat([]byte{0xa7}, 32)
	testMessage = []byte("message")
)

// forEachScheme includes CIRCL's own ML-DSA-44, which shows that the tests ask
// for what CIRCL does.
func forEachScheme(t *testing.T, test func(*testing.T, sign.Scheme)) {
	schemes := []sign.Scheme{mldsa44.Scheme()}
	for _, p := range append(ranksign.PaperParameters(), must(ranksign.ParametersByName("n8-q2-d2-t1-c1"))) {
		schemes = append(schemes, Pure(p), Hybrid(p))
	}
	for _, s := range schemes {
		t.Run(s.Name(), func(t *testing.T) { test(t, s) })
	}
}

func TestKeys(t *testing.T) {
	forEachScheme(t, func(t *testing.T, s sign.Scheme) {
		pk, sk := s.DeriveKey(testSeed)
		otherPK, otherSK, err := s.GenerateKey()
		if err != nil {
			t.Fatal(err)
		}
		pkBytes, skBytes := must(pk.MarshalBinary()), must(sk.MarshalBinary())
		for claim, holds := range map[string]bool{
			"keys name their scheme":    pk.Scheme() == s && sk.Scheme() == s,
			"sizes are as stated":       len(pkBytes) == s.PublicKeySize() && len(skBytes) == s.PrivateKeySize(),
			"a public key round-trips":  pk.Equal(must(s.UnmarshalBinaryPublicKey(pkBytes))),
			"a private key round-trips": sk.Equal(must(s.UnmarshalBinaryPrivateKey(skBytes))),
			"Public is the public key":  pk.Equal(sk.Public()) && otherPK.Equal(otherSK.Public()),
			"other keys differ":         !pk.Equal(otherPK) && !sk.Equal(otherSK),
			"other types differ":        !pk.Equal(sk) && !sk.Equal(pk) && !pk.Equal(nil) && !sk.Equal(nil),
			"the seed is kept":          bytes.Equal(sk.(sign.Seeded).Seed(), testSeed),
		} {
			if !holds {
				t.Error("not true:", claim)
			}
		}
		if key, err := s.UnmarshalBinaryPublicKey(append(pkBytes, 0)); key != nil || !errors.Is(err, sign.ErrPubKeySize) {
			t.Errorf("a long public key: %v", err)
		}
		if key, err := s.UnmarshalBinaryPrivateKey(skBytes[1:]); key != nil || !errors.Is(err, sign.ErrPrivKeySize) {
			t.Errorf("a short private key: %v", err)
		}
	})
}

func TestSignatures(t *testing.T) {
	forEachScheme(t, func(t *testing.T, s sign.Scheme) {
		pk, sk := s.DeriveKey(testSeed)
		opts := &sign.SignatureOpts{Context: strings.Repeat("c", 255)}
		signature := s.Sign(sk, testMessage, opts)
		_, digestErr := sk.Sign(nil, make([]byte, 32), crypto.SHA256)
		for claim, holds := range map[string]bool{
			"the size is as stated":    len(signature) == s.SignatureSize(),
			"it verifies":              s.Verify(pk, testMessage, signature, opts),
			"the context counts":       s.SupportsContext() && !s.Verify(pk, testMessage, signature, nil),
			"the message counts":       !s.Verify(pk, nil, signature, opts),
			"the length is exact":      !s.Verify(pk, testMessage, append(signature, 0), opts) && !s.Verify(pk, testMessage, nil, opts),
			"a long context fails":     !s.Verify(pk, testMessage, signature, &sign.SignatureOpts{Context: opts.Context + "c"}),
			"nil is the empty context": s.Verify(pk, testMessage, s.Sign(sk, testMessage, nil), new(sign.SignatureOpts)),
			"it is a crypto.Signer":    s.Verify(pk, testMessage, must(crypto.SignMessage(sk, nil, testMessage, crypto.Hash(0))), nil),
			"a digest is refused":      digestErr != nil,
		} {
			if !holds {
				t.Error("not true:", claim)
			}
		}
	})
}

func wantPanic(t *testing.T, want error, f func()) {
	t.Helper()
	defer func() {
		t.Helper()
		if got, _ := recover().(error); !errors.Is(got, want) {
			t.Errorf("panicked with %v, want %v", got, want)
		}
	}()
	f()
}

func TestPanics(t *testing.T) {
	foreignPK, foreignSK := ByName("RankSign-n8-q3-d2-t1-c1").DeriveKey(testSeed)
	forEachScheme(t, func(t *testing.T, s sign.Scheme) {
		_, sk := s.DeriveKey(testSeed)
		wantPanic(t, sign.ErrSeedSize, func() { s.DeriveKey(testSeed[1:]) })
		wantPanic(t, sign.ErrContextTooLong, func() { s.Sign(sk, nil, &sign.SignatureOpts{Context: strings.Repeat("c", 256)}) })
		wantPanic(t, sign.ErrTypeMismatch, func() { s.Sign(nil, nil, nil) })
		wantPanic(t, sign.ErrTypeMismatch, func() { s.Sign(foreignSK, nil, nil) })
		wantPanic(t, sign.ErrTypeMismatch, func() { s.Verify(nil, nil, nil, nil) })
		wantPanic(t, sign.ErrTypeMismatch, func() { s.Verify(foreignPK, nil, nil, nil) })
	})
	wantPanic(t, sign.ErrTypeMismatch, func() { ByName("RankSign-n8-q3-d2-t1-c1-ML-DSA-44").Verify(foreignPK, nil, nil, nil) })
}

func TestNames(t *testing.T) {
	forEachScheme(t, func(t *testing.T, s sign.Scheme) {
		if _, ours := s.(scheme); (ByName(strings.ToUpper(s.Name())) == s) != ours {
			t.Errorf("ByName gives %v", ByName(s.Name()))
		}
	})
	for _, s := range []sign.Scheme{Pure(nil), Hybrid(new(ranksign.Parameters)), ByName(""), ByName("n16-q8"), ByName("RankSign--ML-DSA-44")} {
		if s != nil {
			t.Errorf("got %s, want nil", s.Name())
		}
	}
}

func TestBytesAreThoseOfTheOtherPackages(t *testing.T) {
	p, opts := must(ranksign.ParametersByName("n16-q8")), &ranksign.Options{Context: "c"}
	signWith := func(s sign.Scheme) []byte {
		_, sk := s.DeriveKey(testSeed)
		return s.Sign(sk, testMessage, &sign.SignatureOpts{Context: opts.Context})
	}
	if err := errors.Join(
		ranksign.Verify(must(ranksign.NewPrivateKey(p, testSeed)).PublicKey(), testMessage, signWith(Pure(p)), opts),
		hybrid.Verify(must(hybrid.NewPrivateKey(p, testSeed)).PublicKey(), testMessage, signWith(Hybrid(p)), opts),
	); err != nil {
		t.Error(err)
	}
}

func TestPaddedPublicKeyIsRefused(t *testing.T) {
	s := ByName("RankSign-n4-q1-d2-t1-c1") // a key of 36 bits
	if key, err := s.UnmarshalBinaryPublicKey([]byte{0, 0, 0, 0, 0x10}); key != nil || err == nil || errors.Is(err, sign.ErrPubKeySize) {
		t.Errorf("got %v, %v", key, err)
	}
}

func TestPrintingShowsNoSeed(t *testing.T) {
	for _, name := range []string{"RankSign-n16-q8", "RankSign-n16-q8-ML-DSA-44"} {
		_, sk := ByName(name).DeriveKey(testSeed)
		for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%d", "%x"} {
			if text := fmt.Sprintf(verb, sk); strings.Contains(text, "167 167 167") || strings.Contains(text, "a7a7a7") || strings.Contains(text, "0xa7, 0xa7") {
				t.Errorf("%s of %s shows the seed: %s", verb, name, text)
			}
		}
	}
}
