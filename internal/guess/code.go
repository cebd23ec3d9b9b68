package guess

import (
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
)

// A Code is where the solutions of a [System] are sought as words.
//
// The vectors whose syndrome is a multiple of S form a code with one more dimension,
// which holds each solution and all its multiples. If S is zero, the code is the
// system's own, and any word but zero is a solution.
type Code struct {
	System // its S is zero

	// factor has one row, which takes a word to the multiple of S that is its
	// syndrome. It has none if S is zero.
	factor field.ExtMatrix
}

// Code returns the code of s.
func (s System) Code() Code {
	ext, a, n := s.H.Extension(), s.H.Rows(), s.H.Cols()
	last := a - 1
	for last >= 0 && s.S.At(last).IsZero() {
		last--
	}
	if last < 0 {
		return Code{s, ext.ZeroMatrix(0, n)}
	}
	// That row clears S in all others. As it is the last that can, they stay in echelon form.
	factor := s.H.PickRows(last).Scale(s.S.At(last).Inv())
	H := s.H.Slice(0, last, 0, n).Sub(s.S.Slice(0, last).Reshape(last, 1).Mul(factor)).Stack(s.H.Slice(last+1, a, 0, n))
	return Code{System{H, ext.ZeroVector(a - 1), slices.Concat(s.Pivots[:last], s.Pivots[last+1:])}, factor}
}

// Solution returns the multiple of a word that solves the system, or false if none does.
func (c Code) Solution(word field.Vector) (field.Vector, bool) {
	if c.factor.Rows() == 0 {
		return word, !word.IsZero()
	}
	factor := c.factor.MulVector(word).At(0)
	if factor.IsZero() {
		return field.Vector{}, false
	}
	return word.Scale(factor.Inv()), true
}
