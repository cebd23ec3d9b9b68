package solve

import (
	"context"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
)

// linear solves the tasks that need no search.
func linear(_ context.Context, t task) (approach, error) {
	if t.isWord || t.r < t.n-t.k {
		return approach{}, fmt.Errorf("the rank is below %d, from which it is easy", t.n-t.k)
	}
	return approach{
		detail: "an information set",
		work:   t.elementWork(float64(t.n * t.n)),
		bytes:  t.elementBytes(float64(t.n * t.n)),
		run:    func(context.Context, *effort) (field.Vector, error) { return t.Particular(), nil },
	}, nil
}
