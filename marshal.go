package ranksign

import (
	"github.com/ranksign/ranksign/internal/keytext"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// The receivers that marshal are values, so that a copy marshals too.

// MarshalText returns the set's name, which is also its JSON.
func (p Parameters) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText sets a zero Parameters as [ParametersByName] would, and so is not
// for untrusted input either.
func (p *Parameters) UnmarshalText(name []byte) error {
	return wrap(pkgerr.Cause(keytext.Unmarshal(name, p, ParametersByName)))
}

// MarshalText returns the name of the key's set, a colon, and its Bytes in base64.
func (k PublicKey) MarshalText() ([]byte, error) {
	return keytext.Join(k.Parameters().String(), k.Bytes()), nil
}

// UnmarshalText sets a zero PublicKey from the result of [PublicKey.MarshalText].
// The text chooses the set: see [ParametersByName] for what that can cost.
func (k *PublicKey) UnmarshalText(text []byte) error {
	return wrap(pkgerr.Cause(keytext.Unmarshal(text, k, func(text string) (*PublicKey, error) {
		return keytext.Parse(text, ParametersByName, NewPublicKey)
	})))
}

// MarshalJSON fails, so that no secret is written by accident. Store Bytes instead.
func (PrivateKey) MarshalJSON() ([]byte, error) { return nil, wrap(keytext.ErrPrivate) }

// UnmarshalJSON fails, as [PrivateKey.MarshalJSON] does.
func (*PrivateKey) UnmarshalJSON([]byte) error { return wrap(keytext.ErrPrivate) }
