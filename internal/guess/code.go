package guess

import (
	"context"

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
func (s System) Code(ctx context.Context) (Code, error) {
	ext, a, n := s.H.Extension(), s.H.Rows(), s.H.Cols()
	if s.S.IsZero() {
		return Code{s, ext.ZeroMatrix(0, n)}, nil
	}
	// The first pivot clears S in all rows but one.
	both, err := Checks(ctx, s.S.Reshape(a, 1).Beside(s.H))
	if err != nil {
		return Code{}, err
	}
	pivots := make([]int, a-1)
	for i := range pivots {
		pivots[i] = both.Pivots[i+1] - 1
	}
	return Code{System{both.H.Slice(1, a, 1, n+1), ext.ZeroVector(a - 1), pivots}, both.H.Slice(0, 1, 1, n+1)}, nil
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
