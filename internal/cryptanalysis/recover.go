package cryptanalysis

import (
	"context"
	"errors"
	"math"

	"github.com/ranksign/ranksign/textbook"
)

const (
	// In a field K of fewer bits than this, a random code might have a link by chance.
	decisiveFieldBits = 64

	// A toy set can have too few Frobenius images for some of its keys. They fall
	// to the differential search, if it needs at most 2^fallbackBudget trials.
	fallbackBudget = 14
)

// Distinguish returns nil if the target has the structure of a RankSign key,
// and otherwise says why not. It calls onStep, if that is not nil, after each step.
func (t *Target) Distinguish(ctx context.Context, onStep func(Step)) error {
	_, err := t.heed(ctx, onStep, func(r *run) (*textbook.PrivateKey, error) {
		found, err := r.findLink()
		if err == nil && t.linkIsDecisive() {
			return nil, nil
		}
		return r.recoverFrom(found, err)
	})
	return err
}

// linkIsDecisive reports whether a random code has no real chance of a link.
func (t *Target) linkIsDecisive() bool {
	return float64(t.params.M())*math.Log2(float64(t.params.Q)) >= decisiveFieldBits && t.genericKernels() <= t.mostKernels()
}

// Recover returns a key that signs for the target. It calls onStep, if that is
// not nil, after each step.
func (t *Target) Recover(ctx context.Context, onStep func(Step)) (*textbook.PrivateKey, error) {
	return t.heed(ctx, onStep, func(r *run) (*textbook.PrivateKey, error) { return r.recoverFrom(r.findLink()) })
}

// recoverFrom goes on from either result of findLink.
func (r *run) recoverFrom(l *link, err error) (key *textbook.PrivateKey, _ error) {
	if err == nil {
		key, err = r.keyFromLink(l)
	}
	if !errors.Is(err, errDegenerate) || Differential.Log2MeanTrials(r.params) > fallbackBudget {
		return key, err
	}
	found, trials, err := Differential.Run(r.ctx, r.Target, r.source, nil)
	if stop := r.finish("search", "F by the differential search", Dimension{"trials", int(trials)}); stop != nil {
		return nil, stop
	}
	if err != nil {
		return nil, err
	}
	return found.Key, nil
}

func (r *run) keyFromLink(l *link) (*textbook.PrivateKey, error) {
	space, err := r.findSecretSpace(l)
	if err != nil {
		return nil, err
	}
	trapdoor, err := r.findTrapdoor(space)
	if err != nil {
		return nil, err
	}
	if err := r.finish("trapdoor", "A, R and P, from words of rank 2",
		Dimension{"structured", r.params.N}, Dimension{"random", trapdoor.R.Cols()}); err != nil {
		return nil, err
	}
	key, err := r.signingKey(trapdoor)
	if err != nil {
		return nil, err
	}
	return key, r.finish("signature", "a trial signature that verifies", Dimension{"rank", r.params.R()})
}
