package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// The ways in which [Solve] fails on a problem that is well stated. Its error wraps
// one of them, or the context's.
var (
	// ErrNoSolution says that it has been shown that there is no solution.
	ErrNoSolution = errors.New("there is no solution")
	// ErrGaveUp says that the methods ran and found nothing, which proves nothing.
	ErrGaveUp = errors.New("found no solution")
	// ErrOutOfReach says that no method applies within the limits of time and memory.
	ErrOutOfReach = errors.New("the problem is out of reach")
)

// Options steer [Solve]. The zero value is a good choice.
type Options struct {
	Method Method // Auto if empty
	Seed   uint64 // decides the guesses
}

// Solve returns a solution of p. It returns as soon as the context is done.
func Solve(ctx context.Context, p Problem, options Options) (Answer, error) {
	answer, err := guess.Heed(ctx, func() (Answer, error) { return solve(ctx, p, options) })
	return answer, pkgerr.Wrap("solve", err)
}

func solve(ctx context.Context, p Problem, options Options) (Answer, error) {
	if err := p.validate(); err != nil {
		return Answer{}, err
	}
	t, err := newTask(ctx, p)
	if err != nil {
		return Answer{}, err
	}
	type candidate struct {
		name Method
		approach
	}
	var candidates []candidate
	err = ErrOutOfReach
	for _, m := range methods {
		if cmp.Or(options.Method, Auto) != Auto && options.Method != m.name {
			continue
		}
		if a, reason := m.approach(ctx, t); reason == nil {
			candidates = append(candidates, candidate{m.name, a})
		} else {
			err = fmt.Errorf("%w; %s: %w", err, m.name, reason)
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.work*max(a.trials, 1), b.work*max(b.trials, 1)) })
	for _, c := range candidates {
		e, failure := c.run(ctx, &effort{rand.NewPCG(options.Seed, 0)})
		if err = failure; errors.Is(err, ErrGaveUp) {
			continue
		} else if err != nil {
			break
		}
		if answer, ok := p.check(e); ok {
			answer.Method = c.name
			return answer, nil
		}
		err = fmt.Errorf("%w: the vector that %s gave failed the check", ErrGaveUp, c.name)
	}
	return Answer{}, err
}
