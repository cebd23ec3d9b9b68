package main

import (
	"crypto/ed25519"
	"crypto/sha3"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/hybrid"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// The peers, and the hybrid of ML-DSA-44 and the command's default set.
const (
	Hybrid  = "Hybrid"
	Ed25519 = "Ed25519"
	MLDSA44 = "ML-DSA-44"
)

// An Operation is what a case times.
type Operation string

// The operations. The last two are a set's hashing with none of its algebra.
const (
	Keygen      Operation = "keygen"
	Sign        Operation = "sign"
	Verify      Operation = "verify"
	ParseVerify Operation = "parse-verify"
	Expand      Operation = "expand"
	SignFloor   Operation = "sign-floor"
	VerifyFloor Operation = "verify-floor"
)

// A Case is one operation of one scheme.
type Case struct {
	Scheme    string
	Operation Operation
	// Run does the operation on input i, which may be any number from 0 up.
	Run func(i int) error
}

// inputCount is how many 32-byte seeds and messages the cases go round, so that
// retries count.
const inputCount = 256

type inputs [inputCount][32]byte

func (in *inputs) at(i int) []byte { return in[i%inputCount][:] }

// signAll returns a signature of each input.
func (in *inputs) signAll(sign func(message []byte) ([]byte, error)) (signatures [inputCount][]byte, err error) {
	for i := range signatures {
		if signatures[i], err = sign(in.at(i)); err != nil {
			break
		}
	}
	return signatures, err
}

// Cases returns the cases of the peers, of the hybrid and of the given sets.
func Cases(sets []*ranksign.Parameters) ([]Case, error) {
	in, source := new(inputs), rand.NewChaCha8([32]byte{})
	for i := range in {
		_, _ = source.Read(in[i][:]) // It never fails.
	}
	mldsa, err := mldsaCases(in)
	if err != nil {
		return nil, err
	}
	both, err := hybridCases(in)
	if err != nil {
		return nil, err
	}
	cases := slices.Concat(ed25519Cases(in), mldsa, both)
	for _, p := range sets {
		own, err := rankSignCases(p, in)
		if err != nil {
			return nil, err
		}
		cases = append(cases, own...)
	}
	return cases, nil
}

var errRejected = errors.New("a peer rejected its own signature")

func accepted(ok bool) error {
	if !ok {
		return errRejected
	}
	return nil
}

func errorOf[T any](_ T, err error) error { return err }

func ed25519Cases(in *inputs) []Case {
	key := ed25519.NewKeyFromSeed(in.at(0))
	public := key.Public().(ed25519.PublicKey)
	signatures, _ := in.signAll(func(message []byte) ([]byte, error) { return ed25519.Sign(key, message), nil })
	// Its Verify takes the encoded key, so it parses every time.
	verify := func(i int) error { return accepted(ed25519.Verify(public, in.at(i), signatures[i%inputCount])) }
	return []Case{
		{Ed25519, Keygen, func(i int) error { ed25519.NewKeyFromSeed(in.at(i)); return nil }},
		{Ed25519, Sign, func(i int) error { ed25519.Sign(key, in.at(i)); return nil }},
		{Ed25519, Verify, verify},
		{Ed25519, ParseVerify, verify},
	}
}

func mldsaCases(in *inputs) ([]Case, error) {
	public, key := mldsa44.NewKeyFromSeed(&in[0])
	sign := func(message []byte) ([]byte, error) {
		signature := make([]byte, mldsa44.SignatureSize)
		return signature, mldsa44.SignTo(key, message, nil, true, signature)
	}
	signatures, err := in.signAll(sign)
	verify := func(k *mldsa44.PublicKey, i int) error {
		return accepted(mldsa44.Verify(k, in.at(i), nil, signatures[i%inputCount]))
	}
	encoding := (*[mldsa44.PublicKeySize]byte)(public.Bytes())
	return []Case{
		{MLDSA44, Keygen, func(i int) error { mldsa44.NewKeyFromSeed(&in[i%inputCount]); return nil }},
		{MLDSA44, Sign, func(i int) error { return errorOf(sign(in.at(i))) }},
		{MLDSA44, Verify, func(i int) error { return verify(public, i) }},
		{MLDSA44, ParseVerify, func(i int) error {
			var parsed mldsa44.PublicKey
			parsed.Unpack(encoding)
			return verify(&parsed, i)
		}},
	}, err
}

func hybridCases(in *inputs) ([]Case, error) {
	p, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		return nil, err
	}
	key, err := hybrid.NewPrivateKey(p, in.at(0))
	if err != nil {
		return nil, err
	}
	public, encoding := key.PublicKey(), key.PublicKey().Bytes()
	signatures, err := in.signAll(func(message []byte) ([]byte, error) { return key.Sign(nil, message, nil) })
	if err != nil {
		return nil, err
	}
	var compact [inputCount][]byte
	for i := 0; i < inputCount && err == nil; i++ {
		compact[i], err = hybrid.Compact(p, signatures[i])
	}
	return []Case{
		{Hybrid, Keygen, func(i int) error { return errorOf(hybrid.NewPrivateKey(p, in.at(i))) }},
		{Hybrid, Sign, func(i int) error { return errorOf(key.Sign(nil, in.at(i), nil)) }},
		{Hybrid, Verify, func(i int) error { return hybrid.Verify(public, in.at(i), signatures[i%inputCount], nil) }},
		{Hybrid, ParseVerify, func(i int) error {
			parsed, err := hybrid.NewPublicKey(p, encoding)
			if err != nil {
				return err
			}
			return hybrid.Verify(parsed, in.at(i), signatures[i%inputCount], nil)
		}},
		{Hybrid, Expand, func(i int) error { return errorOf(hybrid.Expand(public, in.at(i), compact[i%inputCount], nil)) }},
	}, err
}

