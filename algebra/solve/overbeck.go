package solve

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
)

// stepsPerPoint is about what it costs for each point to build a code and its dual, and
// to decode. A step raises and scales a vector of half the length.
const stepsPerPoint = 28

// overbeck decodes a Gabidulin code, plain or masked as in the GPT cryptosystem.
// Its test costs less than bringing the problem to systematic form did.
func overbeck(_ context.Context, t task) (approach, error) {
	stack, err := t.stack()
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
			return t.none(finding)
		}
		return fmt.Errorf("%w: %s", ErrGaveUp, finding)
	}
	steps := stepsPerPoint * length
	return approach{
		detail:   fmt.Sprintf("a Gabidulin code of length %d, up to rank %d", length, radius),
		work:     t.elementWork(float64(length*t.k*t.k/2 + steps*length/2)),
		overhead: t.smallMatrixSeconds(float64(steps)/2, 0),
		measure: func(context.Context) float64 {
			v := t.ext.RandomVector(length/2, rand.NewPCG(1, 2))
			return float64(steps)*bestTime(func() { v.Frobenius(1).AddScaled(v, v.At(0)) }) + t.timeElimination(length, t.k)
		},
		bytes: t.elementBytes(float64(8 * t.n * t.n)),
		run: func(context.Context, *effort) (field.Vector, error) {
			if t.isWord {
				return field.Vector{}, nothing(true, fmt.Sprintf("the Gabidulin code has no word of rank below %d", trapdoor.Distance()))
			}
			e, err := trapdoor.Decode(t.Particular())
			if errors.Is(err, gabidulin.ErrTooFar) || err == nil && !t.isLight(e) {
				return e, nothing(t.r <= radius, fmt.Sprintf("the Gabidulin decoder finds no error of rank at most %d", min(t.r, radius)))
			}
			return e, err
		},
	}, nil
}
