package textbook

import (
	"crypto/sha3"
	"errors"
	"io"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

// A Trapdoor is the secret key of Figure 2, step 1.
type Trapdoor struct {
	F field.Vector    // d elements: a basis of the space that H's entries span
	H field.ExtMatrix // a by n: an LRPC matrix whose formal matrix is invertible
	R field.ExtMatrix // a by c: the random columns
	A field.ExtMatrix // a by a, invertible
	P field.Matrix    // n + c by n + c, invertible, over GF(q)
}

// PublicMatrix returns H' = A (R | H) P, the public key of step 2.
func (t Trapdoor) PublicMatrix() field.ExtMatrix {
	return t.A.Mul(t.R.Beside(t.H)).MulScalars(t.P)
}

// drawTrapdoor is step 1, with two choices that docs/spec.md makes and that lose
// nothing. H is (F_0 I | ... | F_(d-1) I), since any other H is that one times a
// matrix of scalars, which P absorbs. A is the matrix that makes H' start with the
// identity, a form to which anyone could reduce it.
func drawTrapdoor(p Parameters, k *field.Extension, stream *sha3.SHAKE) Trapdoor {
	a, d := p.A(), p.D
	for {
		F := k.Vector(k.One()).Concat(drawVector(stream, k, d-1))
		R := drawVector(stream, k, a*p.C).Reshape(a, p.C)
		P := drawMatrix(stream, k.Base(), p.Length(), p.Length())

		// The second condition is that of the density theorem, in section 3.3.
		if P.Rank() < p.Length() || rank.Weight(F.Concat(F.Scale(F.At(1)))) != 2*d-1 {
			continue
		}
		H := k.ZeroMatrix(a, 0)
		for _, Fi := range F.Elements() {
			H = H.Beside(k.Identity(a).Scale(Fi))
		}
		M := R.Beside(H).MulScalars(P)
		if A, err := M.Slice(0, a, 0, a).Inverse(); err == nil {
			return Trapdoor{F: F, H: H, R: R, A: A, P: P}
		}
	}
}

// A Signature is a vector of rank r, and the salt that was hashed with the message.
type Signature struct {
	Salt  [SaltSize]byte
	Error field.Vector // e, of n + c elements
}

// Sign signs a message. It reads 32 bytes from rand, or from crypto/rand if rand is
// nil; the same bytes give the same signature. The options may be nil.
func (sk *PrivateKey) Sign(rand io.Reader, message []byte, opts *ranksign.Options) (Signature, error) {
	attempts, err := sk.Attempts(rand, message, opts)
	if err != nil {
		return Signature{}, err
	}
	return attempts[len(attempts)-1].Signature, nil
}

// maxAttempts is far more than any working key needs, even for q = 2.
const maxAttempts = 8192

// Attempts is [PrivateKey.Sign] with its work shown: step 3. It returns every
// attempt in order. The last is accepted, and holds the signature.
func (sk *PrivateKey) Attempts(rand io.Reader, message []byte, opts *ranksign.Options) ([]Attempt, error) {
	pk := sk.public
	mu, err := pk.digest(message, opts)
	if err != nil {
		return nil, err
	}
	stream, err := sk.signingStream(rand, mu)
	if err != nil {
		return nil, err
	}
	var attempts []Attempt
	for range maxAttempts {
		// a) Pick a salt, and t elements to span the erasure space.
		var salt [SaltSize]byte
		stream.Read(salt[:])
		T := drawVector(stream, pk.matrix.Extension(), pk.params.T)

		// b) Hash to a syndrome. c) Decode it. d) Return to a) if that fails.
		attempt := sk.Try(pk.syndrome(mu, salt), T)
		attempt.Salt = salt
		if attempts = append(attempts, attempt); attempt.Outcome == Accepted {
			return attempts, nil
		}
	}
	return nil, errorf("no signature in %d attempts: the key is not a working trapdoor", maxAttempts)
}

// An Attempt is one pass through step 3, with all that it computed.
type Attempt struct {
	Outcome Outcome

	Syndrome field.Vector // s
	Erasure  field.Vector // the t elements that span T; the first c are called tau
	Unmasked field.Vector // s' = A^-1 s - R tau

	S  rank.Space // the span of s' and of FT
	E  rank.Space // the intersection of the spaces S/F_i
	FE rank.Space // the product of F and E

	// Solution is the x in E^n with Hx = s', and the signature's Error is
	// P^-1 (tau, x). Both are set if the outcome is Accepted or RejectedRank.
	Solution field.Vector
	Signature
}

// Try is steps 3c and 3d: it looks for an e of rank r with H'e = s, whose support
// includes the elements of T. It leaves the attempt's salt zero. It panics unless s
// has a elements and T has t, all in the key's field.
func (sk *PrivateKey) Try(s, T field.Vector) Attempt {
	p := sk.public.params
	if s.Len() != p.A() || T.Len() != p.T {
		panic(errorf("s and T have %d and %d elements, but %v needs %d and %d", s.Len(), T.Len(), p, p.A(), p.T))
	}
	tau := T.Slice(0, p.C)
	sPrime := sk.inverseA.MulVector(s).Sub(sk.trapdoor.R.MulVector(tau))

	found, err := sk.code.DecodeErasures(sPrime, p.R(), rank.Support(T)) // Algorithm 1
	attempt := Attempt{Syndrome: s, Erasure: T, Unmasked: sPrime, S: found.S, E: found.E, FE: found.FE}
	switch {
	case errors.Is(err, lrpc.ErrDimS):
		attempt.Outcome = RejectedDimS
	case errors.Is(err, lrpc.ErrDimE):
		attempt.Outcome = RejectedDimE
	case err != nil: // The formal matrix is invertible, so only dim FE is left to fail.
		attempt.Outcome = RejectedDimFE
	case !isSystematic(found.E):
		attempt.Outcome = RejectedNotSystematic
	default:
		attempt.Solution = found.Error
		attempt.Error = sk.inverseP.MulVector(tau.Concat(found.Error))
		if rank.Weight(attempt.Error) != p.R() {
			attempt.Outcome = RejectedRank
		}
	}
	return attempt
}

// Verify is step 4. It returns nil if the signature is valid, and an error that
// matches [ranksign.ErrInvalidSignature] if it is not. Since RankSign is broken, a
// valid signature does not show who made it.
func (pk *PublicKey) Verify(message []byte, signature Signature, opts *ranksign.Options) error {
	s, err := pk.Syndrome(message, signature.Salt, opts)
	if err != nil {
		return err
	}
	e := signature.Error
	if err := pk.checkWeight(e); err != nil {
		return err
	}
	if !pk.matrix.MulVector(e).Equal(s) {
		return invalid("H'e is not the hash of the message")
	}
	return nil
}

func (pk *PublicKey) checkWeight(e field.Vector) error {
	if k := pk.matrix.Extension(); !k.Equal(e.Extension()) || e.Len() != pk.params.Length() {
		return invalid("e is not a vector of %d elements of the key's field", pk.params.Length())
	}
	if weight := rank.Weight(e); weight != pk.params.R() {
		return invalid("e has rank %d, not %d", weight, pk.params.R())
	}
	return nil
}
