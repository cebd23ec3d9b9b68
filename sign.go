package ranksign

import (
	"crypto"
	"io"

	"github.com/ranksign/ranksign/internal/scheme"
)

// MaxContextSize is the size of the longest [Options.Context] in bytes.
const MaxContextSize = scheme.MaxContextSize

// Options are the options for signing and verifying. Nil means no context.
type Options struct {
	// Context separates the uses of one key: a signature verifies only under
	// the context that it was made with.
	Context string
}

// HashFunc returns zero, for [crypto.SignerOpts]: RankSign signs whole messages.
func (*Options) HashFunc() crypto.Hash { return 0 }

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
	context, err := k.signingContext(opts)
	if err != nil {
		return nil, err
	}
	mu, err := k.public.digest(message, &Options{context})
	if err != nil {
		return nil, err
	}
	signature, err := k.key.Sign(rand, &mu)
	return signature, wrap(err)
}

// SignMessage is [PrivateKey.Sign], for [crypto.MessageSigner].
func (k *PrivateKey) SignMessage(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.Sign(rand, message, opts)
}

// SignDeterministic is [PrivateKey.Sign] with 32 zero bytes in place of random
// ones, so that a key, a context and a message always give the same signature.
func (k *PrivateKey) SignDeterministic(message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.Sign(zeros{}, message, opts)
}

type zeros struct{}

func (zeros) Read(b []byte) (int, error) {
	clear(b)
	return len(b), nil
}

// SignReader is [PrivateKey.Sign] for all that message yields, in constant
// memory. A rand that yields zeros gives the deterministic signature.
func (k *PrivateKey) SignReader(rand, message io.Reader, opts crypto.SignerOpts) ([]byte, error) {
	context, err := k.signingContext(opts)
	if err != nil {
		return nil, err
	}
	mu, err := k.public.digestReader(message, &Options{context})
	if err != nil {
		return nil, err
	}
	signature, err := k.key.Sign(rand, &mu)
	return signature, wrap(err)
}

func (k *PrivateKey) signingContext(opts crypto.SignerOpts) (string, error) {
	if k.isUnset() {
		return "", errNoPrivateKey
	}
	context, err := scheme.ContextOf[Options](opts)
	return context, wrap(err)
}
