package fileformat

import (
	"encoding/binary"
	"errors"
	"fmt"
	"time"

	"github.com/ranksign/ranksign"
)

// A Form says whether the RankSign signature is whole or must be expanded.
type Form string

// The forms of signature.
const (
	Full    Form = "full"
	Compact Form = "compact"
)

// MaxTextSize is the size of the longest name or comment in bytes.
const MaxTextSize = 4096

// MaxTime is the last second of the year 9999, where RFC 3339 ends.
const MaxTime = 253402300799

// A Statement is what a signer says of a file.
type Statement struct {
	Digest  Digest
	Name    string    // the base name, or empty for standard input
	Time    time.Time // kept to the second
	Comment string
}

// noTime is signed by a signer who gives no time.
var noTime = time.Unix(0, 0)

// GivenTime returns the statement's time, or the zero time if the signer gave none.
func (s Statement) GivenTime() time.Time {
	if s.Time.Equal(noTime) {
		return time.Time{}
	}
	return s.Time
}

// A Signature is what a signature file holds. All else in it is signed by
// Bytes, and means nothing until [PublicKey.Verify] has accepted it.
type Signature struct {
	Identity
	Form Form
	Statement
	Bytes []byte
}

var signingOptions = &ranksign.Options{Context: "RankSign signature file v1"}

// message returns what is signed: the file's body up to its last field.
func (s *Signature) message() []byte {
	seconds := binary.BigEndian.AppendUint64(nil, uint64(s.Time.Unix()))
	return s.join([]byte(s.Form), s.Digest[:], []byte(s.Name), seconds, []byte(s.Comment))
}

// Marshal returns the signature's file.
func (s *Signature) Marshal() []byte {
	return TypeSignature.armor(append(s.message(), joinFields(s.Bytes)...))
}

// ParseSignature parses a signature file. If the armour is sound but its
// content is not, the error matches [ranksign.ErrInvalidSignature].
func ParseSignature(file []byte) (*Signature, error) {
	body, _, err := TypeSignature.unarmor(file)
	if err != nil {
		return nil, err
	}
	s, err := splitSignature(body)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ranksign.ErrInvalidSignature, err)
	}
	return s, nil
}

func splitSignature(body []byte) (*Signature, error) {
	var form, digest, name, seconds, comment, signature []byte
	id, err := splitIdentity(body, &form, &digest, &name, &seconds, &comment, &signature)
	if err != nil {
		return nil, err
	}
	if err := checkSize("digest", digest, len(Digest{})); err != nil {
		return nil, err
	}
	if err := checkSize("time", seconds, 8); err != nil {
		return nil, err
	}
	// The cap keeps a huge time out of range, where it could wrap round into it.
	signed := time.Unix(int64(min(binary.BigEndian.Uint64(seconds), MaxTime+1)), 0).UTC()
	s := &Signature{id, Form(form), Statement{Digest(digest), string(name), signed, string(comment)}, signature}
	if err := s.checkFields(); err != nil {
		return nil, err
	}
	return s, checkSize("signature", signature, id.SignatureSize(s.Form))
}

// checkFields applies the rules that reading and writing share.
func (s *Signature) checkFields() error {
	switch {
	case s.Form != Full && s.Form != Compact:
		return fmt.Errorf("unknown form %.20q", s.Form)
	case s.Time.Unix() < 0 || s.Time.Unix() > MaxTime:
		return errors.New("the time is not in the years 1970 to 9999")
	case len(s.Name) > MaxTextSize || len(s.Comment) > MaxTextSize:
		return fmt.Errorf("the name or the comment has more than %d bytes", MaxTextSize)
	}
	return nil
}
