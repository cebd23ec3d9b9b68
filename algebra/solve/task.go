package solve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
)

// A task is a problem in the form that the methods take: find an e of rank at most r
// with He = S. If isWord is set, S is zero and e must not be.
type task struct {
	guess.System // H has n - k independent rows

	ext        *field.Extension
	m, n, k, r int // r is at most m and n
	isWord     bool

	stated    Problem                // as the caller gave it
	generator func() field.ExtMatrix // k independent rows
}

func newTask(ctx context.Context, p Problem) (task, error) {
	ext, H, syndrome := p.matrix().Extension(), p.ParityCheck, p.Syndrome
	if isSet(p.Generator) {
		H = p.Generator.Kernel()
	}
	switch {
	case isSet(p.Received):
		syndrome = H.MulVector(p.Received)
	case !isSet(syndrome):
		syndrome = ext.ZeroVector(H.Rows())
	}
	system, err := guess.Reduce(ctx, H, syndrome)
	if errors.Is(err, guess.ErrInconsistent) {
		return task{}, fmt.Errorf("%w of any rank: %w", ErrNoSolution, err)
	} else if err != nil {
		return task{}, err
	}
	m, n := ext.Degree(), H.Cols()
	return task{
		System: system, ext: ext, m: m, n: n, k: n - system.H.Rows(), r: min(p.Rank, m, n), isWord: p.asksForWord(),
		stated: p, generator: sync.OnceValue(system.H.Kernel),
	}, nil
}

// q returns the order of the base field, for estimates.
func (t task) q() float64 { return float64(t.ext.Base().Order()) }

// elementWork returns the products of scalars in so many products of elements.
func (t task) elementWork(products float64) float64 { return products * float64(t.m*t.m) }

// elementBytes returns about the memory of so many elements.
func (t task) elementBytes(elements float64) float64 {
	return elements * max(8, float64(t.m)*math.Log2(t.q())/4)
}
