package sigfile

import "github.com/ranksign/ranksign/internal/keytext"

// MarshalText returns the text of the key's .pub file, which is also its JSON.
func (k PublicKey) MarshalText() ([]byte, error) {
	if k.isUnset() {
		return nil, nil
	}
	return k.key.Marshal(), nil
}

// UnmarshalText sets a zero PublicKey as [ParsePublicKey] would. So it refuses a
// pure key, whose text only [ParseKeyRing] takes.
func (k *PublicKey) UnmarshalText(text []byte) error {
	return keytext.Unmarshal(text, k, func(string) (*PublicKey, error) { return ParsePublicKey(text) })
}

// MarshalJSON fails, so that no secret is written by accident.
func (PrivateKey) MarshalJSON() ([]byte, error) { return nil, keytext.ErrPrivate }

// UnmarshalJSON fails, as [PrivateKey.MarshalJSON] does.
func (*PrivateKey) UnmarshalJSON([]byte) error { return keytext.ErrPrivate }
