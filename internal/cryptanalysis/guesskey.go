package cryptanalysis

import (
	"context"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// Differential is the differential support attack of the paper's appendix B. It
// guesses a combination of the columns of H', and finds a Key.
//
// Of the q^N combinations, those are useful that give a column of A times an
// element of F. The paper counts the q^a that go with one element, but each of the
// (q^d - 1)/(q - 1) lines of F has as many.
var Differential = &Search{
	Log2MeanTrials: func(p textbook.Parameters) float64 {
		return log2Power(p.Q, p.Length()) - log2Nonzero(p.Q, p.A()) - log2Lines(p.Q, p.D)
	},
	start: func(t *Target, source rand.Source) batch {
		return t.guessSpaces(func() (rank.Space, bool) {
			return t.parallelSupport(t.combine(t.ext.Base().RandomMatrix(1, t.params.Length(), source)))
		})
	},
	notFound: ErrNoTrapdoor,
}

// Support is the attack on the support of section 5.1. It guesses an element x of
// K, and finds a Key.
//
// The paper counts all q^m elements for the one F_1/F_0, but the quotient of any
// two independent elements of F will do: (q^d - 1)(q^d - q)/(q - 1) in all.
var Support = &Search{
	Log2MeanTrials: func(p textbook.Parameters) float64 {
		return log2Power(p.Q, p.M()-1) - log2Lines(p.Q, p.D) - log2Nonzero(p.Q, p.D-1)
	},
	start: func(t *Target, source rand.Source) batch {
		return t.guessSpaces(func() (rank.Space, bool) { return t.spaceOfQuotient(t.ext.RandomElement(source)) })
	},
	notFound: ErrNoTrapdoor,
}

// guessSpaces makes trials that each may give a multiple of F, and finishes the
// first good one as the key recovery does.
func (t *Target) guessSpaces(trial func() (rank.Space, bool)) batch {
	return func(ctx context.Context, most int64) (*Finding, int64, error) {
		for made := range most {
			if err := ctx.Err(); err != nil {
				return nil, made, err
			}
			space, ok := trial()
			if !ok {
				continue
			}
			// Over a tiny field, a space can pass a trial by chance.
			if trapdoor, err := t.findTrapdoor(space); err == nil {
				key, err := t.signingKey(trapdoor)
				if err != nil {
					return nil, made + 1, err
				}
				return &Finding{Key: key}, made + 1, nil
			}
		}
		return nil, most, nil
	}
}

// combine returns the combination of the columns of H' that one row of scalars gives.
func (t *Target) combine(row field.Matrix) field.Vector {
	return t.ext.VectorOf(row.Mul(t.columns()).Reshape(t.params.A(), t.params.M()))
}

// spaceOfQuotient tests whether x is a quotient f/g of independent elements of F.
// Then the public code has a dimensions of words x u + v, and each H' u is g times
// a combination of the columns of A: just what the differential attack must guess.
func (t *Target) spaceOfQuotient(x field.Element) (rank.Space, bool) {
	if rank.Weight(t.ext.Vector(t.ext.One(), x)) < 2 {
		return rank.Space{}, false
	}
	u, _ := t.planeWords(x, t.ext.Base().Identity(t.params.Length()))
	if u.Rows() < t.params.A() {
		return rank.Space{}, false
	}
	for i := range u.Rows() {
		if space, ok := t.parallelSupport(t.combine(u.PickRows(i))); ok {
			return space, true
		}
	}
	return rank.Space{}, false
}

// parallelSupport is the paper's test of a combination x of the columns of H'.
// With L_i the rows, it solves (L_i/x_i - L_j/x_j) w = 0 for scalars w: the
// combinations that are a multiple of x. If x is useful, the multipliers span a
// multiple of F. The paper takes two rows, but those give only m equations for N
// unknowns, so this takes more for as long as d solutions are left.
func (t *Target) parallelSupport(x field.Vector) (rank.Space, bool) {
	j := 0
	for j < x.Len()-1 && x.At(j).IsZero() {
		j++
	}
	pivotRow, pivot := t.matrix.Row(j), x.At(j)
	solutions := t.ext.Base().Identity(t.params.Length())
	for i := range x.Len() {
		if i == j {
			continue
		}
		difference := pivotRow.Scale(x.At(i)).Sub(t.matrix.Row(i).Scale(pivot))
		kept := dependencies(solutions.Mul(difference.Coefficients()))
		if kept.Rows() < t.params.D {
			return rank.Space{}, false
		}
		solutions = kept.Mul(solutions)
	}
	space := rank.Support(solutions.MulVector(pivotRow))
	return space, space.Dim() == t.params.D
}
