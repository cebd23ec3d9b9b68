package experiment

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

func TestLeakageOnThePaperSets(t *testing.T) {
	for name, trials := range map[string]int{"n16-q8": 3000, "n27-q6": 1500, "n48-q4": 400, "n50-q4": 400} {
		s := shape(t, name)
		r, err := Leakage(t.Context(), Plan{Trials: trials, Seed: 1}, s)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range r.Comparisons {
			if c.Differs() {
				t.Errorf("%v: %+v", s, c)
			}
		}
		// On either side, each of two conditions fails as often as a square matrix is singular.
		regular := fullRank(s.E, s.R(), s.R())
		checkShare(t, name+", not decodable", r.NotDecodable.Count, trials, 1-regular*regular)
		if r.Bound != 2/float64(int(1)<<s.E-1) || r.BoundPValue < Significance || r.HypothesisHolds != (s.D == 2) {
			t.Errorf("%v: bound %v, p = %v, hypothesis %v", s, r.Bound, r.BoundPValue, r.HypothesisHolds)
		}
		rejected := r.SignerRejections
		attempts := int(float64(trials)/(1-rejected.Share) + 0.5)
		checkShare(t, name+", rejected", attempts-trials, attempts, 1-regular*regular)
		checkShare(t, name+", dim FE", int(rejected.DimFE), attempts, 1-regular)
		checkShare(t, name+", not systematic", int(rejected.NotSystematic), attempts, regular*(1-regular))
	}
}

func setUpKey(t *testing.T, name string) (*scheme.PrivateKey, rand.Source) {
	t.Helper()
	key, source, err := Plan{}.setUp(0, shape(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return key, source
}

func TestBothKindsOfCoupleAreValid(t *testing.T) {
	key, source := setUpKey(t, "n8-q1-d2-t2-c1")
	matrix, r := key.PublicKey().Matrix(), key.PublicKey().Parameters().R()
	for _, sign := range []func(rand.Source) couple{newKeyHolder(key).sign, newSimulator(key.PublicKey()).sign} {
		for range 200 {
			c := sign(source)
			if !matrix.MulVector(c.word).Equal(c.hash) || subspace.RankWeight(c.word) != r ||
				!c.support.IsSystematic() || !c.coordinates().Mul(c.support).Equal(c.word) {
				t.Fatalf("invalid couple %+v", c)
			}
		}
	}
}

func TestTheJudgeAcceptsRealSignaturesAndNoticesAnotherWord(t *testing.T) {
	key, source := setUpKey(t, "n8-q2-d2-t1-c1")
	holder := newKeyHolder(key)
	for range 200 {
		holder.judge(holder.sign(source), source)
	}
	if holder.verdicts != (tally{scheme.Accepted: 200}) || holder.contradicted {
		t.Errorf("verdicts %v, contradicted: %v", holder.verdicts, holder.contradicted)
	}
	// Adding P^-1 (0, x) to a word leaves its erasure space alone.
	c := holder.sign(source)
	c.word.Add(key.Trapdoor().PInverse.ColRange(1, 2).Mul(c.support.Row(0)))
	if holder.judge(c, source); !holder.contradicted {
		t.Error("a word with another syndrome passed")
	}
}

// A comparison that finds nothing is worth only as much as it can find.
func TestEachFeatureFindsItsLeak(t *testing.T) {
	key, source := setUpKey(t, "n8-q4-d2-t2-c2")
	holder, simulator := newKeyHolder(key), newSimulator(key.PublicKey())
	only := func(keep func(couple) bool) func() couple {
		return func() couple {
			for {
				if c := holder.sign(source); keep(c) {
					return c
				}
			}
		}
	}
	erasure := holder.sign(source).support.RowRange(0, 2)
	leaks := map[string]func() couple{
		"support":     only(func(c couple) bool { return c.b().At(1, 2) > 2 }),
		"coordinates": only(func(c couple) bool { return c.coordinates().At(9, 3) > 2 }),
		"hash":        only(func(c couple) bool { return c.hash.At(0, 0) > 2 }),
		"block_ranks": only(func(c couple) bool { return c.word.RowRange(4, 8).Rank() == 4 }),
		"intersection": func() couple {
			c := holder.sign(source)
			c.support = gf.Stack(erasure, c.support.RowRange(2, 4))
			return c
		},
	}
	for _, feature := range features {
		leaky := leaks[feature.name]
		authentic, simulated := sample{first: leaky()}, sample{first: simulator.sign(source)}
		for range 1500 {
			authentic.observe(leaky())
			simulated.observe(simulator.sign(source))
		}
		comparisons := compareSamples(&authentic, &simulated)
		if !slices.ContainsFunc(comparisons, func(c FeatureComparison) bool { return c.Feature == feature.name && c.Differs() }) {
			t.Errorf("a leak in %s goes unseen: %+v", feature.name, comparisons)
		}
	}
}
