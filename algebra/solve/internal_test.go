package solve

import (
	"errors"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

func searchWith(t *testing.T, o Options, workers int, try trial) error {
	s := step{Step: Step{Method: Support, Rank: 2, Trials: 10}, trialSeconds: batchSeconds / 7, workers: workers}
	_, err := newEffort(s, o, func(float64) {}).search(t.Context(), func() trial { return try })
	return err
}

func TestShardsShareOutTheGuessesOfOneSearch(t *testing.T) {
	var mutex sync.Mutex
	drawn := func(o Options, times map[uint64]int) {
		err := searchWith(t, o, 3, func(source rand.Source) (field.Vector, error) {
			mutex.Lock()
			defer mutex.Unlock()
			times[source.Uint64()]++
			return field.Vector{}, errMissed
		})
		if !errors.Is(err, ErrGaveUp) {
			t.Fatal(err)
		}
	}
	whole, shared := map[uint64]int{}, map[uint64]int{}
	drawn(Options{Seed: 5, Shard: 1, Shards: 1}, whole)
	for shard := range 3 {
		drawn(Options{Seed: 5, Shard: shard + 1, Shards: 3}, shared)
	}
	if len(whole) != 10*patience || len(shared) != 3*len(whole) {
		t.Errorf("%d different guesses in one search, and %d in three shards of that length", len(whole), len(shared))
	}
	for guess := range whole {
		if shared[guess] != 1 {
			t.Fatalf("the shards made a guess %d times", shared[guess])
		}
	}
}

func TestTheFirstLuckyGuessWinsOnAnyNumberOfCores(t *testing.T) {
	var first string
	for workers := 1; workers < 20; workers++ {
		got := searchWith(t, Options{Shard: 1, Shards: 1}, workers, func(source rand.Source) (field.Vector, error) {
			if x := source.Uint64(); x%16 == 0 {
				return field.Vector{}, crowded(x >> 40)
			}
			return field.Vector{}, errMissed
		}).Error()
		if workers == 1 {
			first = got
		} else if got != first {
			t.Fatalf("%d workers: %s; one: %s", workers, got, first)
		}
	}
}

func TestTheCheckRefusesWrongVectors(t *testing.T) {
	f, _ := field.New(3)
	ext, _ := f.Extend(4)
	one, zero := ext.One(), ext.Zero()
	x, _ := ext.Element(0, 1)
	H, G := ext.Matrix(ext.Vector(one, x, zero)), ext.Matrix(ext.Vector(zero, zero, one))
	first, second, third := ext.Vector(one, zero, zero), ext.Vector(zero, one, zero), G.Row(0)
	for name, c := range map[string]struct {
		Problem
		right, wrong field.Vector
	}{
		"another syndrome": {Problem{ParityCheck: H, Syndrome: ext.Vector(one), Rank: 1}, first, second},
		"too heavy":        {Problem{ParityCheck: H, Syndrome: ext.Vector(one), Rank: 1}, first, ext.Vector(one, zero, x)},
		"no word":          {Problem{ParityCheck: H, Rank: 1}, third, first},
		"zero":             {Problem{ParityCheck: H, Rank: 1}, third, ext.ZeroVector(3)},
		"not generated":    {Problem{Generator: G, Rank: 1}, third, first},
		"another coset":    {Problem{Generator: G, Received: first.Add(third), Rank: 1}, first, second},
	} {
		_, right := c.check(c.right)
		if _, wrong := c.check(c.wrong); !right || wrong {
			t.Errorf("%s: the right vector passes: %t; the wrong one: %t", name, right, wrong)
		}
	}
}

// A search nearly always finds a solution first, so only this test would see a gap in the proof.
func TestTryingAllSupportsMissesNone(t *testing.T) {
	f, _ := field.New(2)
	ext, _ := f.Extend(6)
	source := rand.NewPCG(1, 2)
	for trial := range 150 {
		r := 2 + trial%2
		H, hidden := ext.RandomMatrix(8, 10, source), rank.RandomVector(ext, 10, r, source)
		task, err := newTask(t.Context(), Problem{ParityCheck: H, Syndrome: H.MulVector(hidden), Rank: r}, Options{})
		if err != nil {
			t.Fatal(err)
		}
		if e, err := task.tryAllSupports(t.Context(), &effort{source: source}); err != nil || !e.Equal(hidden) {
			t.Fatalf("got %v, %v; want %v", e, err, hidden)
		}
	}
}
