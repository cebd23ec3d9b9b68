package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// The ways in which [Solve] fails on a problem that is well stated.
var (
	// ErrNoSolution says that it has been shown that there is no solution.
	ErrNoSolution = errors.New("there is no solution")
	// ErrGaveUp says that the methods ran and found nothing, which proves nothing.
	ErrGaveUp = errors.New("found no solution")
	// ErrOutOfReach says that no method applies within the limits of time and memory.
	// [Plan] says why.
	ErrOutOfReach = errors.New("the problem is out of reach")
)

// Solve returns a solution of p, using all cores. Its error wraps [ErrNoSolution],
// [ErrGaveUp], [ErrOutOfReach] or the context's, unless the problem is ill stated
// or Singular fails. It returns as soon as the context is done.
func Solve(ctx context.Context, p Problem, options Options) (Answer, error) {
	progress := &reporter{tell: options.Progress}
	defer progress.close()
	answer, err := guess.Heed(ctx, func() (Answer, error) {
		t, err := newTask(ctx, p, options)
		if err != nil {
			return Answer{}, err
		}
		return t.follow(ctx, plan(ctx, t, false), progress)
	})
	return answer, pkgerr.Wrap("solve", err)
}

// follow takes the steps in turn, until one finds a solution or shows that there is none.
func (t task) follow(ctx context.Context, steps []step, progress *reporter) (Answer, error) {
	failure, worthwhile := refusal(t, steps), math.Inf(1)
	for _, s := range steps {
		if !s.InReach() || s.Seconds > worthwhile {
			continue
		}
		e, err := s.run(ctx, newEffort(s, t.options, progress.start(s.Step)))
		if err == nil {
			if answer, ok := t.stated.check(e); ok {
				answer.Method = s.Method
				return answer, nil
			}
			err = fmt.Errorf("%w: its vector failed the check", ErrGaveUp)
		}
		switch gaveUp := errors.Is(err, ErrGaveUp); {
		case ctx.Err() != nil || !gaveUp && !errors.Is(err, ErrNoSolution):
			return Answer{}, cmp.Or(ctx.Err(), err)
		case s.isLowerRank:
			continue
		case !gaveUp:
			return Answer{}, err
		case s.Trials > 0:
			// A patient search has failed, so there is hardly a solution for a slower one to find.
			worthwhile = min(worthwhile, max(4*s.Seconds, 1))
		}
		failure = fmt.Errorf("the method %s %w", s.Method, err)
	}
	return Answer{}, failure
}

// refusal is the error if no step at the stated rank can be taken.
func refusal(t task, steps []step) error {
	if last := steps[len(steps)-1]; t.method() != Auto && !last.Applies {
		return fmt.Errorf("%w of the method %s: %s", ErrOutOfReach, last.Method, last.Detail)
	}
	return fmt.Errorf("%w at rank %d", ErrOutOfReach, t.r)
}

// A reporter passes on the progress of all workers, until it is closed.
type reporter struct {
	mutex sync.Mutex
	tell  func(Step, float64)
}

// start tells of a step, and returns the function that counts its trials.
func (r *reporter) start(s Step) (add func(trials float64)) {
	made := 0.0
	add = func(trials float64) {
		r.mutex.Lock()
		defer r.mutex.Unlock()
		if made += trials; r.tell != nil {
			r.tell(s, made)
		}
	}
	add(0)
	return add
}

func (r *reporter) close() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.tell = nil
}
