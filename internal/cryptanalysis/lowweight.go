package cryptanalysis

import (
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// A Word is the vector U + x V of N elements, for a plane with basis 1 and x.
type Word struct {
	U, V   *gf.Matrix // one row of N scalars each
	Rank   int
	InCode bool // H' times the word is zero
}

// LowWeightBound returns the least dimension over GF(q) of the words of the
// public code with support in a plane F' inside F: 2n unknowns, less the a
// checks of 2d - 1 equations each that the product of F and F' leaves.
func LowWeightBound(s scheme.Shape) int { return 2*s.N - (2*s.D-1)*s.A() }

// LowWeightWords returns a basis over GF(q) of the words of the public code with
// support in the plane of 1 and x. Each is checked against H' anew, in K.
func (t *Target) LowWeightWords(x gf.Element) []Word {
	v, u := t.planeWords(x, t.params.Field().Identity(t.params.Length()))
	plane := gf.Stack(t.ext.Constant(1).Vector(), x.Vector())
	words := make([]Word, u.Rows())
	for i := range words {
		word := gf.Stack(u.Row(i), v.Row(i)).Transpose().Mul(plane)
		words[i] = Word{u.Row(i), v.Row(i), subspace.RankWeight(word), t.matrix.MulVector(word).IsZero()}
	}
	return words
}
