package fileformat

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/internal/scheme"
)

// A PublicKey is what a public key file holds.
type PublicKey struct {
	Identity
	RankSign *ranksign.PublicKey // the whole of a pure key, and half of a hybrid one
	Hybrid   *hybrid.PublicKey   // nil for a pure key
}

var errWrongID = errors.New("the key does not match its own ID")

// ParsePublicKey parses a file of one public key.
func ParsePublicKey(file []byte) (*PublicKey, error) {
	body, _, err := TypePublicKey.unarmor(file)
	if err != nil {
		return nil, err
	}
	return parsePublicBody(body)
}

// ParsePublicKeys parses a file of one or more public keys. It returns all or none.
func ParsePublicKeys(file []byte) ([]*PublicKey, error) {
	blocks, err := TypePublicKey.blocksIn(file)
	if err != nil {
		return nil, err
	}
	// Whoever puts one key of a list into a comment means to stop trusting it.
	if i := slices.IndexFunc(blocks, func(b block) bool { return b.commented }); i >= 0 &&
		slices.ContainsFunc(blocks, func(b block) bool { return !b.commented }) {
		return nil, fmt.Errorf("the key at %s is in a comment, and another is not: delete it, or take it out of the comment", blocks[i].place(0))
	}
	keys, sets := make([]*PublicKey, len(blocks)), map[scheme.Shape]bool{}
	for i, b := range blocks {
		body, err := b.decode()
		if err == nil {
			keys[i], err = parsePublicBody(body)
		}
		if err != nil && len(blocks) > 1 {
			err = fmt.Errorf("key %d of %d: %w", i+1, len(blocks), err)
		}
		if err != nil {
			return nil, err
		}
		if sets[keys[i].Shape] = true; len(sets) > maxSetsInFile {
			return nil, fmt.Errorf("its keys are of more than %d parameter sets: split the file", maxSetsInFile)
		}
	}
	return keys, nil
}

func parsePublicBody(body []byte) (*PublicKey, error) {
	var encoding []byte
	id, err := splitIdentity(body, &encoding)
	if err != nil {
		return nil, damaged(TypePublicKey, err)
	}
	if id != identify(id.Kind, id.Shape, encoding) {
		return nil, damaged(TypePublicKey, errWrongID)
	}
	params, err := parametersOf(id.Shape)
	if err != nil {
		return nil, err
	}
	k := &PublicKey{Identity: id}
	if id.Kind == Pure {
		k.RankSign, err = ranksign.NewPublicKey(params, encoding)
	} else {
		k.Hybrid, err = hybrid.NewPublicKey(params, encoding)
		k.RankSign = k.Hybrid.RankSign()
	}
	if err != nil {
		return nil, damaged(TypePublicKey, pkgerr.Cause(err))
	}
	return k, nil
}

func damaged(t Type, cause error) error { return fmt.Errorf("the %s is damaged: %w", t, cause) }

// Bytes returns the key as its package encodes it.
func (k *PublicKey) Bytes() []byte {
	if k.Kind == Pure {
		return k.RankSign.Bytes()
	}
	return k.Hybrid.Bytes()
}

// Marshal returns the key's file.
func (k *PublicKey) Marshal() []byte { return TypePublicKey.armor(k.join(k.Bytes())) }

// Verify returns nil if k signed the fields of s. The caller must still compare
// the digest with the file's. The key alone decides what kind of signature counts.
func (k *PublicKey) Verify(s *Signature) error {
	if s.Identity != k.Identity {
		return fmt.Errorf("%w: it names the %s, but was checked with the %s", ranksign.ErrInvalidSignature, s.Identity, k.Identity)
	}
	var err error
	switch message := s.message(); {
	case k.Kind == Pure && s.Form == Full:
		err = ranksign.Verify(k.RankSign, message, s.Bytes, signingOptions)
	case k.Kind == Pure:
		_, err = ranksign.Expand(k.RankSign, message, s.Bytes, signingOptions)
	case s.Form == Full:
		err = hybrid.Verify(k.Hybrid, message, s.Bytes, signingOptions)
	default:
		_, err = hybrid.Expand(k.Hybrid, message, s.Bytes, signingOptions)
	}
	return pkgerr.Cause(err)
}

func (k *PublicKey) compact(signature []byte) ([]byte, error) {
	if k.Kind == Pure {
		return ranksign.Compact(k.RankSign.Parameters(), signature)
	}
	return hybrid.Compact(k.RankSign.Parameters(), signature)
}