func rankSignCases(p *ranksign.Parameters, in *inputs) ([]Case, error) {
	name := p.String()
	shape, err := scheme.ParseShape(name)
	if err != nil {
		return nil, err
	}
	key, err := ranksign.NewPrivateKey(p, in.at(0))
	if err != nil {
		return nil, err
	}
	public, encoding := key.PublicKey(), key.PublicKey().Bytes()
	signatures, err := in.signAll(func(message []byte) ([]byte, error) { return key.Sign(nil, message, nil) })
	erasureSize, syndromeSize := gf.PackedSize(shape.E, shape.T*shape.M()), gf.PackedSize(shape.E, shape.A()*shape.M())
	buffer := make([]byte, 128+erasureSize+syndromeSize)
	hashToVerify := func() {
		shake(sha3.NewSHAKE256(), buffer[:32+2+32], buffer[:64])
		shake(sha3.NewSHAKE128(), buffer[:64+scheme.SaltSize], buffer[:syndromeSize])
	}
	return []Case{
		{name, Keygen, func(i int) error { return errorOf(ranksign.NewPrivateKey(p, in.at(i))) }},
		{name, Sign, func(i int) error { return errorOf(key.Sign(nil, in.at(i), nil)) }},
		{name, Verify, func(i int) error { return ranksign.Verify(public, in.at(i), signatures[i%inputCount], nil) }},
		{name, ParseVerify, func(i int) error {
			parsed, err := ranksign.NewPublicKey(p, encoding)
			if err != nil {
				return err
			}
			return ranksign.Verify(parsed, in.at(i), signatures[i%inputCount], nil)
		}},
		{name, Expand, func(i int) error {
			return errorOf(ranksign.Expand(public, in.at(i), signatures[i%inputCount][:p.CompactSignatureSize()], nil))
		}},
		{name, SignFloor, func(int) error {
			shake(sha3.NewSHAKE256(), buffer[:32+32+64], buffer[:scheme.SaltSize+erasureSize])
			hashToVerify()
			return nil
		}},
		{name, VerifyFloor, func(int) error { hashToVerify(); return nil }},
	}, err
}

func shake(h *sha3.SHAKE, input, output []byte) {
	h.Write(input)
	h.Read(output)
}
