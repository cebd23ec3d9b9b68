// Package gpt makes the public keys of the GPT cryptosystem (Gabidulin,
// Paramonov and Tretjakov), and breaks them by Overbeck's attack.
//
// A key is the matrix S (X | G) P. G generates a Gabidulin code, X is a few
// random columns, S is an invertible matrix of elements, and P one of scalars.
// G^[i] is G with every element raised to the power q^i, its ith Frobenius image.
package gpt

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

// RandomKey returns a key that hides a code of length n and dimension k behind
// extra random columns. It panics unless n is from 0 to m, and extra at least 0.
func RandomKey(ext *field.Extension, n, k, extra int, source rand.Source) (field.ExtMatrix, error) {
	code, err := gabidulin.New(rank.RandomVector(ext, n, n, source), k)
	if err != nil {
		return field.ExtMatrix{}, err
	}
	s := ext.RandomMatrix(k, k, source)
	for s.Rank() < k {
		s = ext.RandomMatrix(k, k, source)
	}
	p := ext.Base().RandomFullRank(n+extra, n+extra, source)
	return s.Mul(ext.RandomMatrix(k, extra, source).Beside(code.Generator())).MulScalars(p), nil
}
