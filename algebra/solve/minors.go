package solve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
	"github.com/ranksign/ranksign/internal/guess"
)

// MaxMinors is due to Bardet et al., doi 10.1007/978-3-030-64837-4_17 and
// 10.1007/s10623-023-01265-x.
//
// Write a word of rank r as SC, with S a basis of its support and C an r by n matrix
// over GF(q). Then S is in the left kernel of C times the transpose of H, so each r by
// r minor of that product vanishes. Those are linear equations in the r by r minors of
// C, from which C can be read. minors_system.go solves them, and minors_kernel.go reads.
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
	for zeros := 0; zeros < t.n-checks; zeros++ {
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
	a.work, a.overhead, a.bytes = s.cost(t)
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

// crowded is the error of a system whose kernel has this dimension, and has given
// neither a solution nor a proof that it holds none.
type crowded int

func (c crowded) Error() string {
	return fmt.Sprintf("the equations leave a kernel of %d dimensions, as they do for a code with many light words", int(c))
}

// A bettor makes bets for one goroutine, and keeps its memory between them.
type bettor struct {
	task
	hasty bool // It leaves a crowded kernel alone.
	spare int  // the further systems that this bet may spend on one

	matrix     dense.Matrix
	eliminator dense.Eliminator
}

func (b *bettor) trial(ctx context.Context, zeros int) trial {
	return func(source rand.Source) (field.Vector, error) {
		found, err := b.bet(ctx, zeros, source)
		if errors.As(err, new(crowded)) {
			err = errMissed
		}
		return found, err
	}
}

// crowdSeconds is about the time that a bet may spend on a crowded kernel, if that
// is more than a few systems take.
const crowdSeconds = 1

// bet changes the basis even for no zeros, lest puncturing lower the rank of a
// sparse word. Its error is errMissed only if the shortened code holds no solution.
func (b *bettor) bet(ctx context.Context, zeros int, source rand.Source) (field.Vector, error) {
	checks, f := b.code.H.Rows(), b.ext.Base()
	if b.matrix == nil {
		b.matrix = bridge.Field(f).NewMatrix(0, 0)
	}
	if !b.hasty {
		s, _ := punctured(b.m, checks, b.n-checks-zeros, b.r)
		work, overhead, _ := s.cost(b.task)
		b.spare = s.free + b.r + int(crowdSeconds/(overhead+work/typicalSpeed(f)))
	}
	return b.among(ctx, f.RandomFullRank(b.n, b.n-zeros, source), b.r, source)
}

// among looks for a word of rank at most r among the products of a basis, whose
// columns are vectors over GF(q), with any vector.
func (b *bettor) among(ctx context.Context, basis field.Matrix, r int, source rand.Source) (field.Vector, error) {
	code, err := guess.Checks(ctx, b.code.H.MulScalars(basis))
	if err != nil {
		return field.Vector{}, err
	}
	checks := code.H.Rows()
	s, ok := punctured(b.m, checks, basis.Cols()-checks, r)
	if !ok || checks < b.code.H.Rows() {
		return field.Vector{}, errMissed // The bet has lost a check, which the first never does.
	}
	found, err := b.solveShape(ctx, code, s, source, func(word field.Vector) (field.Vector, bool) {
		e, ok := b.code.Solution(basis.MulVector(word))
		return e, ok && b.isLight(e)
	})
	if !errors.As(err, new(crowded)) {
		return found, err
	}

	// A word of lower rank crowds the kernel, and so do many words, of which some have one more zero.
	lower := r > 1
	for tries := briefPatience * math.Pow(b.q(), float64(r)); b.spare > 0 && (lower || tries > 0 && s.free > 1); lower = false {
		b.spare--
		var other error
		if lower {
			found, other = b.among(ctx, basis, r-1, source)
		} else {
			tries--
			found, other = b.among(ctx, basis.Mul(b.ext.Base().RandomFullRank(basis.Cols(), basis.Cols()-1, source)), r, source)
		}
		if other == nil || ctx.Err() != nil {
			return found, other
		}
	}
	return field.Vector{}, err
}
