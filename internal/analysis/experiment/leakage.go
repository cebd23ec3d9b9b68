package experiment

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/textbook"
)

// A LeakageResult sets real signatures beside those of the simulator of appendix C.
type LeakageResult struct {
	// Comparisons use only what a signature shows to anyone.
	Comparisons []FeatureComparison `json:"comparisons,omitempty"`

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

// A LeakageSetting compares signatures of the set of that name.
type LeakageSetting struct {
	Set string `json:"set"`
}

// Validate implements [Setting].
func (s LeakageSetting) Validate() error { return DensitySetting(s).Validate() }

func (s LeakageSetting) parameters() textbook.Parameters { return DensitySetting(s).Parameters() }

// LeakageCounts are the features of both kinds of signature, and what the signer made of them.
type LeakageCounts struct {
	Authentic profile `json:"authentic"`
	Simulated profile `json:"simulated"`
	Attempts  tally   `json:"attempts"`
	Verdicts  tally   `json:"verdicts"`
	// contradicted is set if a couple decoded to another word, which the proof rules out.
	contradicted bool
}

func (c LeakageCounts) plus(other LeakageCounts) LeakageCounts {
	return LeakageCounts{
		c.Authentic.plus(other.Authentic), c.Simulated.plus(other.Simulated),
		c.Attempts.plus(other.Attempts), c.Verdicts.plus(other.Verdicts), c.contradicted || other.contradicted,
	}
}

func (c LeakageCounts) fits(trials int64) bool {
	for i, authentic := range c.Authentic {
		if len(authentic) != len(c.Simulated[i]) || !authentic.fit(trials) || !c.Simulated[i].fit(trials) {
			return false
		}
	}
	return addUpTo(trials, c.Verdicts[:]...) && c.Attempts[textbook.Accepted] == trials && slices.Min(c.Attempts[:]) >= 0
}

// Measure makes one real and one simulated signature in each trial, all for one key.
func (s LeakageSetting) Measure(ctx context.Context, plan Plan) (Counted[LeakageCounts], error) {
	p := s.parameters()
	series := plan.series(p.String())
	keyed, err := guess.Heed(ctx, func() (leakage, error) { return newLeakage(p, series) })
	if err != nil {
		return Counted[LeakageCounts]{}, err
	}
	c, err := runTrials(ctx, series, func() trial[LeakageCounts] {
		own := keyed
		own.observer = newObserver(keyed.field.Base())
		return own.trial
	})
	if c.Counts.contradicted {
		return Counted[LeakageCounts]{}, errors.New("the signer and the simulator disagree on a decodable syndrome: this is a bug")
	}
	return c, err
}

// leakage is a key, and one fixed signature of each kind.
type leakage struct {
	keyHolder
	fixedAuthentic, fixedSimulated couple
	observer                       *observer
}

func newLeakage(p textbook.Parameters, s series) (leakage, error) {
	holder, err := newKeyHolder(p, s.base)
	if err != nil {
		return leakage{}, err
	}
	own, shared := holder, s.sharedSource()
	return leakage{keyHolder: holder, fixedAuthentic: own.sign(new(tally), shared), fixedSimulated: simulate(holder.key.PublicKey(), shared)}, nil
}

func (l *leakage) trial(c *LeakageCounts, source rand.Source) (failed bool) {
	l.observer.observe(&c.Authentic, l.sign(&c.Attempts, source), l.fixedAuthentic)
	simulated := simulate(l.key.PublicKey(), source)
	l.observer.observe(&c.Simulated, simulated, l.fixedSimulated)
	outcome, isSameWord := l.judge(simulated, source)
	c.Verdicts[outcome]++
	c.contradicted = c.contradicted || outcome == textbook.Accepted && !isSameWord
	return outcome != textbook.Accepted
}

// Row implements [Setting].
func (s LeakageSetting) Row(plan Plan, counted Counted[LeakageCounts]) LeakageResult {
	p, c, done := s.parameters(), counted.Counts, counted.Trials
	failed, simulation := done-c.Verdicts[textbook.Accepted], analysis.SimulationOf(p)
	return LeakageResult{
		Comparisons:      compareProfiles(&c.Authentic, &c.Simulated),
		NotDecodable:     plan.failureRate(failed, done),
		Failures:         c.Verdicts.failures(),
		Simulation:       simulation,
		HypothesisHolds:  analysis.DensityOf(p).HypothesisHolds,
		BoundPValue:      atLeast(failed, done, simulation.Bound),
		SignerRejections: c.Attempts.rejections(),
		Sample:           Sample{done},
	}
}
