package hybrid

import (
	"crypto/sha3"
	"io"

	"github.com/ranksign/ranksign"
)

// halfContext is the context under which both halves sign.
const halfContext = "RankSign hybrid v1"

const (
	rankSignSeedLabel = halfContext + " RankSign seed"
	mldsaSeedLabel    = halfContext + " ML-DSA-44 seed"
	publicKeyLabel    = halfContext + " public key"
)

const digestSize = 64

var halfOptions = &Options{Context: halfContext}

// derive fills out from input, apart for each label and each parameter set.
func derive(out []byte, label string, p *ranksign.Parameters, input []byte) {
	h := sha3.NewSHAKE256()
	writeShort(h, label)
	writeShort(h, p.String())
	h.Write(input)
	h.Read(out)
}

// writeShort writes a string of at most 255 bytes after its length.
func writeShort(h *sha3.SHAKE, s string) {
	h.Write([]byte{byte(len(s))})
	h.Write([]byte(s))
}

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
	h := sha3.NewSHAKE256()
	h.Write(k.hash[:])
	writeShort(h, opts.Context)
	if _, err := io.Copy(h, message); err != nil {
		return nil, errorf("reading the message: %w", err)
	}
	digest := make([]byte, digestSize)
	h.Read(digest)
	return digest, nil
}
