// Package attack breaks RankSign. The scheme has been broken since 2018, and
// [RecoverKey] lets anyone who has a public key sign as its owner does, for
// every parameter set. No pure RankSign signature shows who made it. Against a
// key of [github.com/ranksign/ranksign/hybrid] it recovers the RankSign half
// alone, which forges nothing while ML-DSA-44 holds.
//
// The functions see only the public key, and use only linear algebra. They
// take milliseconds for the paper's sets. For the largest custom sets they take
// seconds, or minutes for an odd q or without vector instructions, so do not let
// untrusted input choose the set. Nothing here runs in constant time.
//
// [DistinguishTextbook] and [RecoverTextbookKey] take a key of package [textbook]:
// one with any q, with or without random columns, whose matrix may be in any form
// and over any modulus. The method is explained in docs/break.md.
package attack

import (
	"context"
	"crypto"
	"errors"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// ErrNoTrapdoor is what the error of [RecoverKey] matches, with [errors.Is], if
// the attack ran and failed. That is its answer to a random code.
var ErrNoTrapdoor = cryptanalysis.ErrNoTrapdoor

// Distinguish reports whether k has the structure that key generation gives. It
// is false for a uniformly random key, which the paper assumes that nobody can
// tell from a real one, and for a nil or zero key.
//
// The smallest toy sets have so few keys that a random one can be a real one.
func Distinguish(k *ranksign.PublicKey) bool {
	key, err := textbook.FromPublicKey(k)
	return err == nil && DistinguishTextbook(key)
}

// DistinguishTextbook is [Distinguish] for a textbook key.
func DistinguishTextbook(k *textbook.PublicKey) bool {
	target, err := targetOf(k)
	return err == nil && target.Distinguish(context.Background(), nil) == nil
}

// RecoverKey returns a signer whose signatures [ranksign.Verify] accepts for k.
// It finds a trapdoor that works as well as the owner's, and not the seed.
//
// The signer takes the arguments of [ranksign.PrivateKey.Sign], is also a
// [crypto.MessageSigner], and is safe for concurrent use. Its Public method
// returns k.
func RecoverKey(k *ranksign.PublicKey) (crypto.Signer, error) {
	public, err := textbook.FromPublicKey(k)
	if err != nil {
		return nil, wrap(err)
	}
	key, err := RecoverTextbookKey(public)
	if err != nil {
		return nil, err
	}
	return &signer{key, k}, nil
}

// RecoverTextbookKey returns a private key for k. Its trapdoor is written in the
// field of k's matrix, and its F is the owner's times some element.
func RecoverTextbookKey(k *textbook.PublicKey) (*textbook.PrivateKey, error) {
	target, err := targetOf(k)
	if err != nil {
		return nil, wrap(err)
	}
	key, err := target.Recover(context.Background(), nil)
	return key, wrap(err)
}

func targetOf(k *textbook.PublicKey) (*cryptanalysis.Target, error) {
	if k == nil || k.Parameters() == (textbook.Parameters{}) {
		return nil, errors.New("no public key: get one from textbook.NewPublicKey or PrivateKey.PublicKey")
	}
	return cryptanalysis.NewTarget(k), nil
}

// wrap puts this package's name in place of any other's.
func wrap(err error) error { return pkgerr.Wrap("attack", pkgerr.Cause(err)) }
