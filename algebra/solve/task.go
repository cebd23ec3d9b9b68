package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/gpt"
	"github.com/ranksign/ranksign/internal/guess"
)

// A task is a problem in the form that the methods take: find an e of rank at most r
// with He = S. If isWord is set, S is zero and e must not be.
type task struct {
	guess.System            // H has n - k independent rows
	code         guess.Code // whose words are the multiples of the solutions

	ext        *field.Extension
	m, n, k, r int // r is at most m and n
	isWord     bool

	options   Options
	stated    Problem                   // as the caller gave it
	generator func() field.ExtMatrix    // k independent rows
	sparse    func() field.Vector       // the system's Sparse
	stack     func() (gpt.Stack, error) // of the generator's Frobenius images
}

func newTask(ctx context.Context, p Problem, options Options) (task, error) {
	options, err := options.completed()
	if err := cmp.Or(err, p.validate()); err != nil {
		return task{}, err
	}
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
	generator := sync.OnceValue(system.Generator)
	return task{
		System: system, code: system.Code(), ext: ext, m: m, n: n, k: n - system.H.Rows(), r: min(p.Rank, m, n), isWord: p.AsksForWord(),
		options: options, stated: p, generator: generator, sparse: sync.OnceValue(system.Sparse),
		stack: sync.OnceValues(func() (gpt.Stack, error) { return gpt.NewStack(ctx, generator(), system.Free()) }),
	}, nil
}

// method returns the one that the options name, unless there is nothing to search for.
func (t task) method() Method {
	if t.options.Method != Auto && t.isSettled() {
		return Linear
	}
	return t.options.Method
}

var errSettled = errors.New("there is nothing to search for")

// isSettled reports whether the answer is zero, or no vector but zero is in question.
func (t task) isSettled() bool {
	return t.S.IsZero() && !t.isWord || t.r == 0 || t.code.H.Rows() == t.n
}

func (t task) isLight(e field.Vector) bool { return rank.Weight(e) <= t.r }

// none is the error of a method that has shown that there is no solution.
func (t task) none(proof string) error {
	return fmt.Errorf("%w of rank at most %d: %s", ErrNoSolution, t.r, proof)
}
