package scheme

import (
	"crypto/sha3"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/lrpc"
	"github.com/ranksign/ranksign/internal/subspace"
)

// A Trapdoor explains a public matrix as H' = A (R | H) P, where
// H = (F_0 I | ... | F_(d-1) I). Whoever has one can sign.
type Trapdoor struct {
	F        *gf.Matrix    // d independent elements; F_0 need not be 1
	R        *gf.ExtMatrix // a by c
	AInverse *gf.ExtMatrix // a by a
	PInverse *gf.Matrix    // N by N
}

// A PrivateKey is a trapdoor prepared for signing. It is immutable.
type PrivateKey struct {
	public *PublicKey
	// Every secret is behind a pointer, which fmt does not follow at this depth.
	nonceKey  *[32]byte
	trapdoor  *Trapdoor
	unmask    *gf.Operator  // (A^-1 | R), which takes (s, tau) to u
	decoder   *lrpc.Decoder // its output is P^-1 (0, x)
	tauOutput *gf.Matrix    // the first c columns of P^-1, transposed
}

// NewPrivateKey derives a key from a seed.
func NewPrivateKey(p *Parameters, seed []byte) (*PrivateKey, error) {
	if len(seed) != SeedSize {
		return nil, fmt.Errorf("the seed has %d bytes, but must have %d", len(seed), SeedSize)
	}
	stream := sha3.NewSHAKE256()
	stream.Write([]byte("RankSign keygen v1"))
	stream.Write(p.tag[:])
	stream.Write(seed)
	var nonceKey [32]byte
	stream.Read(nonceKey[:])
	for {
		// A rejected draw may show in the timing: nothing of it is kept.
		if trapdoor, right, ok := p.drawTrapdoor(stream); ok {
			encoding := make([]byte, p.PublicKeySize())
			right.Entries().Pack(encoding)
			return NewTrapdoorKey(newPublicKey(p, right, encoding), trapdoor, nonceKey)
		}
	}
}

// drawTrapdoor makes one round of draws. Unless they are rejected, it returns
// the trapdoor and the block of the public matrix beside the identity.
func (p *Parameters) drawTrapdoor(stream *sha3.SHAKE) (*Trapdoor, *gf.ExtMatrix, bool) {
	k, a, d, length := p.ext, p.A(), p.D, p.Length()
	F, R, P := k.NewVector(d), k.NewMatrix(a, p.C), p.Field().NewMatrix(length, length)
	buffer := make([]byte, max(F.PackedSize(), R.Entries().PackedSize(), P.PackedSize()))
	F.Set(0, 0, 1)
	draw(F.RowRange(1, d), stream, buffer)
	draw(R.Entries(), stream, buffer)
	draw(P, stream, buffer)

	PInverse, ok := P.Inverse()
	// F_1 F_0 is F_1 again, so the other 2d - 1 elements must be independent.
	if !ok || subspace.RankWeight(gf.Stack(F, k.Scale(F.RowRange(1, d), F.Element(1)))) != 2*d-1 {
		return nil, nil, false
	}
	// M = (R | H) P, where row i of H has F_l in column la + i and zeros elsewhere.
	M := R.MulScalars(P.RowRange(0, p.C))
	for i := range a {
		M.Row(i).AddTransposedProduct(P.EveryNthRow(p.C+i, a), F)
	}
	AInverse := M.Columns(0, a)
	if len(M.ReducePivots(a)) != a {
		return nil, nil, false
	}
	return &Trapdoor{F, R, AInverse, PInverse}, M.Columns(a, length), true
}

// NewTrapdoorKey returns the key that signs for pk with a trapdoor of pk's
// shape, which it keeps. The nonce key seeds the choice of salts and erasures.
func NewTrapdoorKey(pk *PublicKey, trapdoor *Trapdoor, nonceKey [32]byte) (*PrivateKey, error) {
	p := pk.params
	decoder, err := lrpc.NewDecoder(lrpc.CanonicalCode(p.ext, trapdoor.F, p.A()), lrpc.Config{
		Erasures: p.T,
		Errors:   p.R() - p.T,
		Output:   trapdoor.PInverse.ColRange(p.C, p.Length()),
	})
	if err != nil {
		return nil, err
	}
	return &PrivateKey{
		public:    pk,
		nonceKey:  &nonceKey,
		trapdoor:  trapdoor,
		unmask:    trapdoor.AInverse.Beside(trapdoor.R).Operator(),
		decoder:   decoder,
		tauOutput: trapdoor.PInverse.ColRange(0, p.C).Transpose(),
	}, nil
}

// PublicKey returns the public key.
func (sk *PrivateKey) PublicKey() *PublicKey { return sk.public }

// Trapdoor returns the key's trapdoor, which the caller must not change.
func (sk *PrivateKey) Trapdoor() *Trapdoor { return sk.trapdoor }
