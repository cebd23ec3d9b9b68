package engine

import (
	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// A signed message has its signature in the three pieces of docs/spec.md.
type signed struct {
	PublicKey   hexBytes `json:"public_key"`
	Salt        hexBytes `json:"salt"`
	Support     hexBytes `json:"support"`
	Coordinates hexBytes `json:"coordinates"`

	Q        uint64       `json:"q"`
	Syndrome field.Vector `json:"syndrome"` // H'e
}

// A verdict is a verifier's answer.
type verdict struct {
	Valid  bool   `json:"valid"`
	Reason string `json:"reason,omitempty"`
}

func verdictOf(err error) verdict {
	if err != nil {
		return verdict{Reason: pkgerr.Cause(err).Error()}
	}
	return verdict{Valid: true}
}

// sign is deterministic, so that a shared address shows the same bytes, and they
// are the signature that the steps explain.
func sign(r *request) (*signed, error) {
	p, err := r.formatSet()
	if err != nil {
		return nil, err
	}
	key, err := ranksign.NewPrivateKey(p, paramset.KeySeed(uint64(r.Seed)))
	if err != nil {
		return nil, err
	}
	signature, err := key.SignDeterministic([]byte(r.Message), nil)
	if err != nil {
		return nil, err
	}
	public, err := textbook.FromPublicKey(key.PublicKey())
	if err != nil {
		return nil, err
	}
	decoded, err := public.DecodeSignature([]byte(r.Message), signature, nil)
	if err != nil {
		return nil, err
	}
	salt, compact := textbook.SaltSize, p.CompactSignatureSize()
	return &signed{
		key.PublicKey().Bytes(), signature[:salt], signature[salt:compact], signature[compact:],
		p.Q(), public.Matrix().MulVector(decoded.Error),
	}, nil
}

// A verification is a verdict, with the hash s of the message and the salt as received.
type verification struct {
	verdict
	Hash field.Vector `json:"hash"`
}

func verify(r *request) (*verification, error) {
	p, err := r.formatSet()
	if err != nil {
		return nil, err
	}
	key, err := ranksign.NewPublicKey(p, r.PublicKey)
	if err != nil {
		return nil, err
	}
	public, err := textbook.FromPublicKey(key)
	if err != nil {
		return nil, err
	}
	var salt [textbook.SaltSize]byte
	copy(salt[:], r.Signature)
	hash, err := public.Syndrome([]byte(r.Message), salt, nil)
	return &verification{verdictOf(ranksign.Verify(key, []byte(r.Message), r.Signature, nil)), hash}, err
}
