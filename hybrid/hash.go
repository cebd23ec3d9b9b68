package hybrid

import (
	"io"

	"github.com/ranksign/ranksign/internal/hybridhash"
)

const halfContext = hybridhash.Context

var halfOptions = &Options{Context: halfContext}

// digest returns what both halves sign: the hash of both public keys, the
// context and all that message yields.
func (k *PublicKey) digest(message io.Reader, opts *Options) ([]byte, error) {
	if opts == nil {
		opts = new(Options)
	}
	switch {
	case k.isUnset():
		return nil, errNoPublicKey
	case message == nil:
		return nil, errNoMessage
	case len(opts.Context) > MaxContextSize:
		return nil, errorf("the context has %d bytes, but at most %d are allowed", len(opts.Context), MaxContextSize)
	}
	digest, err := hybridhash.Digest(&k.hash, opts.Context, message)
	if err != nil {
		return nil, errorf("reading the message: %w", err)
	}
	return digest, nil
}
