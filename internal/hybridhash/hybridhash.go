// Package hybridhash has the hashes that tie the two halves of a hybrid key
// together. They stand apart from package hybrid so that the export of a RankSign
// half can follow them, though that package never shows a half's secrets.
package hybridhash

import (
	"crypto/sha3"
	"io"

	"github.com/ranksign/ranksign"
)

// Context is the context under which both halves sign.
const Context = "RankSign hybrid v1"

// Size is the size of a key's hash and of a digest in bytes.
const Size = 64

// RankSignSeed returns the seed of the RankSign half of a hybrid seed.
func RankSignSeed(p *ranksign.Parameters, seed []byte) (half [ranksign.SeedSize]byte) {
	derive(half[:], "RankSign seed", p, seed)
	return half
}

// MLDSASeed returns the seed of the ML-DSA-44 half of a hybrid seed.
func MLDSASeed(p *ranksign.Parameters, seed []byte) (half [32]byte) {
	derive(half[:], "ML-DSA-44 seed", p, seed)
	return half
}

// Key returns the hash of a set and of the encoding of both public keys.
func Key(p *ranksign.Parameters, encoding []byte) (hash [Size]byte) {
	derive(hash[:], "public key", p, encoding)
	return hash
}

// Digest returns what both halves sign: the hash of the key's hash, a context of
// at most 255 bytes, and all that message yields.
func Digest(key *[Size]byte, context string, message io.Reader) ([]byte, error) {
	h := sha3.NewSHAKE256()
	h.Write(key[:])
	writeShort(h, context)
	if _, err := io.Copy(h, message); err != nil {
		return nil, err
	}
	digest := make([]byte, Size)
	h.Read(digest)
	return digest, nil
}

// derive fills out from input, apart for each label and each parameter set.
func derive(out []byte, label string, p *ranksign.Parameters, input []byte) {
	h := sha3.NewSHAKE256()
	writeShort(h, Context+" "+label)
	writeShort(h, p.String())
	h.Write(input)
	h.Read(out)
}

// writeShort writes a string of at most 255 bytes after its length.
func writeShort(h *sha3.SHAKE, s string) {
	h.Write([]byte{byte(len(s))})
	h.Write([]byte(s))
}
