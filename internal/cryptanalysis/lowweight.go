package cryptanalysis

import (
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// A Word is the vector U + x V of N elements, for a plane with basis 1 and x.
type Word struct {
	U, V   []field.Scalar
	Rank   int
	InCode bool // H' times the word is zero
}

// LowWeightBound returns the least dimension over GF(q) of the words of the
// public code with support in a plane F' inside F: 2n unknowns, less the a
// checks of 2d - 1 equations each that the product of F and F' leaves.
func LowWeightBound(p textbook.Parameters) int { return 2*p.N - (2*p.D-1)*p.A() }

// LowWeightWords returns a basis over GF(q) of the words of the public code with
// support in the plane of 1 and x. Each is checked against H' anew, in K.
func (t *Target) LowWeightWords(x field.Element) []Word {
	v, u := t.planeWords(x, t.ext.Base().Identity(t.params.Length()))
	plane := t.ext.Vector(t.ext.One(), x)
	words := make([]Word, u.Rows())
	for i := range words {
		word := u.PickRows(i).Stack(v.PickRows(i)).Transpose().MulVector(plane)
		words[i] = Word{u.Row(i), v.Row(i), rank.Weight(word), t.matrix.MulVector(word).IsZero()}
	}
	return words
}
