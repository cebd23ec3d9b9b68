package cryptanalysis

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// MaxBudget is the largest [Log2MeanTrials] for which trials can be counted.
const MaxBudget = 48

// patience is the multiple of the mean at which the search gives up. A RankSign
// key outlasts it with probability e^-20, and a random code always does.
const patience = 20

// Log2MeanTrials returns the logarithm of the mean number of trials that
// [Target.Differential] takes.
//
// Of the q^N combinations of columns, those are useful that give a column of A
// times an element of F. The paper counts the q^a that go with one element, but
// each of the (q^d - 1)/(q - 1) lines of F has as many.
func Log2MeanTrials(s scheme.Shape) float64 {
	nonzero := func(dimension int) float64 { // log2(q^dimension - 1)
		return float64(s.E*dimension) + math.Log2(1-math.Ldexp(1, -s.E*dimension))
	}
	return float64(s.E*s.Length()) - nonzero(s.A()) - nonzero(s.D) + nonzero(1)
}

// Differential runs the differential support attack of the paper's appendix B.
// It returns a key that signs for the target, and the number of trials made. It
// calls onTrial, if that is not nil, for each.
//
// The time is exponential: check [Log2MeanTrials] first.
func (t *Target) Differential(ctx context.Context, source rand.Source, onTrial func()) (*scheme.PrivateKey, int64, error) {
	limit := int64(patience * math.Exp2(min(Log2MeanTrials(t.Shape()), MaxBudget)))
	columns := t.matrix.Transpose().Entries().JoinRows(t.params.A())
	guess, x := t.params.Field().NewMatrix(1, t.params.Length()), t.ext.NewVector(t.params.A())
	for trials := int64(1); trials <= limit; trials++ {
		if err := ctx.Err(); err != nil {
			return nil, trials - 1, err
		}
		if onTrial != nil {
			onTrial()
		}
		guess.Randomize(source)
		x.JoinRows(x.Rows()).SetProduct(guess, columns)
		space, ok := t.parallelSupport(x)
		if !ok {
			continue
		}
		// Over a tiny field, a space can pass the test by chance.
		if trapdoor, err := t.findTrapdoor(space); err == nil {
			key, err := t.signingKey(trapdoor)
			return key, trials, err
		}
	}
	return nil, limit, fmt.Errorf("%w in %d trials, which is %d times the mean for a RankSign key", ErrNoTrapdoor, limit, patience)
}

// parallelSupport is the paper's test of a combination x of the columns of H'.
// With L_i the rows, it solves (L_i/x_i - L_j/x_j) w = 0 for scalars w: the
// combinations that are a multiple of x. If x is useful, the multipliers span a
// multiple of F. The paper takes two rows, but those give only m equations for N
// unknowns, so this takes more for as long as d solutions are left.
func (t *Target) parallelSupport(x *gf.Matrix) (subspace.Space, bool) {
	k, h, d := t.ext, t.matrix, t.params.D
	j := 0
	for j < x.Rows()-1 && x.Element(j).IsZero() {
		j++
	}
	var solutions *gf.Matrix
	timesXj := k.Multiplier(x.Element(j))
	for i := range x.Rows() {
		if i == j {
			continue
		}
		difference := k.Scale(h.Row(j), x.Element(i))
		difference.AddProduct(h.Row(i), timesXj)
		if solutions == nil {
			solutions = dependencies(difference)
		} else {
			solutions = dependencies(solutions.Mul(difference)).Mul(solutions)
		}
		if solutions.Rows() < d {
			return subspace.Space{}, false
		}
	}
	space := subspace.Support(solutions.Mul(h.Row(j)))
	return space, space.Dim() == d
}
