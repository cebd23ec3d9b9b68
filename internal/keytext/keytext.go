// Package keytext holds the rules by which the packages that sign marshal their
// values. It does not import encoding/json, which their users may not want.
package keytext

import (
	"encoding"
	"encoding/base64"
	"errors"
	"strings"
)

var (
	// ErrPrivate is the error of marshalling a private key, and of unmarshalling one.
	ErrPrivate = errors.New("a private key has no JSON, lest it leak by accident: store its seed or its file")

	errInUse = errors.New("keys and parameter sets never change: unmarshal into a nil pointer or a zero value")
)

// Unmarshal is the body of an UnmarshalText, for a type whose zero value has the
// empty text. It changes only a zero value, since others may share any other.
func Unmarshal[T encoding.TextMarshaler](text []byte, into *T, parse func(string) (*T, error)) error {
	switch own, _ := (*into).MarshalText(); {
	case string(own) == string(text):
		return nil
	case len(own) > 0:
		return errInUse
	}
	parsed, err := parse(string(text))
	if err == nil {
		*into = *parsed
	}
	return err
}

// Join returns the text of a public key: the name of its set, a colon, and its
// bytes in base64. It is empty if there are none.
func Join(set string, key []byte) []byte {
	if key == nil {
		return nil
	}
	return base64.StdEncoding.AppendEncode([]byte(set+":"), key)
}

// Parse undoes [Join], with a package's constructors of sets and of keys.
func Parse[Set, Key any](text string, byName func(string) (*Set, error), newKey func(*Set, []byte) (*Key, error)) (*Key, error) {
	name, digits, ok := strings.Cut(text, ":")
	key, err := base64.StdEncoding.DecodeString(digits)
	if !ok || err != nil {
		return nil, errors.New("the text of a public key is the name of its set, a colon and base64")
	}
	set, err := byName(name)
	if err != nil {
		return nil, err
	}
	return newKey(set, key)
}
