package hybrid

import (
	"bytes"
	"crypto"
	"crypto/rand"
	"crypto/subtle"
	"fmt"
	"io"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/hybridhash"
)

// A PrivateKey signs messages.
type PrivateKey struct {
	// A pointer to a pointer, so that fmt cannot reach the secrets even when it
	// prints a key in another type's unexported field, past Format.
	secrets **secrets
	public  *PublicKey
}

type secrets struct {
	seed     [SeedSize]byte
	rankSign *ranksign.PrivateKey
	mldsa    *mldsa44.PrivateKey
}

// A PublicKey verifies signatures.
type PublicKey struct {
	rankSign *ranksign.PublicKey
	mldsa    *mldsa44.PublicKey
	hash     [hybridhash.Size]byte // of the set and both keys
}

// GenerateKey returns a new key, with a seed from [crypto/rand].
func GenerateKey(p *ranksign.Parameters) (*PrivateKey, error) {
	var seed [SeedSize]byte
	if _, err := rand.Read(seed[:]); err != nil {
		return nil, errorf("%w", err)
	}
	return NewPrivateKey(p, seed[:])
}

// NewPrivateKey returns the key of a seed of [SeedSize] uniformly random bytes.
func NewPrivateKey(p *ranksign.Parameters, seed []byte) (*PrivateKey, error) {
	if isUnset(p) {
		return nil, errNoParameters
	}
	if len(seed) != SeedSize {
		return nil, errorf("the seed has %d bytes, but must have %d", len(seed), SeedSize)
	}
	rankSignSeed := hybridhash.RankSignSeed(p, seed)
	rankSign, err := ranksign.NewPrivateKey(p, rankSignSeed[:])
	if err != nil {
		return nil, inRankSignHalf(err)
	}
	mldsaSeed := hybridhash.MLDSASeed(p, seed)
	mldsaPublic, mldsa := mldsa44.NewKeyFromSeed(&mldsaSeed)
	return &PrivateKey{
		secrets: new(&secrets{[SeedSize]byte(seed), rankSign, mldsa}),
		public:  newPublicKey(rankSign.PublicKey(), mldsaPublic),
	}, nil
}

// NewPublicKey parses the result of [PublicKey.Bytes].
func NewPublicKey(p *ranksign.Parameters, encoding []byte) (*PublicKey, error) {
	if isUnset(p) {
		return nil, errNoParameters
	}
	if len(encoding) != PublicKeySize(p) {
		return nil, errorf("the public key has %d bytes, but one of %s has %d", len(encoding), p, PublicKeySize(p))
	}
	rankSign, err := ranksign.NewPublicKey(p, encoding[:p.PublicKeySize()])
	if err != nil {
		return nil, inRankSignHalf(err)
	}
	mldsa := new(mldsa44.PublicKey)
	mldsa.Unpack((*[mldsa44.PublicKeySize]byte)(encoding[p.PublicKeySize():]))
	return newPublicKey(rankSign, mldsa), nil
}

func newPublicKey(rankSign *ranksign.PublicKey, mldsa *mldsa44.PublicKey) *PublicKey {
	k := &PublicKey{rankSign: rankSign, mldsa: mldsa}
	k.hash = hybridhash.Key(k.Parameters(), k.Bytes())
	return k
}

func (k *PrivateKey) isUnset() bool { return k == nil || k.secrets == nil }

// Bytes returns a copy of the key's seed, which is secret.
func (k *PrivateKey) Bytes() []byte {
	if k.isUnset() {
		return nil
	}
	return bytes.Clone((*k.secrets).seed[:])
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

// Parameters returns the parameter set of the key's RankSign half.
func (k *PrivateKey) Parameters() *ranksign.Parameters { return k.PublicKey().Parameters() }

// Equal reports whether x is a *PrivateKey with the same set and seed. It
// compares the seeds in constant time.
func (k *PrivateKey) Equal(x crypto.PrivateKey) bool {
	other, ok := x.(*PrivateKey)
	return ok && !k.isUnset() && !other.isUnset() && k.Parameters() == other.Parameters() &&
		subtle.ConstantTimeCompare((*k.secrets).seed[:], (*other.secrets).seed[:]) == 1
}

// Format implements [fmt.Formatter]. For every verb it prints the key's type
// and set, and no secret.
func (k PrivateKey) Format(f fmt.State, _ rune) {
	_, _ = io.WriteString(f, "hybrid.PrivateKey("+k.Parameters().String()+")")
}

func (k *PublicKey) isUnset() bool { return k == nil || k.rankSign == nil }

// Bytes returns the RankSign key and then the ML-DSA-44 key. The encoding does
// not name its parameter set.
func (k *PublicKey) Bytes() []byte {
	if k.isUnset() {
		return nil
	}
	return append(k.rankSign.Bytes(), k.mldsa.Bytes()...)
}

// RankSign returns the key's RankSign half, for study. Anyone can forge that
// half's signatures, so never verify with it in place of k.
func (k *PublicKey) RankSign() *ranksign.PublicKey {
	if k.isUnset() {
		return nil
	}
	return k.rankSign
}

// Parameters returns the parameter set of the key's RankSign half.
func (k *PublicKey) Parameters() *ranksign.Parameters { return k.RankSign().Parameters() }

// Equal reports whether x is a *PublicKey with the same set and encoding.
func (k *PublicKey) Equal(x crypto.PublicKey) bool {
	other, ok := x.(*PublicKey)
	return ok && !k.isUnset() && !other.isUnset() && k.hash == other.hash
}
