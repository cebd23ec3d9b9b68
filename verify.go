package ranksign

import (
	"io"

	"github.com/ranksign/ranksign/internal/scheme"
)

// Verify returns nil if signature is a valid full signature of message by k.
// Since RankSign is broken, that does not show who made it.
func Verify(k *PublicKey, message, signature []byte, opts *Options) error {
	mu, err := k.digest(message, opts)
	if err != nil {
		return err
	}
	return wrap(k.key.Verify(&mu, signature))
}

// VerifyReader is [Verify] for all that message yields, in constant memory.
func VerifyReader(k *PublicKey, message io.Reader, signature []byte, opts *Options) error {
	mu, err := k.digestReader(message, opts)
	if err != nil {
		return err
	}
	return wrap(k.key.Verify(&mu, signature))
}

// Compact returns the compact form of a full signature, about half its size.
// It checks the signature's length and padding, but cannot verify it.
func Compact(p *Parameters, signature []byte) ([]byte, error) {
	if p.isUnset() {
		return nil, errNoParameters
	}
	compact, err := p.set.Compact(signature)
	return compact, wrap(err)
}

// Expand returns the full signature of message by k whose compact form is
// compact. It succeeds only if that signature is valid, so it also verifies.
//
// Expand solves a linear system, and fails if that has several solutions. For a
// valid signature this is too rare to meet with the paper's sets, but a custom
// set with a tiny q or c close to n/d can meet it: check before you discard the
// full form.
func Expand(k *PublicKey, message, compact []byte, opts *Options) ([]byte, error) {
	mu, err := k.digest(message, opts)
	if err != nil {
		return nil, err
	}
	signature, err := k.key.Expand(&mu, compact)
	return signature, wrap(err)
}

// ExpandReader is [Expand] for all that message yields, in constant memory.
func ExpandReader(k *PublicKey, message io.Reader, compact []byte, opts *Options) ([]byte, error) {
	mu, err := k.digestReader(message, opts)
	if err != nil {
		return nil, err
	}
	signature, err := k.key.Expand(&mu, compact)
	return signature, wrap(err)
}

func (k *PublicKey) digest(message []byte, opts *Options) (scheme.Digest, error) {
	if k.isUnset() {
		return scheme.Digest{}, errNoPublicKey
	}
	mu, err := k.key.Digest(opts.context(), message)
	return mu, wrap(err)
}

func (k *PublicKey) digestReader(message io.Reader, opts *Options) (scheme.Digest, error) {
	if k.isUnset() {
		return scheme.Digest{}, errNoPublicKey
	}
	if message == nil {
		return scheme.Digest{}, errNoMessage
	}
	mu, err := k.key.DigestReader(opts.context(), message)
	return mu, wrap(err)
}

func (o *Options) context() string {
	if o == nil {
		return ""
	}
	return o.Context
}
