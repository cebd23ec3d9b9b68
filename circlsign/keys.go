package circlsign

import (
	"crypto"
	"io"

	"github.com/cloudflare/circl/sign"
)

// anyPublicKey and anyPrivateKey are a key of package ranksign or of package hybrid.
type (
	anyPublicKey interface {
		Bytes() []byte
		Equal(crypto.PublicKey) bool
	}
	anyPrivateKey interface {
		crypto.Signer
		Bytes() []byte
		Equal(crypto.PrivateKey) bool
	}
)

type publicKey struct {
	scheme scheme
	key    anyPublicKey
}

func (k *publicKey) Scheme() sign.Scheme            { return k.scheme }
func (k *publicKey) MarshalBinary() ([]byte, error) { return k.key.Bytes(), nil }

func (k *publicKey) Equal(x crypto.PublicKey) bool {
	other, ok := x.(*publicKey)
	return ok && k.key.Equal(other.key)
}

type privateKey struct {
	key    anyPrivateKey
	public *publicKey
}

var (
	_ sign.Seeded          = (*privateKey)(nil)
	_ crypto.MessageSigner = (*privateKey)(nil)
)

func (k *privateKey) Scheme() sign.Scheme            { return k.public.scheme }
func (k *privateKey) Public() crypto.PublicKey       { return k.public }
func (k *privateKey) Seed() []byte                   { return k.key.Bytes() }
func (k *privateKey) MarshalBinary() ([]byte, error) { return k.Seed(), nil }

func (k *privateKey) Equal(x crypto.PrivateKey) bool {
	other, ok := x.(*privateKey)
	return ok && k.key.Equal(other.key)
}

func (k *privateKey) Sign(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.key.Sign(rand, message, opts)
}

func (k *privateKey) SignMessage(rand io.Reader, message []byte, opts crypto.SignerOpts) ([]byte, error) {
	return k.Sign(rand, message, opts)
}
