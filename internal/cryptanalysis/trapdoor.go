package cryptanalysis

import (
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// basisWithOne returns a basis, starting with 1, of a multiple of the space. A
// public key determines F only up to such a factor, which A absorbs.
func (t *Target) basisWithOne(space subspace.Space) *gf.Matrix {
	basis := space.Basis()
	return subspace.Support(t.ext.Scale(basis, t.ext.Inv(basis.Element(0)))).Basis()
}

// planeWords returns the words x u + v of the public code, for vectors of
// scalars u and v, with u in the span of the rows of among. Row i of the results
// gives one basis word: its u as a combination of those rows, and its v.
func (t *Target) planeWords(x gf.Element, among *gf.Matrix) (combination, v *gf.Matrix) {
	a, columns := t.params.A(), t.matrix.Transpose().Entries()
	words := dependencies(gf.Stack(among.Mul(t.ext.Scale(columns, x).JoinRows(a)), columns.JoinRows(a)))
	return words.ColRange(0, among.Rows()), words.ColRange(among.Rows(), words.Cols())
}

// findTrapdoor returns a trapdoor whose F is a multiple of the given space of
// dimension d, if there is one.
//
// Let u_l be the column of P^-1 for place i of H's block l. Then H' u_l is F_l
// times column i of A, so each F_l u_0 + u_l is a word of the public code.
func (t *Target) findTrapdoor(space subspace.Space) (*scheme.Trapdoor, error) {
	a, length, F := t.params.A(), t.params.Length(), t.basisWithOne(space)
	identity := t.params.Field().Identity(length)
	blocks := []*gf.Matrix{identity} // each row of block l is a candidate for u_l
	for l := 1; l < F.Rows(); l++ {
		combination, next := t.planeWords(F.Element(l), blocks[0])
		if next.Rows() < a {
			return nil, fmt.Errorf("%w: a plane in its space F has words of %d dimensions, not %d", errDegenerate, next.Rows(), a)
		}
		for i, block := range blocks {
			blocks[i] = combination.Mul(block)
		}
		blocks = append(blocks, next)
	}

	// There can be more than a candidates. Any that make A invertible will do.
	candidates := blocks[0].Rows()
	system := t.matrix.MulScalars(blocks[0].Transpose()).Beside(t.ext.IdentityMatrix(a))
	chosen := system.ReducePivots(candidates)
	if len(chosen) < a {
		return nil, fmt.Errorf("%w: the words with support in its space F give %d columns of A, not %d", errDegenerate, len(chosen), a)
	}
	AInverse := system.Columns(candidates, candidates+a)
	for l, block := range blocks {
		blocks[l] = block.PickRows(chosen)
	}

	// H' takes these n vectors to independent ones, so c unit vectors complete a basis.
	structured := gf.Stack(blocks...)
	random := gf.FreeColumns(structured.Clone().ReducePivots(length), length)
	return &scheme.Trapdoor{
		F:        F,
		R:        AInverse.Mul(t.matrix.PickColumns(random)),
		AInverse: AInverse,
		PInverse: gf.Stack(identity.PickRows(random), structured).Transpose(),
	}, nil
}

// signingKey hands a trapdoor to the ordinary signer, and tries it: a crafted
// key can hide a space F, such as a subfield, with which nobody can decode.
func (t *Target) signingKey(trapdoor *scheme.Trapdoor) (*scheme.PrivateKey, error) {
	// A nonce key guards a secret trapdoor, and anyone can compute this one.
	key, err := scheme.NewTrapdoorKey(t.key, trapdoor, [32]byte{})
	if err != nil {
		return nil, err
	}
	var digest scheme.Digest
	signature, err := key.Sign(nil, &digest)
	if err != nil {
		return nil, fmt.Errorf("%w: the decoder never succeeds with its space F", errDegenerate)
	}
	return key, t.key.Verify(&digest, signature)
}
