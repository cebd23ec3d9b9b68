package analysis

import (
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// A Problem asks for a vector of rank R with a given syndrome or, if Word is set, for a nonzero
// word of the code.
type Problem struct {
	rank.Dimensions
	R    int
	Word bool
}

// Decoding returns the code for which the vector sought is an error. A word of a code is an error
// of any subcode that has one dimension less, and lacks it.
func (p Problem) Decoding() rank.Dimensions {
	code := p.Dimensions
	if p.Word {
		code.K--
	}
	return code
}

// IsEasy reports whether the rank reaches the Singleton bound, from which linear algebra will do.
func (p Problem) IsEasy() bool { return p.Decoding().Easy(p.R) }

// IsNearlyEasy reports whether a random support of dimension R is sure to hold a word of the code
// that has the solution and its multiples. If m < n, that can be so one rank below the bound.
func (p Problem) IsNearlyEasy() bool {
	wider := p.Decoding()
	wider.K++
	return p.R >= wider.MaxDistance()
}

// DirectProblem is a forger's: a vector of rank r with a given syndrome under the public key.
func DirectProblem(p textbook.Parameters) Problem {
	return Problem{Dimensions: p.PublicCode(), R: p.R()}
}

// DualProblem is to find, in the dual of the public code, a word with the rank of the rows of
// (R | H). Those are the words that the paper means to hide.
func DualProblem(p textbook.Parameters) Problem {
	dual := p.PublicCode()
	dual.K = p.A()
	return Problem{Dimensions: dual, R: p.D + p.C, Word: true}
}
