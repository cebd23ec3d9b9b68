package hybrid

import (
	"bytes"
	"crypto"
	"io"
	"slices"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/scheme"
)

// Options are the options for signing and verifying. Nil means no context.
type Options = ranksign.Options

var _ crypto.MessageSigner = (*PrivateKey)(nil)

// Sign signs message, which is the whole message and not a hash of it.
//
// opts is nil, an [*Options], or other options that name no hash. If those embed
// or wrap an [Options], its context is used. If they hold any other field named
// Context that is set, and is not a [context.Context], Sign returns an error.
//
// Sign reads 32 bytes from rand, or from [crypto/rand] if rand is nil. They are
// mixed with the key and the message, so a poor source does not expose the key.
func (k *PrivateKey) Sign(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.SignReader(rand, bytes.NewReader(message), opts)
}

// SignMessage is [PrivateKey.Sign], for [crypto.MessageSigner].
func (k *PrivateKey) SignMessage(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.Sign(rand, message, opts)
}

// SignDeterministic is [PrivateKey.Sign] with 32 zero bytes in place of random
// ones, so that a key, a context and a message always give the same signature.
func (k *PrivateKey) SignDeterministic(message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.Sign(bytes.NewReader(make([]byte, 32)), message, opts)
}

// SignReader is [PrivateKey.Sign] for all that message yields, in constant
// memory. A rand that yields zeros gives the deterministic signature.
func (k *PrivateKey) SignReader(rand, message io.Reader, opts crypto.SignerOpts) ([]byte, error) {
	if k.isUnset() {
		return nil, errNoPrivateKey
	}
	context, err := scheme.ContextOf[Options](opts)
	if err != nil {
		return nil, errorf("%w", err)
	}
	digest, err := k.public.digest(message, &Options{Context: context})
	if err != nil {
		return nil, err
	}
	secrets := *k.secrets
	rankSign, err := secrets.rankSign.Sign(rand, digest, halfOptions)
	if err != nil {
		return nil, inRankSignHalf(err)
	}
	// ML-DSA needs no randomness of its own: its message holds RankSign's salt.
	var mldsa [mldsa44.SignatureSize]byte
	if err := mldsa44.SignTo(secrets.mldsa, slices.Concat(digest, rankSign), []byte(halfContext), false, mldsa[:]); err != nil {
		return nil, errorf("the ML-DSA-44 half: %w", err)
	}
	return slices.Concat(rankSign, mldsa[:]), nil
}
