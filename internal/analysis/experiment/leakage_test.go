package experiment

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func TestLeakageAgreesWithTheProof(t *testing.T) {
	for name, trials := range map[string]int64{"n16-q8": 1500, "n27-q6": 600, "n48-q4": 200, "n50-q4": 200, "n16-gf13-d2-t2-c0": 400} {
		s := set(t, name)
		r := measure(t, LeakageSetting{name}, Plan{Trials: trials, Seed: 1})
		for _, c := range r.Comparisons {
			if c.Differs() {
				t.Errorf("%v: %+v", s, c)
			}
		}
		// On either side, each of two conditions fails as often as a square matrix is singular.
		regular := fullRank(s.Q, s.R(), s.R())
		checkShare(t, name+", not decodable", r.NotDecodable.Count, trials, 1-regular*regular)
		if r.Bound != 2/float64(s.Q-1) || r.BoundPValue < Significance || r.HypothesisHolds != (s.D == 2) {
			t.Errorf("%v: bound %v, p = %v, hypothesis %v", s, r.Bound, r.BoundPValue, r.HypothesisHolds)
		}
		rejected := r.SignerRejections
		attempts := int64(float64(trials)/(1-rejected.Share) + 0.5)
		checkShare(t, name+", rejected", attempts-trials, attempts, 1-regular*regular)
		checkShare(t, name+", dim FE", rejected.DimFE, attempts, 1-regular)
		checkShare(t, name+", not systematic", rejected.NotSystematic, attempts, regular*(1-regular))
	}
}

func setUpKey(t *testing.T, name string) (*keyHolder, rand.Source) {
	t.Helper()
	holder, err := newKeyHolder(set(t, name), [32]byte{})
	if err != nil {
		t.Fatal(err)
	}
	return &holder, rand.NewPCG(1, 1)
}

func (c couple) coordinates() field.Matrix {
	return c.word.Coefficients().Slice(0, c.word.Len(), 0, c.support.Rows())
}

func (c couple) b() field.Matrix {
	r := c.support.Rows()
	return c.support.Slice(0, r, r, c.support.Cols())
}

// With q = 2 and c < t, every outcome occurs.
func TestTheTunedSignerStandsInForTheTextbook(t *testing.T) {
	var all tally
	for _, name := range []string{"n4-q1-d2-t3-c1", "n8-q2-d2-t1-c1", "n4-q16-d2-t1-c1"} {
		tuned, source := setUpKey(t, name)
		plain, plainSource := setUpKey(t, name)
		plain.tuned = nil
		var got, want tally
		for range 50 {
			a, b := tuned.sign(&got, source), plain.sign(&want, plainSource)
			if got != want || !a.word.Equal(b.word) || !a.support.Equal(b.support) || tuned.attempt == nil {
				t.Fatalf("%s: got %v after %v, want %v after %v", name, a, got, b, want)
			}
		}
		all = all.plus(got)
	}
	if slices.Contains(all[:], 0) {
		t.Errorf("the outcomes were only %v", all)
	}
}

func TestBothKindsOfCoupleAreValid(t *testing.T) {
	for _, name := range []string{"n8-q1-d2-t2-c1", "n8-gf3-d2-t1-c0"} {
		holder, source := setUpKey(t, name)
		public, r := holder.key.PublicKey(), holder.R()
		for range 100 {
			for _, c := range []couple{holder.sign(new(tally), source), simulate(public, source)} {
				if !public.Matrix().MulVector(c.word).Equal(c.hash) || rank.Weight(c.word) != r ||
					!c.support.Field().Identity(r).Beside(c.b()).Equal(c.support) || !c.coordinates().Mul(c.support).Equal(c.word.Coefficients()) {
					t.Fatalf("%s: invalid couple %+v", name, c)
				}
			}
		}
	}
}

func TestTheJudgeAcceptsRealSignaturesAndNoticesAnotherWord(t *testing.T) {
	holder, source := setUpKey(t, "n8-gf3-d2-t1-c1")
	for range 100 {
		if outcome, isSameWord := holder.judge(holder.sign(new(tally), source), source); outcome != textbook.Accepted || !isSameWord {
			t.Fatalf("a real signature is %v; same word: %v", outcome, isSameWord)
		}
	}
	// Adding P^-1 (0, x) to a word leaves its erasure space alone.
	inverse, err := holder.key.Trapdoor().P.Inverse()
	if err != nil {
		t.Fatal(err)
	}
	c := holder.sign(new(tally), source)
	c.word = c.word.Add(holder.field.VectorOf(inverse.PickCols(1).Mul(c.support.PickRows(0))))
	if outcome, isSameWord := holder.judge(c, source); outcome != textbook.Accepted || isSameWord {
		t.Errorf("a word with another syndrome is %v; same word: %v", outcome, isSameWord)
	}
}

// A comparison that finds nothing is worth only as much as it can find.
func TestEachFeatureFindsItsLeak(t *testing.T) {
	holder, source := setUpKey(t, "n8-q4-d2-t2-c2")
	honest := func() couple { return simulate(holder.key.PublicKey(), source) }
	only := func(keep func(couple) bool) func() couple {
		return func() couple {
			for {
				if c := honest(); keep(c) {
					return c
				}
			}
		}
	}
	erasure := honest().support.PickRows(0, 1)
	leaks := map[string]func() couple{
		"support":     only(func(c couple) bool { return c.b().At(1, 2) > 2 }),
		"coordinates": only(func(c couple) bool { return c.coordinates().At(9, 3) > 2 }),
		"hash":        only(func(c couple) bool { return c.hash.Coefficients().At(0, 0) > 2 }),
		"block_ranks": only(func(c couple) bool { return rank.Weight(c.word.Slice(4, 8)) == 4 }),
		"intersection": func() couple {
			c := honest()
			c.support = erasure.Stack(c.support.PickRows(2, 3))
			return c
		},
	}
	for _, feature := range features {
		var leaky, sound profile
		leak, o := leaks[feature.name], newObserver(holder.field.Base())
		fixedLeaky, fixedSound := leak(), honest()
		for range 1500 {
			o.observe(&leaky, leak(), fixedLeaky)
			o.observe(&sound, honest(), fixedSound)
		}
		comparisons := compareProfiles(&leaky, &sound)
		if !slices.ContainsFunc(comparisons, func(c FeatureComparison) bool { return c.Feature == feature.name && c.Differs() }) {
			t.Errorf("a leak in %s goes unseen: %+v", feature.name, comparisons)
		}
	}
}

func BenchmarkLeakage2000(b *testing.B) {
	for b.Loop() {
		measure(b, LeakageSetting{"n16-q8"}, Plan{Trials: 2000})
	}
}
