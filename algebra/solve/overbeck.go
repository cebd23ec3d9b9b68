package solve

import (
	"context"
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/gpt"
)

// overbeck decodes a Gabidulin code, plain or masked as in the GPT cryptosystem.
// Its test costs about as much as bringing the problem to systematic form did.
func overbeck(ctx context.Context, t task) (approach, error) {
	stack, err := gpt.NewStack(ctx, t.generator(), t.Free())
	if err != nil {
		return approach{}, err
	}
	trapdoor, err := stack.Unmask()
	if err != nil {
		return approach{}, err
	}
	length, radius := trapdoor.Length(), trapdoor.Radius()
	if t.isWord && t.r >= trapdoor.Distance() {
		return approach{}, errors.New("it decodes a Gabidulin code, but finds no word of it")
	}
	// A search that reaches r can show that there is nothing to find.
	nothing := func(isComplete bool, finding string) error {
		if isComplete && trapdoor.IsFaithful() {
			return fmt.Errorf("%w: %s", ErrNoSolution, finding)
		}
		return fmt.Errorf("%w: %s", ErrGaveUp, finding)
	}
	return approach{
		detail: fmt.Sprintf("a Gabidulin code of length %d, up to rank %d", length, radius),
		work:   t.elementWork(float64(length * (t.k*t.k + 12*length))),
		bytes:  t.elementBytes(float64(8 * t.n * t.n)),
		run: func(context.Context, *effort) (field.Vector, error) {
			if t.isWord {
				return field.Vector{}, nothing(true, fmt.Sprintf("the Gabidulin code has no word of rank below %d", trapdoor.Distance()))
			}
			e, err := trapdoor.Decode(t.Particular())
			if errors.Is(err, gabidulin.ErrTooFar) || err == nil && rank.Weight(e) > t.r {
				return e, nothing(t.r <= radius, fmt.Sprintf("the Gabidulin decoder finds no error of rank at most %d", min(t.r, radius)))
			}
			return e, err
		},
	}, nil
}
