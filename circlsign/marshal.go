package circlsign

import (
	"encoding/base64"
	"errors"

	"github.com/ranksign/ranksign/internal/keytext"
)

// MarshalText returns the name that [ByName] takes.
func (s scheme) MarshalText() ([]byte, error) { return []byte(s.Name()), nil }

// MarshalText returns base64, which encoding/json reads into a []byte for the
// scheme's UnmarshalBinaryPublicKey.
func (k *publicKey) MarshalText() ([]byte, error) {
	return base64.StdEncoding.AppendEncode(nil, k.key.Bytes()), nil
}

func (*publicKey) UnmarshalText([]byte) error {
	return errors.New("a key never changes: unmarshal into a []byte, and give that to the scheme's UnmarshalBinaryPublicKey")
}

func (*privateKey) MarshalJSON() ([]byte, error) { return nil, keytext.ErrPrivate }
func (*privateKey) UnmarshalJSON([]byte) error   { return keytext.ErrPrivate }
