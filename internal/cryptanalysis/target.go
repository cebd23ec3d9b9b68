// Package cryptanalysis attacks RankSign public keys: a distinguisher and a key
// recovery by linear algebra, the search for words of rank 2, and five of the
// paper's own exponential attacks. docs/break.md and docs/attacks.md explain them.
//
// The letters are those of docs/spec.md. K is GF(q^m), and Z^[i] is Z with every
// element raised to the power q^i. A public matrix is H' = A (R | H) P, with
// H = (F_0 I | ... | F_(d-1) I). Any other LRPC matrix is that H times a matrix
// of scalars, which P absorbs.
//
// All input is public, so nothing here runs in constant time.
package cryptanalysis

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/textbook"
)

// One of these is wrapped by every failure of an attack that has run.
var (
	ErrNoTrapdoor = errors.New("found no trapdoor")
	ErrNoWord     = errors.New("found no word")
)

var (
	// errUnstructured is a proof: every key from key generation passes the test that gives it.
	errUnstructured = fmt.Errorf("%w: the key lacks the structure of RankSign", ErrNoTrapdoor)
	// errDegenerate leaves open whether there is a trapdoor.
	errDegenerate = fmt.Errorf("%w: the key is degenerate", ErrNoTrapdoor)
)

// Failed reports whether err is that of an attack that ran to its end in vain.
func Failed(err error) bool { return errors.Is(err, ErrNoTrapdoor) || errors.Is(err, ErrNoWord) }

// A Target is a public key under attack. It is immutable.
type Target struct {
	key     *textbook.PublicKey
	params  textbook.Parameters
	ext     *field.Extension
	matrix  field.ExtMatrix     // H'
	columns func() field.Matrix // each column of H' as one row of scalars, made once it is needed
}

// NewTarget prepares a public key for the attacks.
func NewTarget(key *textbook.PublicKey) *Target {
	matrix := key.Matrix()
	columns := sync.OnceValue(func() field.Matrix { return flatColumns(matrix) })
	return &Target{key, key.Parameters(), matrix.Extension(), matrix, columns}
}

// RandomKey returns the control for a distinguisher: a key whose matrix is
// (I | Z), for a uniformly random Z with elements in k.
func RandomKey(p textbook.Parameters, k *field.Extension, source rand.Source) (*textbook.PublicKey, error) {
	return textbook.NewPublicKey(p, k.Identity(p.A()).Beside(k.RandomMatrix(p.A(), p.Length()-p.A(), source)))
}

// flatColumns writes each column of m as one row of scalars.
func flatColumns(m field.ExtMatrix) field.Matrix {
	return m.Transpose().Entries().Coefficients().Reshape(m.Cols(), m.Rows()*m.Extension().Degree())
}

// dependencies returns a basis of the combinations of m's rows that are zero.
func dependencies(m field.Matrix) field.Matrix { return m.Transpose().Kernel() }

// otherIndices returns the indices below n that are not listed.
func otherIndices(listed []int, n int) []int {
	var others []int
	for i := range n {
		if !slices.Contains(listed, i) {
			others = append(others, i)
		}
	}
	return others
}
