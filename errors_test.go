package ranksign_test

import (
	"crypto"
	"crypto/ed25519"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ranksign/ranksign"
)

func errorOf[T any](_ T, err error) error { return err }

func TestErrorsNameTheirCause(t *testing.T) {
	key := keyOf(paddedSet, 1)
	p, public := key.Parameters(), key.PublicKey()
	signature := must(key.SignDeterministic(message, nil))
	compact := must(ranksign.Compact(p, signature))
	setTopBit := func(b []byte, at int) []byte {
		b = append([]byte(nil), b...)
		b[at-1] |= 0x80
		return b
	}
	long := &ranksign.Options{Context: strings.Repeat("c", 256)}
	broken := iotest.ErrReader(errors.New("out of order"))

	for i, c := range []struct {
		err      error
		want     string
		rejected bool
	}{
		{errorOf(ranksign.ParametersByName("n17-q8-d2-t2-c2")), "multiple of d^2", false},
		{errorOf(ranksign.NewPrivateKey(p, make([]byte, 31))), "seed has 31 bytes", false},
		{errorOf(ranksign.NewPublicKey(p, nil)), "public key has 0 bytes", false},
		{errorOf(ranksign.NewPublicKey(p, append(public.Bytes(), 0))), "bytes, but one of", false},
		{errorOf(ranksign.NewPublicKey(p, setTopBit(public.Bytes(), p.PublicKeySize()))), "padding bit", false},
		{errorOf(key.Sign(nil, message, long)), "context has 256 bytes", false},
		{errorOf(key.SignReader(nil, broken, long)), "context has 256 bytes", false},
		{errorOf(key.Sign(nil, message, crypto.SHA256)), "SHA-256 digest", false},
		{errorOf(key.Sign(nil, message, &ed25519.Options{Context: "lost"})), "context in a *ed25519.Options", false},
		{errorOf(key.Sign(broken, message, nil)), "random source: out of order", false},
		{errorOf(key.Sign(strings.NewReader("short"), message, nil)), "random source: unexpected EOF", false},
		{errorOf(key.SignReader(nil, broken, nil)), "message: out of order", false},
		{errorOf(key.SignReader(nil, nil, nil)), "reader is nil", false},
		{ranksign.Verify(public, message, signature, long), "context has 256 bytes", false},
		{ranksign.VerifyReader(public, broken, signature, nil), "message: out of order", false},
		{ranksign.Verify(public, nil, signature, nil), "invalid signature", true},
		{ranksign.Verify(public, message, nil, nil), "it has 0 bytes", true},
		{ranksign.Verify(public, message, append(signature, 0), nil), fmt.Sprintf("has %d bytes", len(signature)+1), true},
		{ranksign.Verify(public, message, compact, nil), "must be expanded", true},
		{ranksign.Verify(public, message, setTopBit(signature, len(compact)), nil), "padding bit", true},
		{ranksign.Verify(public, message, setTopBit(signature, len(signature)), nil), "padding bit", true},
		{errorOf(ranksign.Compact(p, signature[1:])), "bytes", true},
		{errorOf(ranksign.Expand(public, message, signature, nil)), "size of a full signature", true},
		{errorOf(ranksign.Expand(public, message, setTopBit(compact, len(compact)), nil)), "padding bit", true},
		{errorOf(ranksign.Expand(public, message, compact, long)), "context has 256 bytes", false},
		{errorOf(ranksign.ExpandReader(public, broken, compact, nil)), "message: out of order", false},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) || errors.Is(c.err, ranksign.ErrInvalidSignature) != c.rejected {
			t.Errorf("case %d: got %v, want %q, as a rejection: %v", i, c.err, c.want, c.rejected)
		}
	}
}

func TestNilAndZeroValues(t *testing.T) {
	expect := func(want string, errs ...error) {
		t.Helper()
		for i, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("call %d: got %v, want %q", i, err, want)
			}
		}
	}
	good, reader := keyOf("n16-q8", 1), strings.NewReader("")
	for _, p := range []*ranksign.Parameters{nil, {}} {
		expect("no parameter set", errorOf(ranksign.GenerateKey(p)), errorOf(ranksign.NewPrivateKey(p, good.Bytes())),
			errorOf(ranksign.NewPublicKey(p, nil)), errorOf(ranksign.Compact(p, nil)))
		if p.String() != "" || p.PublicKeySize()+p.SignatureSize()+p.CompactSignatureSize() != 0 {
			t.Error("no set has a name or a size")
		}
	}
	for _, k := range []*ranksign.PrivateKey{nil, {}} {
		expect("no private key", errorOf(k.Sign(nil, nil, nil)), errorOf(k.SignMessage(nil, nil, nil)),
			errorOf(k.SignDeterministic(nil, nil)), errorOf(k.SignReader(nil, reader, nil)))
		if k.Bytes() != nil || k.PublicKey() != nil || k.Parameters() != nil || k.Equal(&ranksign.PrivateKey{}) || good.Equal(k) || good.PublicKey().Equal(k.Public()) {
			t.Error("no private key has contents")
		}
	}
	for _, k := range []*ranksign.PublicKey{nil, {}} {
		expect("no public key", ranksign.Verify(k, nil, nil, nil), ranksign.VerifyReader(k, reader, nil, nil),
			errorOf(ranksign.Expand(k, nil, nil, nil)), errorOf(ranksign.ExpandReader(k, reader, nil, nil)))
		if k.Bytes() != nil || k.Parameters() != nil || k.Equal(&ranksign.PublicKey{}) {
			t.Error("no public key has contents")
		}
	}
}
