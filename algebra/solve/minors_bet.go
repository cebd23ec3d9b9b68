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

// crowded is the error of a system whose kernel has this dimension, and has given
// neither a solution nor a proof that it holds none.
type crowded int

func (c crowded) Error() string {
	return fmt.Sprintf("the equations leave a kernel of %d dimensions, as they do for a code with many light words", int(c))
}

// A bettor makes bets for one goroutine, and keeps its memory between them.
type bettor struct {
	task
	hasty bool // It guesses no further zeros for a crowded kernel.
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

// bet shortens the code. With no zeros, its error is errMissed only if there is no solution.
func (b *bettor) bet(ctx context.Context, zeros int, source rand.Source) (field.Vector, error) {
	checks, f := b.code.H.Rows(), b.ext.Base()
	if b.matrix == nil {
		b.matrix = bridge.Field(f).NewMatrix(0, 0)
	}
	if b.spare = 0; !b.hasty {
		s, _ := punctured(b.m, checks, b.n-checks-zeros, b.r)
		work, overhead, _ := s.cost(b.task, true)
		b.spare = s.free + int(crowdSeconds/(overhead+work/typicalSpeed(f)))
	}
	if zeros == 0 {
		return b.inCode(ctx, b.code.System, f.Identity(b.n), b.r, source)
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
	if code.H.Rows() < b.code.H.Rows() { // The system would be larger than planned.
		return field.Vector{}, errMissed
	}
	return b.inCode(ctx, code, basis, r, source)
}

// inCode is [bettor.among], given the checks that the vector must pass.
func (b *bettor) inCode(ctx context.Context, code guess.System, basis field.Matrix, r int, source rand.Source) (field.Vector, error) {
	s, ok := punctured(b.m, code.H.Rows(), basis.Cols()-code.H.Rows(), r)
	if !ok {
		return field.Vector{}, errMissed
	}
	found, err := b.solveShape(ctx, code, s, source, func(word field.Vector) (field.Vector, bool) {
		e, ok := b.code.Solution(basis.MulVector(word))
		return e, ok && b.isLight(e)
	})
	if !errors.As(err, new(crowded)) {
		return found, err
	}

	// A word crowds the kernel if its rank is lower, or has been lowered by puncturing.
	if r > 1 {
		if found, err := b.inCode(ctx, code, basis, r-1, source); err == nil || ctx.Err() != nil {
			return found, err
		}
	}
	// So do many words, and some of those have one more zero.
	for tries := briefPatience * math.Pow(b.q(), float64(r)); tries > 0 && b.spare > 0 && s.free > 1; tries-- {
		b.spare--
		shorter := basis.Mul(b.ext.Base().RandomFullRank(basis.Cols(), basis.Cols()-1, source))
		if found, err := b.among(ctx, shorter, r, source); err == nil || ctx.Err() != nil {
			return found, err
		}
	}
	return field.Vector{}, err
}
