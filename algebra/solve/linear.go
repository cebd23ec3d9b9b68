package solve

import (
	"context"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
)

// linear solves the tasks that need no search.
func linear(_ context.Context, t task) (approach, error) {
	direct := func(detail string, e field.Vector, err error) approach {
		return approach{
			detail: detail, work: t.elementWork(float64(t.n * t.n)), bytes: t.elementBytes(float64(t.n * t.n)),
			run: func(context.Context, *effort) (field.Vector, error) { return e, err },
		}
	}
	impossible := func(proof string) approach { return direct(proof, field.Vector{}, t.none(proof)) }
	checks := t.code.H.Rows()
	switch {
	case t.S.IsZero() && !t.isWord:
		return direct("the received word is in the code", t.ext.ZeroVector(t.n), nil), nil
	case t.r == 0:
		return impossible("only zero has rank 0"), nil
	case checks == t.n:
		return impossible("the code has no word but zero"), nil
	case t.isLight(t.sparse()): // as it is from r = SparseWeight on, and sooner for some matrices
		return direct("zeros on an information set", t.sparse(), nil), nil
	case checks == t.n-1:
		return impossible("the only candidate has a higher rank"), nil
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
