package fileformat

import (
	"bytes"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/hybridhash"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// RankSign returns the whole of a pure key, and half of a hybrid one. That half
// has a seed of its own, which does not give away the hybrid seed.
func (k *PrivateKey) RankSign() (*ranksign.PrivateKey, error) {
	p, seed := k.Public.RankSign.Parameters(), k.Signer.Bytes()
	if k.Public.Kind == Hybrid {
		half := hybridhash.RankSignSeed(p, seed)
		seed = half[:]
	}
	return ranksign.NewPrivateKey(p, seed)
}

// A Half is the RankSign signature in a file, as [ranksign.Verify] takes it.
type Half struct {
	Message   []byte
	Signature []byte // in full form
	Options   *ranksign.Options
}

// RankSignHalf is [PublicKey.Verify], and then returns what k.RankSign signed in s.
func (k *PublicKey) RankSignHalf(s *Signature) (*Half, error) {
	if err := k.Verify(s); err != nil {
		return nil, err
	}
	p := k.RankSign.Parameters()
	half := &Half{Message: s.message(), Options: signingOptions}
	if k.Kind == Hybrid {
		keyHash := hybridhash.Key(p, k.Bytes())
		half.Message, _ = hybridhash.Digest(&keyHash, signingOptions.Context, bytes.NewReader(half.Message)) // It reads memory.
		half.Options = &ranksign.Options{Context: hybridhash.Context}
	}
	// In a hybrid signature, the RankSign half comes first.
	if s.Form == Full {
		half.Signature = s.Bytes[:p.SignatureSize()]
		return half, nil
	}
	var err error
	half.Signature, err = ranksign.Expand(k.RankSign, half.Message, s.Bytes[:p.CompactSignatureSize()], half.Options)
	return half, pkgerr.Cause(err)
}
