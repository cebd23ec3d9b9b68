package engine

import (
	"bytes"
	"errors"
	"slices"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
	"github.com/ranksign/ranksign/internal/hybridhash"
	"github.com/ranksign/ranksign/internal/paramset"
)

// A forgery is a RankSign signature by a recovered key, and the library's verdict on it.
type forgery struct {
	Signature hexBytes `json:"signature"`
	RankSign  verdict  `json:"ranksign"`
	// Hybrid is the verdict on that signature joined to an overheard ML-DSA-44 half.
	Hybrid *verdict `json:"hybrid,omitempty"`
}

func (e *Engine) forge(r *request) (*forgery, error) {
	if e.broken == nil || e.broken.name != r.victimName() {
		result, err := e.attack(r, func(attackStep) {})
		if err != nil {
			return nil, err
		}
		if result.Failure != "" {
			return nil, errors.New("the attack " + result.Failure)
		}
	}
	if e.broken.hybrid != nil {
		return e.broken.forgeHybrid([]byte(r.Message))
	}
	return e.broken.forgeRankSign([]byte(r.Message), nil)
}

func (b *brokenKey) forgeRankSign(message []byte, opts *ranksign.Options) (*forgery, error) {
	signature, err := b.forger.Sign(paramset.SeededSource(uint64(b.name.seed), "forgery"), message, opts)
	if err != nil {
		return nil, err
	}
	encoding, err := b.key.EncodeSignature(signature)
	if err != nil {
		return nil, err
	}
	public, err := b.key.Standard()
	if err != nil {
		return nil, err
	}
	return &forgery{Signature: encoding, RankSign: verdictOf(ranksign.Verify(public, message, encoding, opts))}, nil
}

// forgeHybrid does the best that the RankSign half allows.
func (b *brokenKey) forgeHybrid(message []byte) (*forgery, error) {
	keyHash := hybridhash.Key(b.hybrid.Parameters(), b.hybrid.Bytes())
	digest, err := hybridhash.Digest(&keyHash, "", bytes.NewReader(message))
	if err != nil {
		return nil, err
	}
	f, err := b.forgeRankSign(digest, &ranksign.Options{Context: hybridhash.Context})
	if err != nil {
		return nil, err
	}
	whole := slices.Concat(f.Signature, b.overheard[len(f.Signature):])
	f.Hybrid = new(verdictOf(hybrid.Verify(b.hybrid, message, whole, nil)))
	return f, nil
}
