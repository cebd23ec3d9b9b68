package scheme

import (
	"crypto/sha3"
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// A PublicKey is the matrix H', whose left block is the identity. It is immutable.
type PublicKey struct {
	params *Parameters
	tr     [32]byte
	right  gf.Operator // the block beside the identity
}

// NewPublicKey parses an encoded public key.
func NewPublicKey(p *Parameters, encoding []byte) (*PublicKey, error) {
	if len(encoding) != p.PublicKeySize() {
		return nil, fmt.Errorf("the public key has %d bytes, but one of %s has %d", len(encoding), p, p.PublicKeySize())
	}
	v := p.verifiers.get(p, newVerifier)
	defer p.verifiers.put(v)
	if !v.right.Entries().Unpack(encoding) {
		return nil, errors.New("the public key has a padding bit set")
	}
	return newPublicKey(p, v.right, encoding), nil
}

func newPublicKey(p *Parameters, right *gf.ExtMatrix, encoding []byte) *PublicKey {
	pk := &PublicKey{params: p, right: right.Operator()}
	h := sha3.NewSHAKE256()
	h.Write([]byte("RankSign public key v1"))
	h.Write(p.tag[:])
	h.Write(encoding)
	h.Read(pk.tr[:])
	return pk
}

// Parameters returns the key's parameters.
func (pk *PublicKey) Parameters() *Parameters { return pk.params }

// Bytes returns the key's encoding, which the key does not keep: that would make
// it half as large again.
func (pk *PublicKey) Bytes() []byte {
	p := pk.params
	v := p.verifiers.get(p, newVerifier)
	defer p.verifiers.put(v)
	encoding := make([]byte, p.PublicKeySize())
	pk.right.CopyTo(v.right)
	v.right.Entries().Pack(encoding)
	return encoding
}

// Equal reports whether two keys have the same parameters and encoding, by the hash of both.
func (pk *PublicKey) Equal(other *PublicKey) bool { return pk.tr == other.tr }
