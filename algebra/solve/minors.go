package solve

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/ranksign/ranksign/algebra/field"
)

// MaxMinors is due to Bardet et al., doi 10.1007/978-3-030-64837-4_17 and
// 10.1007/s10623-023-01265-x.
//
// Write a word of rank r as SC, with S a basis of its support and C an r by n matrix
// over GF(q). Then S is in the left kernel of C times the transpose of H, so each r by
// r minor of that product vanishes. Those are linear equations in the r by r minors of
// C, from which C can be read.
//
// With equations to spare, the code is punctured: it loses some of its checks, and their
// columns. With too few, it is shortened: the method bets that the word is zero in some
// coordinates, after a random change of basis.

// proofFactor is how much slower one elimination may be than bets, and still be chosen,
// as it is sure and can show that there is no solution.
const proofFactor = 4

func minors(_ context.Context, t task) (approach, error) {
	if t.isSettled() {
		return approach{}, errSettled
	}
	checks, speed := t.code.H.Rows(), typicalSpeed(t.ext.Base())
	best, bestScore := approach{}, math.Inf(1)
	for zeros := range t.n - checks {
		shape, ok := punctured(t.m, checks, t.n-checks-zeros, t.r)
		if !ok {
			continue
		}
		a := betting(t, shape, zeros)
		score := min(max(a.trials, 1)*(a.overhead+a.work/speed), countless)
		if zeros == 0 {
			score /= proofFactor
		}
		// More zeros take less memory, so a choice that is too large yields to any in reach.
		if a.bytes > float64(t.options.MaxMemory) {
			score += maxSeconds
		}
		if score < bestScore {
			best, bestScore = a, score
		}
	}
	if best.run == nil {
		return approach{}, fmt.Errorf("the %d checks give too few equations at this rank", checks)
	}
	return best, nil
}

// betting returns the approach that bets on so many zeros, which may be none.
func betting(t task, s shape, zeros int) approach {
	a := approach{detail: fmt.Sprintf("%.7g unknowns", choose(s.checks+s.free, s.r))}
	a.work, a.overhead, a.bytes = s.cost(t, zeros > 0)
	a.timedIfShort(t, func(ctx context.Context) trial { return (&bettor{task: t, hasty: true}).trial(ctx, zeros) })
	if zeros == 0 {
		a.run = func(ctx context.Context, e *effort) (field.Vector, error) { return solveOnce(ctx, t, e) }
		return a
	}
	if a.detail += fmt.Sprintf(", with %d guessed zero", zeros); zeros > 1 {
		a.detail += "s"
	}
	a.trials = t.meanTrials(t.log2Subspaces(t.n-zeros, t.r) - t.log2Subspaces(t.n, t.r))
	a.run = func(ctx context.Context, e *effort) (field.Vector, error) {
		return e.search(ctx, func() trial { return (&bettor{task: t, hasty: e.isLowerRank}).trial(ctx, zeros) })
	}
	return a
}

// solveOnce needs no luck.
func solveOnce(ctx context.Context, t task, e *effort) (field.Vector, error) {
	b, told := &bettor{task: t, hasty: e.isLowerRank}, 0.0
	b.eliminator.Progress = func(done float64) {
		e.report(max(done-told, 0))
		told = max(done, told)
	}
	found, err := b.bet(ctx, 0, e.source)
	var crowd crowded
	switch {
	case errors.Is(err, errMissed):
		return found, t.none("the MaxMinors equations rule it out")
	case errors.As(err, &crowd):
		return found, fmt.Errorf("%w: %w", ErrGaveUp, err)
	}
	return found, err
}
