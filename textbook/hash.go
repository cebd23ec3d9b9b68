package textbook

import (
	cryptorand "crypto/rand"
	"crypto/sha3"
	"io"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/paramset"
)

// This file has what the paper leaves open: the hash function, and where random
// choices come from. It follows docs/spec.md.

// SaltSize is the size of a signature's salt in bytes.
const SaltSize = 16

// Syndrome returns s, the hash of the key, the context, the message and a salt, as
// a vector of a elements. The options may be nil.
func (pk *PublicKey) Syndrome(message []byte, salt [SaltSize]byte, opts *ranksign.Options) (field.Vector, error) {
	mu, err := pk.digest(message, opts)
	if err != nil {
		return field.Vector{}, err
	}
	return pk.syndrome(mu, salt), nil
}

func (pk *PublicKey) syndrome(mu [64]byte, salt [SaltSize]byte) field.Vector {
	return drawVector(absorb(sha3.NewSHAKE128(), mu[:], salt[:]), pk.matrix.Extension(), pk.params.A())
}

func (pk *PublicKey) digest(message []byte, opts *ranksign.Options) (mu [64]byte, err error) {
	var context string
	if opts != nil {
		context = opts.Context
	}
	if len(context) > ranksign.MaxContextSize {
		return mu, errorf("the context has %d bytes, but at most %d are allowed", len(context), ranksign.MaxContextSize)
	}
	absorb(sha3.NewSHAKE256(), pk.hash[:], []byte{0, byte(len(context))}, []byte(context), message).Read(mu[:])
	return mu, nil
}

// hashMatrix hashes H', less the identity that it starts with, if it does.
func (pk *PublicKey) hashMatrix() (tr [32]byte) {
	block, systematic := pk.rightBlock()
	if !systematic {
		block = pk.matrix
	}
	tag := paramset.Set(pk.params).Tag()
	absorb(sha3.NewSHAKE256(), []byte("RankSign public key v1"), tag, pack(block.Entries().Coefficients())).Read(tr[:])
	return tr
}

func keyStream(p Parameters, seed []byte) *sha3.SHAKE {
	return absorb(sha3.NewSHAKE256(), []byte("RankSign keygen v1"), paramset.Set(p).Tag(), seed)
}

func (sk *PrivateKey) signingStream(rand io.Reader, mu [64]byte) (*sha3.SHAKE, error) {
	if rand == nil {
		rand = cryptorand.Reader
	}
	var rnd [32]byte
	if _, err := io.ReadFull(rand, rnd[:]); err != nil {
		return nil, errorf("reading the random source: %w", err)
	}
	return absorb(sha3.NewSHAKE256(), sk.nonceKey[:], rnd[:], mu[:]), nil
}

func absorb(stream *sha3.SHAKE, parts ...[]byte) *sha3.SHAKE {
	for _, part := range parts {
		stream.Write(part)
	}
	return stream
}

// drawMatrix draws uniform scalars. It reads the packing of as many as it lacks,
// and keeps those below q. If q is a power of two, that is all of them at once.
func drawMatrix(stream *sha3.SHAKE, f *field.Field, rows, cols int) field.Matrix {
	var kept []field.Scalar
	for lacking := rows * cols; lacking > 0; lacking = rows*cols - len(kept) {
		packed := make([]byte, packedSize(f, lacking))
		stream.Read(packed)
		for _, x := range unpack(f, packed, lacking) {
			if uint64(x) < f.Order() {
				kept = append(kept, x)
			}
		}
	}
	return matrixOf(f, rows, cols, kept)
}

func drawVector(stream *sha3.SHAKE, k *field.Extension, n int) field.Vector {
	return k.VectorOf(drawMatrix(stream, k.Base(), n, k.Degree()))
}
