package gpt

import (
	"errors"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

// ErrNotGabidulin says that a code shows no sign of a Gabidulin code.
var ErrNotGabidulin = errors.New("the rank grows with each Frobenius image as that of a random code does")

// A Trapdoor is a projection by scalars that takes the words of a public code to
// words of a Gabidulin code. It raises the rank of no error.
type Trapdoor struct {
	projection field.Matrix    // of scalars; times a word
	projected  field.ExtMatrix // its columns are the projected rows of the generator
	generator  field.ExtMatrix
	dualPoints field.Vector // of the Gabidulin code
	checks     int          // its length less its dimension
}

// Unmask is Overbeck's attack. It returns [ErrNotGabidulin] if it finds nothing.
//
// The last vector h that is orthogonal to G, G^[1] ... G^[i] ignores the random
// columns, since their images span everything by then. So h is a shorter vector
// of independent elements times a matrix of scalars, which is the projection. And
// h, h^[-1] ... h^[-i] are all orthogonal to G, and are the checks of a Gabidulin code.
func (s Stack) Unmask() (*Trapdoor, error) {
	g, checks, k := s[0].rows, len(s)-1, s.Rank(0)
	if checks < 2 {
		return nil, ErrNotGabidulin
	}
	h := s.lastCheck()
	support := rank.Support(h)

	// Any code has such an h for a small i. That is a sign of structure only if the
	// rank has fallen behind, or the checks are all that the projected code has.
	if s.Rank(checks-1) == checks*k && support.Dim()-k != checks {
		return nil, ErrNotGabidulin
	}
	coordinates, _ := support.Coordinates(h) // It is their span.
	return &Trapdoor{
		projection: coordinates.Transpose(), projected: g.MulScalars(coordinates).Transpose(), generator: g,
		dualPoints: support.Basis().Frobenius(1 - checks), checks: checks,
	}, nil
}

// Length returns that of the Gabidulin code.
func (t *Trapdoor) Length() int { return t.dualPoints.Len() }

// Distance returns the least rank of a word of the Gabidulin code other than zero.
func (t *Trapdoor) Distance() int { return t.checks + 1 }

// Radius returns the greatest rank of an error that [Trapdoor.Decode] finds.
func (t *Trapdoor) Radius() int { return t.checks / 2 }

// IsFaithful reports whether the projection keeps all words apart, as it does for a GPT key.
func (t *Trapdoor) IsFaithful() bool { return t.projected.Rank() == t.projected.Cols() }

// Decode returns received less a word of the public code, such that the projection
// of that error is within the radius. If there is none it returns [gabidulin.ErrTooFar].
func (t *Trapdoor) Decode(received field.Vector) (field.Vector, error) {
	dual, err := gabidulin.New(t.dualPoints, t.checks)
	if err != nil {
		return field.Vector{}, err
	}
	code, err := dual.Dual()
	if err != nil {
		return field.Vector{}, err
	}
	hidden, err := code.Decode(t.projection.MulVector(received))
	if err != nil {
		return field.Vector{}, err
	}
	message, err := t.projected.Solve(code.Encode(hidden).Reshape(t.Length(), 1))
	if err != nil {
		return field.Vector{}, gabidulin.ErrTooFar // The one near word is outside the public subcode.
	}
	return received.Sub(message.Transpose().Mul(t.generator).Entries()), nil
}
