package solve

import (
	"context"
	"math"
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
)

// q returns the order of the base field.
func (t task) q() float64 { return float64(t.ext.Base().Order()) }

// elementWork returns the products of scalars in so many products of elements.
func (t task) elementWork(products float64) float64 { return products * float64(t.m*t.m) }

// elementBytes returns about the memory of so many elements.
func (t task) elementBytes(elements float64) float64 {
	return elements * max(8, float64(t.m)*math.Log2(t.q())/4)
}

// eliminationWork returns the products of scalars in the echelon form of a matrix.
func eliminationWork(rows, cols float64) float64 {
	short, long := min(rows, cols), max(rows, cols)
	return short * short * (long/2 - short/6)
}

// smallMatrixSeconds returns the typical time, beside the products of scalars, of
// so many calls on small matrices that move so many scalars in all.
func (t task) smallMatrixSeconds(calls, scalars float64) float64 {
	perScalar := 1e-9
	if t.q() == 2 {
		perScalar /= 16
	}
	return calls*3e-7 + scalars*perScalar
}

// timedIfShort has the plan time a's own trials, unless they are long.
func (a *approach) timedIfShort(t task, newTrial func(context.Context) trial) {
	if a.overhead+a.work/typicalSpeed(t.ext.Base()) < longTrial {
		a.measure = func(ctx context.Context) float64 { return timeTrials(newTrial(ctx)) }
	}
}

// log2Subspaces counts the subspaces of dimension r in a space of dimension n over GF(q).
func (t task) log2Subspaces(n, r int) float64 {
	total := float64(r*(n-r)) * math.Log2(t.q())
	for i := range r {
		total += math.Log2((1 - math.Pow(t.q(), float64(i-n))) / (1 - math.Pow(t.q(), float64(i-r))))
	}
	return total
}

// meanTrials returns the mean wait for a guess that hits any solution, if it hits a given
// one with the chance 2^log2Chance. A code has one that was planted, and those of a random code.
func (t task) meanTrials(log2Chance float64) float64 {
	code := rank.Dimensions{Q: new(big.Int).SetUint64(t.ext.Base().Order()), M: t.m, N: t.n, K: max(t.n-t.code.H.Rows()-1, 0)}
	hits := math.Exp2(log2Chance) + math.Exp2(log2Chance+code.Log2Solutions(t.r))
	return min(-1/math.Expm1(-hits), countless)
}
