package fileformat

import (
	"bytes"
	"crypto"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/ranksign/ranksign/internal/pkgerr"
)

// compactAttempts bounds the search for a signature whose compact form expands.
// The first does, except in toy sets, where attempts are cheap.
const compactAttempts = 64

// ErrNotCompactable is the error for a key whose compact signatures do not expand.
var ErrNotCompactable = errors.New("this key's compact signatures cannot be verified, as happens in tiny sets")

// SignOptions are those of package sigfile, which documents them.
type SignOptions struct {
	Name, Comment          string
	Time                   time.Time
	Compact, Deterministic bool
}

// SignFile returns the signature file for all that content yields.
func SignFile(key *PublicKey, signer crypto.Signer, content io.Reader, o SignOptions) ([]byte, error) {
	digest, err := DigestOf(content)
	if err != nil {
		return nil, err
	}
	statement, form := Statement{digest, o.Name, o.Time, o.Comment}, Full
	if o.Compact {
		form = Compact
	}
	switch {
	case !o.Time.IsZero():
	case o.Deterministic:
		statement.Time = noTime
	default:
		statement.Time = time.Now()
	}
	if o.Deterministic {
		signer = &countingSigner{Signer: signer}
	}
	s, err := Sign(key, signer, statement, form)
	if err != nil {
		return nil, pkgerr.Cause(err)
	}
	return s.Marshal(), nil
}

// A countingSigner signs with the number of its earlier signatures in place of
// random bytes, so that a second attempt differs from the first.
type countingSigner struct {
	crypto.Signer
	count byte
}

func (s *countingSigner) Sign(_ io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	random := [32]byte{s.count}
	s.count++
	return s.Signer.Sign(bytes.NewReader(random[:]), message, opts)
}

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
