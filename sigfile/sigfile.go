// Package sigfile signs and verifies files as the ranksign command does, with
// the same key files and signature files. It is for programs such as an updater,
// which checks a download against a public key that is built into it.
//
// RankSign is broken, so a key is refused unless it is hybrid, which makes it as
// strong as ML-DSA-44. [ParseOptions.AllowPure] lifts that, for study.
//
// Verifying is one call, which checks the signature and the content together.
// It shows that the key signed this content at some time. To tell this year's
// release from last year's, also compare the name or the comment in the
// [Statement] with the one that you expect.
//
// Long content is hashed on several cores. Its reader is then called from more
// than one goroutine, but never from two at once, nor after the call has returned.
//
// Keys come from "ranksign keygen". They are immutable and safe for concurrent
// use. Their text, and that of a signature, may have at most 1 MiB, and may be
// as mail, a comment, a JSON string or base64 has left it: see docs/spec.md.
package sigfile

import (
	"errors"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/fileformat"
)

var (
	// ErrInvalidSignature is what every rejection matches with [errors.Is]: a
	// forged or altered signature, other content, or an unknown key. Other errors
	// mean that nothing could be checked. It is [ranksign.ErrInvalidSignature].
	ErrInvalidSignature = ranksign.ErrInvalidSignature

	// ErrPureKey is the error for a pure RankSign key that was not asked for.
	ErrPureKey = errors.New("it is a pure RankSign key, whose signatures anyone can forge")

	// ErrWrongPassphrase is what the error matches if a private key has a
	// passphrase, and another one or none was given.
	ErrWrongPassphrase = fileformat.ErrWrongPassphrase

	errNoKey     = errors.New("there is no key: get one from ParsePublicKey, ParseKeyRing or ParsePrivateKey")
	errNoContent = errors.New("the content reader is nil")
)

// ParseOptions are the options for parsing keys. Nil is the same as the zero value.
type ParseOptions struct {
	// AllowPure accepts a pure RankSign key. Anyone who has such a public key can
	// forge its signatures, so it protects nothing.
	AllowPure bool
}

func (o *ParseOptions) check(key *fileformat.PublicKey) error {
	if key.Kind == fileformat.Pure && (o == nil || !o.AllowPure) {
		return ErrPureKey
	}
	return nil
}

// A PublicKey verifies files.
type PublicKey struct{ key *fileformat.PublicKey }

// ParsePublicKey parses the text of a .pub file that holds one hybrid key. For
// several keys, or a pure one, use [ParseKeyRing].
func ParsePublicKey(text []byte) (*PublicKey, error) {
	key, err := fileformat.ParsePublicKey(text)
	if err != nil {
		return nil, err
	}
	if err := new(ParseOptions).check(key); err != nil {
		return nil, err
	}
	return &PublicKey{key}, nil
}

func (k *PublicKey) isUnset() bool { return k == nil || k.key == nil }

// ID returns the key's ID in hexadecimal, as "ranksign inspect" prints it.
func (k *PublicKey) ID() string {
	if k.isUnset() {
		return ""
	}
	return k.key.ID.String()
}

// IsPure reports whether the key is RankSign alone, so that anyone can forge
// its signatures.
func (k *PublicKey) IsPure() bool { return !k.isUnset() && k.key.Kind == fileformat.Pure }

// A KeyRing is a list of keys, each of which is trusted on its own.
type KeyRing []*PublicKey

// ParseKeyRing parses a text that holds one or more public keys, such as several
// .pub files joined together. If one key is damaged or refused, it returns none.
func ParseKeyRing(text []byte, opts *ParseOptions) (KeyRing, error) {
	keys, err := fileformat.ParsePublicKeys(text)
	if err != nil {
		return nil, err
	}
	ring := make(KeyRing, len(keys))
	for i, key := range keys {
		if err := opts.check(key); err != nil {
			return nil, err
		}
		ring[i] = &PublicKey{key}
	}
	return ring, nil
}
