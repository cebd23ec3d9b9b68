package hybrid

import (
	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/keytext"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// MarshalText returns the name of the key's set, a colon, and its Bytes in base64.
func (k PublicKey) MarshalText() ([]byte, error) {
	return keytext.Join(k.Parameters().String(), k.Bytes()), nil
}

// UnmarshalText sets a zero PublicKey from the result of [PublicKey.MarshalText].
// The text chooses the set: see [ranksign.ParametersByName] for what that can cost.
func (k *PublicKey) UnmarshalText(text []byte) error {
	return pkgerr.Wrap("hybrid", pkgerr.Cause(keytext.Unmarshal(text, k, func(text string) (*PublicKey, error) {
		return keytext.Parse(text, ranksign.ParametersByName, NewPublicKey)
	})))
}

// MarshalJSON fails, so that no secret is written by accident. Store Bytes instead.
func (PrivateKey) MarshalJSON() ([]byte, error) { return nil, errorf("%w", keytext.ErrPrivate) }

// UnmarshalJSON fails, as [PrivateKey.MarshalJSON] does.
func (*PrivateKey) UnmarshalJSON([]byte) error { return errorf("%w", keytext.ErrPrivate) }
