package ranksign_test

import (
	"context"
	"crypto"
	"crypto/ed25519"
	"log/slog"
	"testing"

	"github.com/cloudflare/circl/sign"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/circlsign"
	"github.com/ranksign/ranksign/hybrid"
)

type (
	embedding struct {
		ranksign.Options
		Trace string
	}
	wrapping struct{ crypto.SignerOpts }
	// holding keeps a value in a field that is neither embedded nor exported.
	holding[T any] struct {
		crypto.Hash
		held T
	}
	withContext[T any] struct {
		crypto.Hash
		Context T
	}
)

func hold[T any](held T) holding[T] { return holding[T]{held: held} }

func TestContextIsUsedOrRefusedByEverySigner(t *testing.T) {
	const refused = "refused"
	own, foreign := &ranksign.Options{Context: "A"}, &ed25519.Options{Context: "A"}
	loop := new(holding[crypto.SignerOpts])
	loop.held = loop
	cases := []struct {
		opts crypto.SignerOpts
		want string
	}{
		{&embedding{Options: *own}, "A"},
		{struct{ *ranksign.Options }{own}, "A"},
		{wrapping{own}, "A"},
		{&wrapping{wrapping{&embedding{Options: *own}}}, "A"},
		{hold(*own), "A"},
		{hold([]crypto.SignerOpts{own, new(ranksign.Options), own}), "A"},

		{foreign, refused},
		{struct{ *ed25519.Options }{foreign}, refused},
		{wrapping{foreign}, refused},
		{hold(foreign), refused},
		{hold(&sign.SignatureOpts{Context: "A"}), refused},
		{hold([]*ranksign.Options{own, {Context: "B"}}), refused},
		{withContext[[]byte]{Context: []byte("A")}, refused},
		{wrapping{crypto.SHA256}, refused},
		{wrapping{}, refused},
		{loop, refused},

		{new(embedding), ""},
		{struct{ *ranksign.Options }{}, ""},
		{struct{ *ed25519.Options }{new(ed25519.Options)}, ""},
		{wrapping{crypto.Hash(0)}, ""},
		{hold(slog.Default()), ""},
		{withContext[[]byte]{Context: []byte{}}, ""},
		{withContext[context.Context]{Context: t.Context()}, ""},
	}

	p, message := ranksign.PaperParameters()[1], []byte("message")
	pure, paired := must(ranksign.GenerateKey(p)), must(hybrid.GenerateKey(p))
	verifyPure := func(signature []byte, opts *ranksign.Options) error {
		return ranksign.Verify(pure.PublicKey(), message, signature, opts)
	}
	verifyHybrid := func(signature []byte, opts *ranksign.Options) error {
		return hybrid.Verify(paired.PublicKey(), message, signature, opts)
	}
	for name, key := range map[string]struct {
		crypto.Signer
		verify func([]byte, *ranksign.Options) error
	}{
		"ranksign":         {pure, verifyPure},
		"hybrid":           {paired, verifyHybrid},
		"attack":           {must(attack.RecoverKey(pure.PublicKey())), verifyPure},
		"circlsign pure":   {must(circlsign.Pure(p).UnmarshalBinaryPrivateKey(pure.Bytes())), verifyPure},
		"circlsign hybrid": {must(circlsign.Hybrid(p).UnmarshalBinaryPrivateKey(paired.Bytes())), verifyHybrid},
	} {
		for i, test := range cases {
			signature, err := key.Sign(nil, message, test.opts)
			if (err != nil) != (test.want == refused) {
				t.Errorf("%s, case %d (%T): got %v, want %q", name, i, test.opts, err, test.want)
			} else if err == nil && key.verify(signature, &ranksign.Options{Context: test.want}) != nil {
				t.Errorf("%s, case %d (%T): not signed under %q", name, i, test.opts, test.want)
			}
		}
	}
}
