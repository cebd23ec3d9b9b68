package fileformat

import (
	"crypto"
	"crypto/rand"
	"fmt"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
	"github.com/ranksign/ranksign/internal/scheme"
)

// A PrivateKey is what a private key file holds, once it is unlocked.
type PrivateKey struct {
	Public *PublicKey
	Signer seededSigner
}

// A seededSigner is a private key of package ranksign or of package hybrid.
type seededSigner interface {
	crypto.Signer
	Bytes() []byte
}

// GenerateKey returns a new key, unless a key file may not name its set.
func GenerateKey(kind Kind, shape scheme.Shape) (*PrivateKey, error) {
	seed := make([]byte, ranksign.SeedSize)
	if _, err := rand.Read(seed); err != nil {
		return nil, err
	}
	return NewPrivateKey(kind, shape, seed)
}

// NewPrivateKey returns the key of a seed, unless a key file may not name its set.
func NewPrivateKey(kind Kind, shape scheme.Shape, seed []byte) (*PrivateKey, error) {
	params, err := parametersOf(shape)
	if err != nil {
		return nil, err
	}
	public := &PublicKey{Identity: Identity{Kind: kind}}
	k := &PrivateKey{Public: public}
	if kind == Pure {
		key, err := ranksign.NewPrivateKey(params, seed)
		if err != nil {
			return nil, err
		}
		k.Signer, public.RankSign = key, key.PublicKey()
	} else {
		key, err := hybrid.NewPrivateKey(params, seed)
		if err != nil {
			return nil, err
		}
		k.Signer, public.Hybrid, public.RankSign = key, key.PublicKey(), key.PublicKey().RankSign()
	}
	public.Identity = identify(kind, shape, public.Bytes())
	return k, nil
}

// Marshal returns the key's file without a passphrase.
func (k *PrivateKey) Marshal() []byte { return TypePrivateKey.armor(k.Public.join(k.Signer.Bytes())) }

// A PrivateKeyFile is a private key file that has been read but not unlocked.
type PrivateKeyFile struct {
	// Cost is the base-2 logarithm of scrypt's N, or 0 if there is no passphrase.
	Cost int
	body []byte
}

// ParsePrivateKey parses as much of a private key file as needs no passphrase.
func ParsePrivateKey(file []byte) (*PrivateKeyFile, error) {
	body, protected, err := TypePrivateKey.unarmor(file)
	if err != nil {
		return nil, err
	}
	f := &PrivateKeyFile{body: body}
	if protected {
		if f.Cost, err = costOf(body); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// IsProtected reports whether the key has a passphrase.
func (f *PrivateKeyFile) IsProtected() bool { return f.Cost != 0 }

// Unlock returns the key. It ignores the passphrase if the key has none.
func (f *PrivateKeyFile) Unlock(passphrase string) (*PrivateKey, error) {
	body := f.body
	if f.IsProtected() {
		inner, err := decrypt(body, passphrase)
		if err != nil {
			return nil, err
		}
		var protected bool
		if body, protected, err = TypePrivateKey.unarmor(inner); err != nil {
			return nil, fmt.Errorf("once decrypted: %w", err)
		} else if protected {
			return nil, fmt.Errorf("the %s is encrypted twice", TypePrivateKey)
		}
	}
	var seed []byte
	id, err := splitIdentity(body, &seed)
	if err == nil {
		err = checkSize("seed", seed, ranksign.SeedSize)
	}
	if err != nil {
		return nil, damaged(TypePrivateKey, err)
	}
	k, err := NewPrivateKey(id.Kind, id.Shape, seed)
	if err != nil {
		return nil, err
	}
	// Any seed makes some key, so only the ID can show that this one is intact.
	if k.Public.Identity != id {
		return nil, damaged(TypePrivateKey, errWrongID)
	}
	return k, nil
}
