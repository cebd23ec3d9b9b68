package scheme

import (
	"crypto/sha3"
	"fmt"
	"io"

	"github.com/ranksign/ranksign/internal/gf"
)

// A Digest is mu, the hash of a public key, a context and a message.
type Digest [64]byte

// Digest returns the digest of a message.
func (pk *PublicKey) Digest(context string, message []byte) (Digest, error) {
	var mu Digest
	h := sha3.NewSHAKE256()
	if err := pk.startDigest(h, context); err != nil {
		return mu, err
	}
	h.Write(message)
	h.Read(mu[:])
	return mu, nil
}

// DigestReader returns the digest of all that message yields, in constant memory.
func (pk *PublicKey) DigestReader(context string, message io.Reader) (Digest, error) {
	var mu Digest
	h := sha3.NewSHAKE256()
	if err := pk.startDigest(h, context); err != nil {
		return mu, err
	}
	if _, err := io.Copy(h, message); err != nil {
		return mu, fmt.Errorf("reading the message: %w", err)
	}
	h.Read(mu[:])
	return mu, nil
}

func (pk *PublicKey) startDigest(h *sha3.SHAKE, context string) error {
	if len(context) > MaxContextSize {
		return fmt.Errorf("the context has %d bytes, but at most %d are allowed", len(context), MaxContextSize)
	}
	var header [len(pk.tr) + 2]byte
	copy(header[:], pk.tr[:])
	header[len(header)-1] = byte(len(context))
	h.Write(header[:])
	if context != "" {
		var text [MaxContextSize]byte // A conversion would allocate.
		h.Write(text[:copy(text[:], context)])
	}
	return nil
}

// hashToSyndrome sets s from a digest and a salt.
func hashToSyndrome(s *gf.Matrix, mu *Digest, salt, buffer []byte) {
	var input [len(mu) + SaltSize]byte
	copy(input[:], mu[:])
	copy(input[len(mu):], salt[:SaltSize])
	h := sha3.NewSHAKE128()
	h.Write(input[:])
	draw(s, h, buffer)
}

// draw fills m from a stream, through a buffer that is large enough.
func draw(m *gf.Matrix, stream *sha3.SHAKE, buffer []byte) {
	buffer = buffer[:m.PackedSize()]
	stream.Read(buffer)
	m.Unpack(buffer) // A draw ignores its padding bits.
}
