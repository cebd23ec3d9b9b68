package solve

import (
	"context"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
)

// linear solves the tasks that need no search.
func linear(_ context.Context, t task) (approach, error) {
	direct := func(detail string, solve func() (field.Vector, error)) (approach, error) {
		return approach{
			detail: detail, work: t.elementWork(float64(t.n * t.n)), bytes: t.elementBytes(float64(t.n * t.n)),
			run: func(context.Context, *effort) (field.Vector, error) { return solve() },
		}, nil
	}
	checks := t.code.H.Rows()
	switch {
	case t.S.IsZero() && !t.isWord:
		return direct("the received word is in the code", func() (field.Vector, error) { return t.Particular(), nil })
	case t.r == 0:
		return direct("only zero has rank 0", func() (field.Vector, error) { return field.Vector{}, t.none("only zero has rank 0") })
	case checks == t.n:
		return direct("the code is zero", func() (field.Vector, error) { return field.Vector{}, t.none("the code has no word but zero") })
	case t.r >= t.SparseWeight():
		return direct("zeros on an information set", func() (field.Vector, error) { return t.Sparse(), nil })
	case checks == t.n-1:
		return direct("there is one candidate", func() (field.Vector, error) {
			if e := t.Sparse(); t.isLight(e) {
				return e, nil
			}
			return field.Vector{}, t.none("the only candidate has a higher rank")
		})
	case t.r*t.n > t.m*checks:
		a := guessing(t, t.r)
		a.detail, a.trials = "any support will do", 1
		return a, nil
	case t.r == 1:
		a := guessing(t, 1)
		a.detail, a.run = "the support is a multiple of 1", t.tryAllSupports
		return a, nil
	}
	return approach{}, fmt.Errorf("the rank is below %d, from which it is easy", min(t.SparseWeight(), t.m*checks/t.n+1))
}
