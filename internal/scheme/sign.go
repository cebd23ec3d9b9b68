package scheme

import (
	cryptorand "crypto/rand"
	"crypto/sha3"
	"fmt"
	"io"
)

// maxAttempts bounds the signing loop. Attempts fail most often for q = 2.
// Even there, the worst key in a sweep of 380 sets accepted one in forty, and at
// that rate 8192 failures in a row have a probability below 2^-256.
const maxAttempts = 8192

// A signer is the scratch of one call to Sign.
type signer struct {
	attempt *Attempt
	buffer  []byte
	seed    [32 + 32 + len(Digest{})]byte // nonce key, rnd and mu
}

func (s *signer) rnd() []byte { return s.seed[32:64] }

// Sign signs a digest. rnd is the first 32 bytes of rand; nil means crypto/rand.
func (sk *PrivateKey) Sign(rand io.Reader, mu *Digest) ([]byte, error) {
	p := sk.public.params
	s := p.signers.get(p, newSigner)
	defer p.signers.put(s)
	if rand == nil {
		rand = cryptorand.Reader
	}
	if _, err := io.ReadFull(rand, s.rnd()); err != nil {
		return nil, fmt.Errorf("reading the random source: %w", err)
	}
	return sk.sign(s, mu, nil)
}

func newSigner(p *Parameters) *signer {
	at := p.NewAttempt()
	return &signer{attempt: at, buffer: make([]byte, max(at.Syndrome.PackedSize(), SaltSize+at.Erasure.PackedSize()))}
}

// sign tells onReject, if it is not nil, of each rejected attempt.
func (sk *PrivateKey) sign(s *signer, mu *Digest, onReject func(Outcome)) ([]byte, error) {
	p, at := sk.public.params, s.attempt
	stream := sha3.NewSHAKE256()
	copy(s.seed[:32], sk.secret.nonceKey[:])
	copy(s.seed[64:], mu[:])
	stream.Write(s.seed[:])

	signature := make([]byte, p.signatureSize)
	salt, saltAndErasure := signature[:SaltSize], s.buffer[:SaltSize+at.Erasure.PackedSize()]
	for range maxAttempts {
		stream.Read(saltAndErasure)
		at.Erasure.Unpack(saltAndErasure[copy(salt, saltAndErasure):])
		hashToSyndrome(at.Syndrome, mu, salt, s.buffer)
		outcome := sk.Try(at)
		if outcome == Accepted {
			at.sent.Pack(at.decoder.B.Pack(signature[SaltSize:]))
			return signature, nil
		}
		if onReject != nil {
			onReject(outcome)
		}
	}
	return nil, fmt.Errorf("no signature in %d attempts: the key is not a working trapdoor", maxAttempts)
}
