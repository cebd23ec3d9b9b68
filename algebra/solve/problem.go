package solve

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// A Problem asks for a vector e of low rank. Set either ParityCheck or Generator.
// The rows of neither need be independent.
//
// With no Syndrome, or one of zero, or no Received word, it asks for a nonzero word
// of the code. But a Received word that is in the code has the error zero.
//
// For a matrix of n columns over GF(q^m), max(rows, n) n m is at most 2^26.
type Problem struct {
	// ParityCheck times e is to be Syndrome.
	ParityCheck field.ExtMatrix
	Syndrome    field.Vector

	// Received - e is to be a combination of the rows of Generator.
	Generator field.ExtMatrix
	Received  field.Vector

	// Rank is the most that e may have.
	Rank int
}

// inField is a vector or a matrix, whose zero value belongs to no field.
type inField interface{ Extension() *field.Extension }

func isSet(value inField) bool { return value.Extension() != nil }

// matrix returns whichever of the two matrices is set.
func (p Problem) matrix() field.ExtMatrix {
	if isSet(p.Generator) {
		return p.Generator
	}
	return p.ParityCheck
}

// AsksForWord reports whether the task is a nonzero word of the code.
func (p Problem) AsksForWord() bool {
	return !isSet(p.Received) && (!isSet(p.Syndrome) || p.Syndrome.IsZero())
}

func (p Problem) validate() error {
	ext := p.matrix().Extension()
	switch {
	case isSet(p.ParityCheck) == isSet(p.Generator):
		return errors.New("a problem needs either a parity-check matrix or a generator")
	case isSet(p.Syndrome) && isSet(p.Generator):
		return errors.New("a syndrome goes with a parity-check matrix, and a generator with a received word")
	case isSet(p.Received) && isSet(p.ParityCheck):
		return errors.New("a received word goes with a generator, and a parity-check matrix with a syndrome")
	case p.Rank < 0:
		return fmt.Errorf("the rank is %d, but cannot be negative", p.Rank)
	case isSet(p.Syndrome) && !p.Syndrome.Extension().Equal(ext), isSet(p.Received) && !p.Received.Extension().Equal(ext):
		return errors.New("the vector and the matrix lie in different fields")
	case isSet(p.Syndrome) && p.Syndrome.Len() != p.ParityCheck.Rows():
		return fmt.Errorf("the syndrome has %d elements, but the parity-check matrix has %d rows", p.Syndrome.Len(), p.ParityCheck.Rows())
	case isSet(p.Received) && p.Received.Len() != p.Generator.Cols():
		return fmt.Errorf("the received word has %d elements, but the generator has %d columns", p.Received.Len(), p.Generator.Cols())
	}
	return checkShape(p.matrix().Rows(), p.matrix().Cols(), ext.Degree())
}

const maxScalars = 1 << 26

// checkShape counts a square matrix, as the code's two matrices together make one.
func checkShape(rows, cols, m int) error {
	if cols == 0 {
		return errors.New("the matrix has no columns")
	}
	if float64(max(rows, cols))*float64(cols)*float64(m) > maxScalars {
		return fmt.Errorf("%d rows and n = %d columns with m = %d are past the limit, which is max(rows, n) n m <= 2^26", rows, cols, m)
	}
	return nil
}

// An Answer is a solution that has been checked against its [Problem].
type Answer struct {
	Error  field.Vector `json:"error"`  // e, which is the word if the problem asks for one
	Rank   int          `json:"rank"`   // that of Error
	Method Method       `json:"method"` // the one that found it

	// Message is set for a generator. Its product with that is Received - Error, or
	// the word.
	Message field.Vector `json:"message"`
}

// check returns e as an answer, or false if it is none. It uses only what the caller
// stated, and nothing that was derived from that.
func (p Problem) check(e field.Vector) (Answer, bool) {
	answer := Answer{Error: e, Rank: rank.Weight(e)}
	if answer.Rank > p.Rank || p.AsksForWord() && e.IsZero() {
		return Answer{}, false
	}
	if isSet(p.ParityCheck) {
		syndrome := p.ParityCheck.MulVector(e)
		if p.AsksForWord() {
			return answer, syndrome.IsZero()
		}
		return answer, syndrome.Equal(p.Syndrome)
	}
	codeword := e
	if isSet(p.Received) {
		codeword = p.Received.Sub(e)
	}
	message, err := p.Generator.Transpose().Solve(codeword.Reshape(e.Len(), 1))
	if err != nil {
		return Answer{}, false
	}
	answer.Message = message.Entries()
	return answer, true
}
