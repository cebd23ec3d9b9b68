// Package cryptanalysis attacks RankSign public keys: a distinguisher and a key
// recovery by linear algebra, the search for words of rank 2, and the paper's
// differential support attack. docs/security.md explains each.
//
// The letters are those of docs/spec.md. K is GF(q^m), and Z^[i] is Z with every
// element raised to the power q^i. A public matrix is H' = A (R | H) P, with
// H = (F_0 I | ... | F_(d-1) I).
//
// All input is public, so nothing here runs in constant time.
package cryptanalysis

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// ErrNoTrapdoor is wrapped by every failure of an attack that has run.
var ErrNoTrapdoor = errors.New("found no trapdoor")

var (
	// errUnstructured is a proof: every key from key generation passes the test that gives it.
	errUnstructured = fmt.Errorf("%w: the key lacks the structure of RankSign", ErrNoTrapdoor)
	// errDegenerate leaves open whether there is a trapdoor.
	errDegenerate = fmt.Errorf("%w: the key is degenerate", ErrNoTrapdoor)
)

// A Target is a public key under attack. It is immutable.
type Target struct {
	key    *scheme.PublicKey
	params *scheme.Parameters
	ext    *gf.Extension
	matrix *gf.ExtMatrix // H'
}

// NewTarget prepares a public key for the attacks.
func NewTarget(k *ranksign.PublicKey) (*Target, error) {
	if k.Parameters() == nil {
		return nil, errors.New("no public key: get one from ranksign.NewPublicKey or PrivateKey.PublicKey")
	}
	params, err := scheme.ParametersByName(k.Parameters().String())
	if err != nil {
		return nil, err
	}
	key, err := scheme.NewPublicKey(params, k.Bytes())
	if err != nil {
		return nil, err
	}
	return &Target{key, params, params.Extension(), key.Matrix()}, nil
}

// Shape returns the shape of the target's parameter set.
func (t *Target) Shape() scheme.Shape { return t.params.Shape }

// RandomPublicKey returns a uniformly random key, the control for a distinguisher.
func RandomPublicKey(p *ranksign.Parameters, source rand.Source) (*ranksign.PublicKey, error) {
	s, err := scheme.ParseShape(p.String())
	if err != nil {
		return nil, err
	}
	encoding := make([]byte, s.PublicKeySize())
	gf.FieldOf(s.E).RandomMatrix(s.A()*(s.Length()-s.A()), s.M(), source).Pack(encoding)
	return ranksign.NewPublicKey(p, encoding)
}

// dependencies returns a basis of the combinations of m's rows that are zero.
func dependencies(m *gf.Matrix) *gf.Matrix {
	// Rows here are long, and most of their equations redundant.
	equations := m.Transpose()
	return equations.RowRange(0, equations.Echelon()).NullSpace()
}
