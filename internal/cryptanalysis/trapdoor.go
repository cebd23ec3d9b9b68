package cryptanalysis

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// basisWithOne returns a basis, starting with 1, of a multiple of the space. A
// public key determines F only up to such a factor, which A absorbs.
func basisWithOne(space rank.Space) field.Vector {
	return space.Scale(space.Basis().At(0).Inv()).Basis()
}

// planeWords returns the words x u + v of the public code, for vectors of
// scalars u and v, with u in the span of the rows of among. Row i of the results
// gives one basis word: its u as a combination of those rows, and its v.
func (t *Target) planeWords(x field.Element, among field.Matrix) (combination, v field.Matrix) {
	words := dependencies(among.Mul(flatColumns(t.matrix.Scale(x))).Stack(t.columns()))
	return words.Slice(0, words.Rows(), 0, among.Rows()), words.Slice(0, words.Rows(), among.Rows(), words.Cols())
}

// findTrapdoor returns a trapdoor whose F is a multiple of the given space of
// dimension d, if there is one.
//
// Let u_l be the column of P^-1 for place i of H's block l. Then H' u_l is F_l
// times column i of A, so each F_l u_0 - u_l is a word of the public code.
func (t *Target) findTrapdoor(space rank.Space) (*textbook.Trapdoor, error) {
	a, length, F := t.params.A(), t.params.Length(), basisWithOne(space)
	identity := t.ext.Base().Identity(length)
	blocks := []field.Matrix{identity} // each row of block l is a candidate for u_l
	for l := 1; l < F.Len(); l++ {
		combination, next := t.planeWords(F.At(l), blocks[0])
		if next.Rows() < a {
			return nil, fmt.Errorf("%w: a plane in its space F has words of %d dimensions, not %d", errDegenerate, next.Rows(), a)
		}
		for i, block := range blocks {
			blocks[i] = combination.Mul(block)
		}
		blocks = append(blocks, next.Neg())
	}

	// There can be more than a candidates. Any that make A invertible will do.
	candidates := t.matrix.MulScalars(blocks[0].Transpose())
	_, chosen := candidates.Echelon()
	if len(chosen) < a {
		return nil, fmt.Errorf("%w: the words with support in its space F give %d columns of A, not %d", errDegenerate, len(chosen), a)
	}
	A, H, structured := candidates.PickCols(chosen...), t.ext.ZeroMatrix(a, 0), identity.PickRows()
	for l, block := range blocks {
		H, structured = H.Beside(t.ext.Identity(a).Scale(F.At(l))), structured.Stack(block.PickRows(chosen...))
	}

	// H' takes these n vectors to independent ones, so c unit vectors complete a basis.
	_, pivots := structured.Echelon()
	random := otherIndices(pivots, length)
	P, errP := identity.PickRows(random...).Stack(structured).Transpose().Inverse()
	R, errR := A.Solve(t.matrix.PickCols(random...))
	return &textbook.Trapdoor{F: F, H: H, R: R, A: A, P: P}, errors.Join(errP, errR)
}

// signingKey hands a trapdoor to the ordinary signer, and tries it: a crafted
// key can hide a space F, such as a subfield, with which nobody can decode.
func (t *Target) signingKey(trapdoor *textbook.Trapdoor) (*textbook.PrivateKey, error) {
	key, err := textbook.NewPrivateKey(t.key, *trapdoor)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errDegenerate, pkgerr.Cause(err))
	}
	const randomBytes = 32 // that Sign reads; zeros keep a run repeatable
	signature, err := key.Sign(bytes.NewReader(make([]byte, randomBytes)), nil, nil)
	if err != nil {
		return nil, fmt.Errorf("%w: the decoder never succeeds with its space F", errDegenerate)
	}
	return key, t.key.Verify(nil, signature, nil)
}
