package textbook

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// This file converts to and from the bytes of docs/spec.md.

// FromPublicKey returns a key of package ranksign as a matrix.
func FromPublicKey(key *ranksign.PublicKey) (*PublicKey, error) {
	if key.Parameters() == nil {
		return nil, errorf("no public key")
	}
	p := ParametersOf(key.Parameters())
	k, err := p.Extension()
	if err != nil {
		return nil, err
	}
	a, rest := p.A(), p.Length()-p.A()
	block := k.VectorOf(unpackMatrix(k.Base(), key.Bytes(), a*rest, p.M())).Reshape(a, rest)
	return NewPublicKey(p, k.Identity(a).Beside(block))
}

// FromPrivateKey returns a key of package ranksign with its trapdoor in the open.
// It works on the seed in variable time.
func FromPrivateKey(key *ranksign.PrivateKey) (*PrivateKey, error) {
	if key.Parameters() == nil {
		return nil, errorf("no private key")
	}
	return DeriveKey(ParametersOf(key.Parameters()), key.Bytes())
}

// Standard undoes [FromPublicKey]. It fails unless the set has a byte format, the
// field has the default moduli, and H' starts with the identity.
func (pk *PublicKey) Standard() (*ranksign.PublicKey, error) {
	p, block, err := pk.format()
	if err != nil {
		return nil, err
	}
	return ranksign.NewPublicKey(p, pack(block.Entries().Coefficients()))
}

// format returns the set and the matrix that pk's bytes would stand for.
func (pk *PublicKey) format() (p *ranksign.Parameters, block field.ExtMatrix, err error) {
	if err := pk.params.CheckFormat(); err != nil {
		return nil, block, err
	}
	if p, err = ranksign.ParametersByName(pk.params.String()); err != nil {
		return nil, block, wrap(pkgerr.Cause(err))
	}
	if k, _ := pk.params.Extension(); !k.Equal(pk.matrix.Extension()) {
		return nil, block, errorf("the key has no bytes: its field does not have the format's moduli")
	}
	block, systematic := pk.rightBlock()
	if !systematic {
		return nil, block, errorf("the key has no bytes: H' does not start with the identity")
	}
	return p, block, nil
}

// rightBlock returns all but the first a columns of H', and whether those are the
// identity.
func (pk *PublicKey) rightBlock() (block field.ExtMatrix, systematic bool) {
	H, a := pk.matrix, pk.params.A()
	return H.Slice(0, a, a, H.Cols()), H.Slice(0, a, 0, a).Equal(H.Extension().Identity(a))
}

// isSystematic reports whether E has a basis of the form (I | B).
func isSystematic(E rank.Space) bool {
	r := E.Dim()
	return E.Basis().Coefficients().Slice(0, r, 0, r).Rank() == r
}

// EncodeSignature returns the bytes of a signature, for [ranksign.Verify]. It fails
// for a key that [PublicKey.Standard] refuses, and for a vector that does not have
// rank r or whose support has no basis (I | B).
func (pk *PublicKey) EncodeSignature(signature Signature) ([]byte, error) {
	if _, _, err := pk.format(); err != nil {
		return nil, err
	}
	e := signature.Error
	if err := pk.checkWeight(e); err != nil {
		return nil, err
	}
	E, r := rank.Support(e), pk.params.R()
	if !isSystematic(E) {
		return nil, errorf("the signature has no bytes: its support has no basis (I | B)")
	}
	// The first a elements are left out: the verifier computes them from s.
	B := E.Basis().Coefficients().Slice(0, r, r, pk.params.M())
	C, _ := E.Coordinates(e.Slice(pk.params.A(), e.Len()))
	return slices.Concat(signature.Salt[:], pack(B), pack(C)), nil
}

// DecodeSignature undoes [PublicKey.EncodeSignature]. It needs the message, since
// the bytes hold only part of e and the rest follows from H'e = s. It succeeds only
// if [ranksign.Verify] would; otherwise the error matches
// [ranksign.ErrInvalidSignature]. A compact signature must be expanded first.
func (pk *PublicKey) DecodeSignature(message, encoding []byte, opts *ranksign.Options) (Signature, error) {
	p, block, err := pk.format()
	if err != nil {
		return Signature{}, err
	}
	if len(encoding) != p.SignatureSize() {
		return Signature{}, invalid("it has %d bytes, but a full signature of %v has %d", len(encoding), p, p.SignatureSize())
	}
	salt := [SaltSize]byte(encoding)
	s, err := pk.Syndrome(message, salt, opts)
	if err != nil {
		return Signature{}, err
	}
	k, r := block.Extension(), p.R()
	B := unpackMatrix(k.Base(), encoding[SaltSize:], r, p.M()-r)
	C := unpackMatrix(k.Base(), encoding[p.CompactSignatureSize():], block.Cols(), r)
	tail := C.MulVector(k.VectorOf(k.Base().Identity(r).Beside(B)))
	signature := Signature{salt, s.Sub(block.MulVector(tail)).Concat(tail)}

	// This checks the rank, that e lies in the span of (I | B), and the padding.
	if again, err := pk.EncodeSignature(signature); err != nil || !bytes.Equal(again, encoding) {
		return Signature{}, invalid("it encodes no vector of rank %d whose syndrome is the hash of the message", r)
	}
	return signature, nil
}

func invalid(format string, args ...any) error {
	return errorf("%w: %s", ranksign.ErrInvalidSignature, fmt.Sprintf(format, args...))
}
