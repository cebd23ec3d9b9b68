package ranksign

import (
	"bytes"
	"crypto"
	"crypto/rand"
	"crypto/subtle"
	"fmt"
	"io"

	"github.com/ranksign/ranksign/internal/scheme"
)

// SeedSize is the size of a private key's seed in bytes.
const SeedSize = scheme.SeedSize

// A PrivateKey signs messages.
type PrivateKey struct {
	// A pointer to a pointer, so that fmt cannot reach the seed even when it
	// prints a key in another type's unexported field, past Format.
	seed   **[SeedSize]byte
	key    *scheme.PrivateKey
	public *PublicKey
}

// A PublicKey verifies signatures.
type PublicKey struct {
	params *Parameters
	key    *scheme.PublicKey
}

// GenerateKey returns a new key, with a seed from [crypto/rand].
func GenerateKey(p *Parameters) (*PrivateKey, error) {
	var seed [SeedSize]byte
	if _, err := rand.Read(seed[:]); err != nil {
		return nil, wrap(err)
	}
	return NewPrivateKey(p, seed[:])
}

// NewPrivateKey returns the key of a seed of [SeedSize] uniformly random bytes.
func NewPrivateKey(p *Parameters, seed []byte) (*PrivateKey, error) {
	if p.isUnset() {
		return nil, errNoParameters
	}
	key, err := scheme.NewPrivateKey(p.set, seed)
	if err != nil {
		return nil, wrap(err)
	}
	return &PrivateKey{new(new([SeedSize]byte(seed))), key, &PublicKey{p.original(), key.PublicKey()}}, nil
}

// NewPublicKey parses the result of [PublicKey.Bytes].
func NewPublicKey(p *Parameters, encoding []byte) (*PublicKey, error) {
	if p.isUnset() {
		return nil, errNoParameters
	}
	key, err := scheme.NewPublicKey(p.set, encoding)
	if err != nil {
		return nil, wrap(err)
	}
	return &PublicKey{p.original(), key}, nil
}

func (k *PrivateKey) isUnset() bool { return k == nil || k.key == nil }

// Bytes returns a copy of the key's seed, which is secret.
func (k *PrivateKey) Bytes() []byte {
	if k.isUnset() {
		return nil
	}
	return bytes.Clone((*k.seed)[:])
}

// PublicKey returns the key that verifies k's signatures.
func (k *PrivateKey) PublicKey() *PublicKey {
	if k.isUnset() {
		return nil
	}
	return k.public
}

// Public returns [PrivateKey.PublicKey], for [crypto.Signer].
func (k *PrivateKey) Public() crypto.PublicKey { return k.PublicKey() }

// Parameters returns the key's parameter set.
func (k *PrivateKey) Parameters() *Parameters { return k.PublicKey().Parameters() }

// Equal reports whether x is a *PrivateKey with the same set and seed. It
// compares the seeds in constant time.
func (k *PrivateKey) Equal(x crypto.PrivateKey) bool {
	other, ok := x.(*PrivateKey)
	if !ok || k.isUnset() || other.isUnset() {
		return false
	}
	return k.Parameters() == other.Parameters() && subtle.ConstantTimeCompare((*k.seed)[:], (*other.seed)[:]) == 1
}

// Format implements [fmt.Formatter]. For every verb it prints the key's type
// and set, and no secret.
func (k PrivateKey) Format(f fmt.State, _ rune) {
	_, _ = io.WriteString(f, "ranksign.PrivateKey("+k.Parameters().String()+")")
}

func (k *PublicKey) isUnset() bool { return k == nil || k.key == nil }

// Bytes returns the key's encoding, which does not name its parameter set.
func (k *PublicKey) Bytes() []byte {
	if k.isUnset() {
		return nil
	}
	return k.key.Bytes()
}

// Parameters returns the key's parameter set.
func (k *PublicKey) Parameters() *Parameters {
	if k.isUnset() {
		return nil
	}
	return k.params
}

// Equal reports whether x is a *PublicKey with the same set and encoding.
func (k *PublicKey) Equal(x crypto.PublicKey) bool {
	other, ok := x.(*PublicKey)
	return ok && !k.isUnset() && !other.isUnset() && k.key.Equal(other.key)
}
