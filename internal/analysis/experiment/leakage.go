package experiment

import (
	"context"
	"errors"
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// A LeakageResult sets real signatures beside those of the simulator of appendix C.
type LeakageResult struct {
	// Comparisons use only what a signature shows to anyone.
	Comparisons []FeatureComparison `json:"comparisons"`

	// NotDecodable is the simulated signatures that the key's owner could not have made.
	NotDecodable Rate     `json:"not_decodable"`
	Failures     Failures `json:"failures"`
	// Bound is the proof's 2/(q-1). It is proved only if HypothesisHolds.
	Bound           float64 `json:"bound"`
	HypothesisHolds bool    `json:"hypothesis_holds"`
	// BoundPValue is the probability of so many or more if the true share were the bound.
	BoundPValue float64 `json:"bound_p_value"`

	// SignerRejections counts the attempts thrown away on the way to the real signatures.
	SignerRejections Rejections `json:"signer_rejections"`
}

// Leakage makes one real and one simulated signature in each trial, all for one key.
func Leakage(ctx context.Context, plan Plan, s scheme.Shape) (LeakageResult, error) {
	if err := plan.validate(); err != nil {
		return LeakageResult{}, err
	}
	key, source, err := plan.setUp(0, s)
	if err != nil {
		return LeakageResult{}, err
	}
	firstReal, firstSimulated := newKeyHolder(key).sign(source), newSimulator(key.PublicKey()).sign(source)
	workers, err := runTrials(ctx, plan, 0, func() *leakageWorker {
		return &leakageWorker{
			holder: newKeyHolder(key), simulator: newSimulator(key.PublicKey()),
			authentic: sample{first: firstReal}, simulated: sample{first: firstSimulated},
		}
	})
	if err != nil {
		return LeakageResult{}, err
	}

	var authentic, simulated sample
	var attempts, verdicts tally
	for _, w := range workers {
		if w.holder.contradicted {
			return LeakageResult{}, errors.New("the signer and the simulator disagree on a decodable syndrome: this is a bug")
		}
		authentic.add(&w.authentic)
		simulated.add(&w.simulated)
		attempts.add(w.holder.attempts)
		verdicts.add(w.holder.verdicts)
	}
	failed, bound := plan.Trials-int(verdicts[scheme.Accepted]), 2/float64(uint64(1)<<s.E-1)
	return LeakageResult{
		Comparisons:      compareSamples(&authentic, &simulated),
		NotDecodable:     newRate(failed, plan.Trials),
		Failures:         verdicts.failures(),
		Bound:            bound,
		HypothesisHolds:  analysis.DensityOf(s).HypothesisHolds,
		BoundPValue:      atLeast(failed, plan.Trials, bound),
		SignerRejections: attempts.rejections(),
	}, nil
}

type leakageWorker struct {
	holder               *keyHolder
	simulator            *simulator
	authentic, simulated sample
}

func (w *leakageWorker) trial(source rand.Source) {
	w.authentic.observe(w.holder.sign(source))
	c := w.simulator.sign(source)
	w.simulated.observe(c)
	w.holder.judge(c, source)
}

// A keyHolder makes real signatures, and judges simulated ones.
type keyHolder struct {
	key                *scheme.PrivateKey
	attempt            *scheme.Attempt
	toTau              *gf.Matrix // the first c rows of P
	attempts, verdicts tally
	// contradicted is set if a couple decoded to another word, which the proof rules out.
	contradicted bool
}

func newKeyHolder(key *scheme.PrivateKey) *keyHolder {
	isometry, _ := key.Trapdoor().PInverse.Inverse() // An inverse has one.
	return &keyHolder{key: key, attempt: key.NewAttempt(), toTau: isometry.RowRange(0, key.PublicKey().Parameters().C)}
}

// sign is the signer's loop, with source as its random oracle.
func (h *keyHolder) sign(source rand.Source) couple {
	for {
		h.attempt.Syndrome.Randomize(source)
		h.attempt.Erasure.Randomize(source)
		outcome := h.key.Try(h.attempt)
		h.attempts[outcome]++
		if outcome == scheme.Accepted {
			word := h.attempt.ErrorVector()
			return couple{word, h.attempt.Syndrome.Clone(), subspace.Support(word).Basis()}
		}
	}
}

// judge runs the signer on c's hash value, with the erasure space that c's word implies. If there
// are fewer than t random columns, the word fixes only part of that space, and the rest is drawn
// from its support.
func (h *keyHolder) judge(c couple, source rand.Source) {
	rest := c.support.Field().RandomMatrix(h.attempt.Erasure.Rows()-h.toTau.Rows(), c.support.Rows(), source)
	h.attempt.Erasure.Copy(gf.Stack(h.toTau.Mul(c.word), rest.Mul(c.support)))
	h.attempt.Syndrome.Copy(c.hash)
	outcome := h.key.Try(h.attempt)
	h.verdicts[outcome]++
	if outcome == scheme.Accepted && !h.attempt.ErrorVector().Equal(c.word) {
		h.contradicted = true
	}
}
