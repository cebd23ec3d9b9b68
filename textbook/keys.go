package textbook

import (
	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

// A PublicKey is a parameter set and the matrix H'.
type PublicKey struct {
	params Parameters
	matrix field.ExtMatrix
	hash   [32]byte // tr in docs/spec.md
}

// NewPublicKey returns the key with the given H', of a independent rows and n + c
// columns. It may be in any form, and its GF(q^m) may have any moduli.
func NewPublicKey(p Parameters, matrix field.ExtMatrix) (*PublicKey, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	k := matrix.Extension()
	if k == nil || k.Base().Order() != p.Q || k.Degree() != p.M() {
		return nil, errorf("H' is not over GF(q^m) with q = %d and m = %d, the field of %v", p.Q, p.M(), p)
	}
	if err := checkMatrix("H'", matrix, k, p.A(), p.Length()); err != nil {
		return nil, err
	}
	pk := &PublicKey{params: p, matrix: matrix}
	if _, systematic := pk.rightBlock(); !systematic && matrix.Rank() < p.A() {
		return nil, errorf("H' has rank %d, but its %d rows must be independent", matrix.Rank(), p.A())
	}
	pk.hash = pk.hashMatrix()
	return pk, nil
}

// Parameters returns the key's parameter set.
func (pk *PublicKey) Parameters() Parameters { return pk.params }

// Matrix returns H'.
func (pk *PublicKey) Matrix() field.ExtMatrix { return pk.matrix }

// A PrivateKey is a public key and a trapdoor for it.
type PrivateKey struct {
	public   *PublicKey
	trapdoor Trapdoor
	nonceKey [32]byte // keys the choice of salts and erasures

	code     *lrpc.Code // that of H
	inverseA field.ExtMatrix
	inverseP field.Matrix
}

// DeriveKey returns the key of a seed of [ranksign.SeedSize] bytes. For a set with
// a byte format it is the key of [ranksign.NewPrivateKey].
func DeriveKey(p Parameters, seed []byte) (*PrivateKey, error) {
	if len(seed) != ranksign.SeedSize {
		return nil, errorf("the seed has %d bytes, but must have %d", len(seed), ranksign.SeedSize)
	}
	k, err := p.Extension()
	if err != nil {
		return nil, err
	}
	stream := keyStream(p, seed)
	var nonceKey [32]byte
	stream.Read(nonceKey[:])
	trapdoor := drawTrapdoor(p, k, stream)
	pk, err := NewPublicKey(p, trapdoor.PublicMatrix())
	if err != nil {
		return nil, err
	}
	return newPrivateKey(pk, trapdoor, nonceKey)
}

// NewPrivateKey returns the key that signs for pk with the given trapdoor, which
// need not be the one that pk was made from. The error says what the trapdoor
// lacks. Such a key has no seed, so its salts and erasures depend only on the
// message and on the random bytes that Sign reads.
func NewPrivateKey(pk *PublicKey, t Trapdoor) (*PrivateKey, error) {
	p, k := pk.params, pk.matrix.Extension()
	for _, err := range []error{
		checkMatrix("H", t.H, k, p.A(), p.N),
		checkMatrix("R", t.R, k, p.A(), p.C),
		checkMatrix("A", t.A, k, p.A(), p.A()),
	} {
		if err != nil {
			return nil, err
		}
	}
	switch {
	case !k.Base().Equal(t.P.Field()) || t.P.Rows() != p.Length() || t.P.Cols() != p.Length():
		return nil, errorf("P must be %[1]d by %[1]d, over the key's %v", p.Length(), k.Base())
	case !k.Equal(t.F.Extension()) || t.F.Len() != p.D || rank.Weight(t.F) != p.D:
		return nil, errorf("F must be %d independent elements of the key's field", p.D)
	case !t.PublicMatrix().Equal(pk.matrix):
		return nil, errorf("A (R | H) P is not the public matrix")
	}
	return newPrivateKey(pk, t, [32]byte{})
}

func newPrivateKey(pk *PublicKey, t Trapdoor, nonceKey [32]byte) (*PrivateKey, error) {
	code, err := lrpc.New(t.H)
	switch {
	case err != nil || !code.F().Equal(rank.Support(t.F)):
		return nil, errorf("the entries of H do not span F")
	case code.Formal().Rank() < pk.params.N:
		return nil, errorf("the formal matrix of H is singular")
	}
	inverseP, err := t.P.Inverse()
	if err != nil {
		return nil, errorf("P is singular")
	}
	inverseA, _ := t.A.Inverse() // H' has full rank, so its factor A has too.
	return &PrivateKey{pk, t, nonceKey, code, inverseA, inverseP}, nil
}

// PublicKey returns the key that verifies sk's signatures.
func (sk *PrivateKey) PublicKey() *PublicKey { return sk.public }

// Trapdoor returns the secret matrices.
func (sk *PrivateKey) Trapdoor() Trapdoor { return sk.trapdoor }

func checkMatrix(name string, matrix field.ExtMatrix, k *field.Extension, rows, cols int) error {
	switch {
	case !k.Equal(matrix.Extension()):
		return errorf("%s is not over the key's field", name)
	case matrix.Rows() != rows || matrix.Cols() != cols:
		return errorf("%s is %d by %d, but must be %d by %d", name, matrix.Rows(), matrix.Cols(), rows, cols)
	}
	return nil
}
