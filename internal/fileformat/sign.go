package fileformat

import (
	"crypto"
	"crypto/rand"
	"errors"
	"fmt"
	"unicode"
	"unicode/utf8"
)

// compactAttempts bounds the search for a signature whose compact form expands.
// The first does, except in toy sets, where attempts are cheap.
const compactAttempts = 64

// ErrNotCompactable is the error for a key whose compact signatures do not expand.
var ErrNotCompactable = errors.New("this key's compact signatures cannot be verified, as happens in tiny sets")

// Sign signs a statement with any signer for key, which is passed an
// [*ranksign.Options]. It returns only a signature that it has verified.
func Sign(key *PublicKey, signer crypto.Signer, statement Statement, form Form) (*Signature, error) {
	s := &Signature{Identity: key.Identity, Form: form, Statement: statement}
	if err := CheckComment(s.Comment); err != nil {
		return nil, err
	}
	if err := s.checkFields(); err != nil {
		return nil, err
	}
	for range compactAttempts {
		var err error
		if s.Bytes, err = signer.Sign(rand.Reader, s.message(), signingOptions); err != nil {
			return nil, err
		}
		if form == Compact {
			if s.Bytes, err = key.compact(s.Bytes); err != nil {
				return nil, err
			}
		}
		if err = key.Verify(s); err == nil {
			return s, nil
		}
		if form == Full {
			return nil, fmt.Errorf("the new signature does not verify: %w", err)
		}
	}
	return nil, ErrNotCompactable
}

// CheckComment returns an error unless comment is one line of plain text.
func CheckComment(comment string) error {
	if len(comment) > MaxTextSize {
		return fmt.Errorf("the comment has %d bytes, but at most %d are allowed", len(comment), MaxTextSize)
	}
	if !utf8.ValidString(comment) {
		return errors.New("the comment is not valid UTF-8")
	}
	for _, r := range comment {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control) {
			return fmt.Errorf("the comment has the control character %U, but must be one line of plain text", r)
		}
	}
	return nil
}
