package circlsign

import (
	"crypto/rand"

	"github.com/cloudflare/circl/sign"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
)

// A scheme is a value, so that equal schemes compare equal, as CIRCL's do.
type scheme struct {
	params   *ranksign.Parameters
	isHybrid bool
}

func (s scheme) Name() string {
	if s.isHybrid {
		return namePrefix + s.params.String() + hybridSuffix
	}
	return namePrefix + s.params.String()
}

func (s scheme) PublicKeySize() int {
	if s.isHybrid {
		return hybrid.PublicKeySize(s.params)
	}
	return s.params.PublicKeySize()
}

func (s scheme) SignatureSize() int {
	if s.isHybrid {
		return hybrid.SignatureSize(s.params)
	}
	return s.params.SignatureSize()
}

func (scheme) PrivateKeySize() int   { return ranksign.SeedSize }
func (scheme) SeedSize() int         { return ranksign.SeedSize }
func (scheme) SupportsContext() bool { return true }

func (s scheme) GenerateKey() (sign.PublicKey, sign.PrivateKey, error) {
	seed := make([]byte, s.SeedSize())
	if _, err := rand.Read(seed); err != nil {
		return nil, nil, err
	}
	pk, sk := s.DeriveKey(seed)
	return pk, sk, nil
}

func (s scheme) DeriveKey(seed []byte) (sign.PublicKey, sign.PrivateKey) {
	if len(seed) != s.SeedSize() {
		panic(sign.ErrSeedSize)
	}
	var key anyPrivateKey
	if s.isHybrid {
		key = must(hybrid.NewPrivateKey(s.params, seed))
	} else {
		key = must(ranksign.NewPrivateKey(s.params, seed))
	}
	public := &publicKey{s, key.Public().(anyPublicKey)}
	return public, &privateKey{key, public}
}

func (s scheme) UnmarshalBinaryPrivateKey(encoding []byte) (sign.PrivateKey, error) {
	if len(encoding) != s.PrivateKeySize() {
		return nil, sign.ErrPrivKeySize
	}
	_, sk := s.DeriveKey(encoding)
	return sk, nil
}

func (s scheme) UnmarshalBinaryPublicKey(encoding []byte) (sign.PublicKey, error) {
	var key anyPublicKey
	var err error
	switch {
	case len(encoding) != s.PublicKeySize():
		err = sign.ErrPubKeySize
	case s.isHybrid:
		key, err = hybrid.NewPublicKey(s.params, encoding)
	default:
		key, err = ranksign.NewPublicKey(s.params, encoding)
	}
	if err != nil {
		return nil, err
	}
	return &publicKey{s, key}, nil
}

func (s scheme) Sign(sk sign.PrivateKey, message []byte, opts *sign.SignatureOpts) []byte {
	k, ok := sk.(*privateKey)
	if !ok || k.public.scheme != s {
		panic(sign.ErrTypeMismatch)
	}
	options := optionsOf(opts)
	if len(options.Context) > ranksign.MaxContextSize {
		panic(sign.ErrContextTooLong)
	}
	return must(k.Sign(nil, message, options))
}

func (s scheme) Verify(pk sign.PublicKey, message, signature []byte, opts *sign.SignatureOpts) bool {
	k, ok := pk.(*publicKey)
	if !ok || k.scheme != s {
		panic(sign.ErrTypeMismatch)
	}
	if s.isHybrid {
		return hybrid.Verify(k.key.(*hybrid.PublicKey), message, signature, optionsOf(opts)) == nil
	}
	return ranksign.Verify(k.key.(*ranksign.PublicKey), message, signature, optionsOf(opts)) == nil
}

func optionsOf(opts *sign.SignatureOpts) *ranksign.Options {
	if opts == nil {
		return new(ranksign.Options)
	}
	return &ranksign.Options{Context: opts.Context}
}

// must is for calls whose input has been checked, in methods that return no error.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
