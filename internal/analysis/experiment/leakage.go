package experiment

import (
	"context"
	"errors"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/textbook"
)

// A LeakageResult sets real signatures beside those of the simulator of appendix C.
type LeakageResult struct {
	// Comparisons use only what a signature shows to anyone.
	Comparisons []FeatureComparison `json:"comparisons"`

	// NotDecodable is the simulated signatures that the key's owner could not have made.
	NotDecodable Rate     `json:"not_decodable"`
	Failures     Failures `json:"failures"`
	// The bound of Simulation is proved only if HypothesisHolds.
	analysis.Simulation
	HypothesisHolds bool `json:"hypothesis_holds"`
	// BoundPValue is the probability of so many or more if the true share were the bound.
	BoundPValue float64 `json:"bound_p_value"`

	// SignerRejections counts the attempts thrown away on the way to the real signatures.
	SignerRejections Rejections `json:"signer_rejections"`
	Sample
}

// Leakage makes one real and one simulated signature in each trial, all for one key.
func Leakage(ctx context.Context, plan Plan, p textbook.Parameters) (LeakageResult, error) {
	if err := plan.validate(); err != nil {
		return LeakageResult{}, err
	}
	s := plan.series(p.String())
	holder, err := newKeyHolder(p, s.base)
	if err != nil {
		return LeakageResult{}, err
	}
	public, shared := holder.key.PublicKey(), s.sharedSource()
	fixedAuthentic, fixedSimulated := holder.sign(new(tally), shared), simulate(public, shared)

	c, done, err := runTrials(ctx, s, func(c *leakageCounts, source rand.Source) {
		c.authentic.observe(holder.sign(&c.attempts, source), fixedAuthentic)
		simulated := simulate(public, source)
		c.simulated.observe(simulated, fixedSimulated)
		outcome, isSameWord := holder.judge(simulated, source)
		c.verdicts[outcome]++
		c.contradicted = c.contradicted || outcome == textbook.Accepted && !isSameWord
	})
	switch {
	case c.contradicted:
		return LeakageResult{}, errors.New("the signer and the simulator disagree on a decodable syndrome: this is a bug")
	case done == 0:
		return LeakageResult{}, err
	}
	failed, simulation := done-int(c.verdicts[textbook.Accepted]), analysis.SimulationOf(p)
	return LeakageResult{
		Comparisons:      compareProfiles(&c.authentic, &c.simulated),
		NotDecodable:     newRate(failed, done),
		Failures:         c.verdicts.failures(),
		Simulation:       simulation,
		HypothesisHolds:  analysis.DensityOf(p).HypothesisHolds,
		BoundPValue:      atLeast(failed, done, simulation.Bound),
		SignerRejections: c.attempts.rejections(),
		Sample:           Sample{done},
	}, err
}

type leakageCounts struct {
	authentic, simulated profile
	attempts, verdicts   tally
	// contradicted is set if a couple decoded to another word, which the proof rules out.
	contradicted bool
}

func (c *leakageCounts) add(other *leakageCounts) {
	c.authentic.add(&other.authentic)
	c.simulated.add(&other.simulated)
	c.attempts.add(&other.attempts)
	c.verdicts.add(&other.verdicts)
	c.contradicted = c.contradicted || other.contradicted
}

// A keyHolder makes real signatures, and judges simulated ones.
type keyHolder struct {
	textbook.Parameters
	key   *textbook.PrivateKey
	field *field.Extension
	toTau field.Matrix // the first c rows of P
}

func newKeyHolder(p textbook.Parameters, seed [32]byte) (*keyHolder, error) {
	key, err := textbook.DeriveKey(p, seed[:])
	if err != nil {
		return nil, err
	}
	trapdoor := key.Trapdoor()
	return &keyHolder{p, key, trapdoor.F.Extension(), trapdoor.P.Slice(0, p.C, 0, p.Length())}, nil
}

// sign is the signer's loop, with source as its random oracle.
func (h *keyHolder) sign(attempts *tally, source rand.Source) couple {
	for {
		attempt := h.key.Try(h.field.RandomVector(h.A(), source), h.field.RandomVector(h.T, source))
		attempts[attempt.Outcome]++
		if attempt.Outcome == textbook.Accepted {
			return couple{attempt.Error, attempt.Syndrome, attempt.E.Basis().Coefficients()}
		}
	}
}

// judge runs the signer on c's hash value, with the erasure space that c's word implies. If there
// are fewer than t random columns, the word fixes only part of that space, and the rest is drawn
// from its support.
func (h *keyHolder) judge(c couple, source rand.Source) (outcome textbook.Outcome, isSameWord bool) {
	rest := h.field.Base().RandomMatrix(h.T-h.C, h.R(), source).Mul(c.support)
	attempt := h.key.Try(c.hash, h.toTau.MulVector(c.word).Concat(h.field.VectorOf(rest)))
	return attempt.Outcome, attempt.Outcome == textbook.Accepted && attempt.Error.Equal(c.word)
}
