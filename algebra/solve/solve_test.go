package solve_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/planted"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func randomInstance(tb testing.TB, q uint64, m, n, k, r int) planted.Instance {
	return must(shape(tb, q, m, n, k, r).Random(rand.NewPCG(q, uint64(n))))
}

func TestMethodsFindThePlantedError(t *testing.T) {
	for _, c := range []struct {
		q          uint64
		m, n, k, r int
		method     solve.Method
		detail     string
	}{
		{2, 30, 30, 14, 3, solve.Minors, "2024 unknowns"}, // punctured from 4060
		{2, 13, 14, 7, 3, solve.Minors, "220 unknowns, with 2 guessed zeros"},
		{3, 10, 11, 6, 2, solve.Minors, "55 unknowns"},
		{3, 8, 11, 6, 2, solve.Minors, "45 unknowns, with 1 guessed zero"},
		{251, 20, 14, 5, 4, solve.Minors, "1001 unknowns"},
		{9, 12, 12, 4, 3, solve.Minors, "165 unknowns"},
		{1 << 40, 9, 12, 4, 3, solve.Minors, "220 unknowns"},
		{4294967291, 9, 12, 4, 3, solve.Minors, "220 unknowns"},
		{2, 130, 12, 6, 3, solve.Minors, "165 unknowns"},
		{2, 13, 14, 7, 3, solve.Support, "spaces of dimension 5"},
		{5, 8, 12, 4, 2, solve.Support, "spaces of dimension 4"},
		{1 << 16, 7, 14, 3, 3, solve.Support, "spaces of dimension 5"},
		{251, 40, 20, 10, 1, solve.Linear, "the support is a multiple of 1"},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			instance, last := randomInstance(t, c.q, c.m, c.n, c.k, c.r), solve.Step{}
			answer, err := solve.Solve(t.Context(), instance.Problem, solve.Options{Method: c.method, Progress: func(s solve.Step, _ float64) { last = s }})
			if err != nil || !answer.Error.Equal(instance.Solution) || answer.Method != c.method || last.Detail != c.detail {
				t.Errorf("got %q and %v after %q", answer.Method, err, last.Detail)
			}
		})
	}
}

func TestAutoTakesTheEasyWay(t *testing.T) {
	source := rand.NewPCG(1, 2)
	overstated := func(instance planted.Instance, r int) planted.Instance {
		instance.Problem.Rank = r
		return instance
	}
	overScalars := randomInstance(t, 251, 30, 30, 15, 6)
	overScalars.Problem.ParityCheck = overScalars.Solution.Extension().Embed(overScalars.Solution.Extension().Base().RandomMatrix(15, 30, source))
	overScalars.Problem.Syndrome = overScalars.Problem.ParityCheck.MulVector(overScalars.Solution)
	for name, c := range map[string]struct {
		planted.Instance
		method solve.Method
		rank   int
	}{
		"an information set":       {randomInstance(t, 2, 100, 40, 20, 20), solve.Linear, 20},
		"a matrix of scalars":      {overScalars, solve.Linear, 6},
		"any support":              {randomInstance(t, 251, 20, 40, 20, 10), solve.Linear, 10},
		"an LRPC code":             {must(shape(t, 2, 67, 166, 83, 7).LRPC(8, source)), solve.LRPC, 7},
		"LRPC, overstated":         {overstated(must(shape(t, 7, 30, 40, 20, 5).LRPC(3, source)), 12), solve.LRPC, 5},
		"overstated, out of reach": {overstated(randomInstance(t, 251, 16, 16, 8, 2), 6), solve.Minors, 2},
		"above m and n":            {overstated(randomInstance(t, 3, 16, 16, 8, 2), 1000), solve.Minors, 2},
	} {
		answer, err := solve.Solve(t.Context(), c.Problem, solve.Options{})
		if err != nil || answer.Method != c.method || answer.Rank != c.rank {
			t.Fatalf("%s: got rank %d by %q, and %v", name, answer.Rank, answer.Method, err)
		}
		checkAnswer(t, c.Problem, answer)
	}
}

// Puncturing drops the last checks, and here most of the error with them.
func TestMinorsFindsASparseError(t *testing.T) {
	s, source := shape(t, 251, 60, 28, 12, 3), rand.NewPCG(1, 2)
	H := s.Ext.RandomMatrix(16, 28, source)
	e := s.Ext.ZeroVector(13).Concat(s.Ext.RandomVector(2, source), s.Ext.ZeroVector(12), s.Ext.RandomVector(1, source))
	answer, err := solve.Solve(t.Context(), solve.Problem{ParityCheck: H, Syndrome: H.MulVector(e), Rank: 3}, solve.Options{Method: solve.Minors})
	if err != nil || !answer.Error.Equal(e) {
		t.Errorf("got %v, %v", answer.Error, err)
	}
}

// Over a large field no mixture of a kernel's vectors is a solution by luck.
func TestMinorsPartsLightWords(t *testing.T) {
	for _, q := range []uint64{2, 16, 251, 1 << 16, 625} {
		for _, words := range []int{2, 4} {
			s, source := shape(t, q, 14, 14, 5, 3), rand.NewPCG(q, 3)
			G := s.Ext.RandomMatrix(s.K-words, s.N, source)
			for range words {
				G = G.Stack(s.Ext.Matrix(rank.RandomVector(s.Ext, s.N, s.R, source)))
			}
			H, e := G.Kernel(), rank.RandomVector(s.Ext, s.N, s.R, source)
			for _, p := range []solve.Problem{{Generator: G, Rank: s.R}, {ParityCheck: H, Syndrome: H.MulVector(e), Rank: s.R}} {
				answer, err := solve.Solve(t.Context(), p, solve.Options{Method: solve.Minors})
				if err != nil {
					t.Fatalf("q = %d, %d words: %v", q, words, err)
				}
				checkAnswer(t, p, answer)
			}
		}
	}
}

// The dual of an LRPC code has a whole space of light words with one support.
func TestMinorsThinsOutAFamilyOfWords(t *testing.T) {
	p := solve.Problem{Generator: must(shape(t, 251, 12, 14, 7, 2).LRPC(2, rand.NewPCG(1, 2))).Problem.ParityCheck, Rank: 2}
	answer, err := solve.Solve(t.Context(), p, solve.Options{Method: solve.Minors})
	if err != nil {
		t.Fatal(err)
	}
	checkAnswer(t, p, answer)
}

func TestOnlyAProofSaysThatThereIsNone(t *testing.T) {
	tooLow := func(q uint64, m, n, k, r int) solve.Problem {
		p := randomInstance(t, q, m, n, k, r+1).Problem
		p.Rank = r
		return p
	}
	ext := shape(t, 3, 4, 2, 1, 1).Ext
	for want, c := range map[string]struct {
		solve.Problem
		method solve.Method
		err    error
	}{
		"the MaxMinors equations rule it out": {tooLow(251, 12, 12, 4, 3), solve.Auto, solve.ErrNoSolution},
		"every support has been tried":        {tooLow(2, 12, 12, 4, 2), solve.Support, solve.ErrNoSolution},
		"no combination":                      {solve.Problem{ParityCheck: ext.ZeroMatrix(1, 3), Syndrome: ext.Vector(ext.One()), Rank: 3}, solve.Auto, solve.ErrNoSolution},
		"no word but zero":                    {solve.Problem{ParityCheck: ext.Identity(3), Rank: 3}, solve.Minors, solve.ErrNoSolution},
		"guesses, which proves nothing":       {tooLow(3, 8, 11, 6, 2), solve.Minors, solve.ErrGaveUp},
		"out of reach at rank 8":              {randomInstance(t, 1<<16, 40, 60, 30, 8).Problem, solve.Support, solve.ErrOutOfReach},
		"span 12 dimensions":                  {tooLow(2, 12, 12, 4, 2), solve.LRPC, solve.ErrOutOfReach},
	} {
		if _, err := solve.Solve(t.Context(), c.Problem, solve.Options{Method: c.method}); !errors.Is(err, c.err) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestAReceivedWordInTheCodeHasTheErrorZero(t *testing.T) {
	ext := shape(t, 3, 4, 2, 1, 1).Ext
	G := ext.RandomMatrix(2, 6, rand.NewPCG(1, 2))
	for _, method := range solve.Methods() {
		for _, y := range []field.Vector{G.Row(1), ext.ZeroVector(6)} {
			var p solve.Problem // by way of JSON, which must keep a vector of zeros
			if err := json.Unmarshal(must(json.Marshal(solve.Problem{Generator: G, Received: y, Rank: 2})), &p); err != nil {
				t.Fatal(err)
			}
			answer, err := solve.Solve(t.Context(), p, solve.Options{Method: method})
			if err != nil || !answer.Error.IsZero() {
				t.Fatalf("%s gave %v, %v", method, answer.Error, err)
			}
			checkAnswer(t, p, answer)
		}
	}
}

func TestMemoryIsTradedForGuessesOrRefused(t *testing.T) {
	p := randomInstance(t, 2, 41, 24, 10, 4).Problem
	last := func(memory int64) solve.Step {
		steps := must(solve.Plan(t.Context(), p, solve.Options{Method: solve.Minors, MaxMemory: memory}))
		return steps[len(steps)-1]
	}
	if s := last(1 << 30); s.Trials != 0 || s.Memory < 4845*4845/8*0.9 || !s.InReach() {
		t.Errorf("with memory to spare: %+v", s)
	}
	if s := last(1 << 20); s.Trials < 16 || s.Memory > 1<<20 || !s.InReach() {
		t.Errorf("with 1 MiB: %+v", s)
	}
	if _, err := solve.Solve(t.Context(), p, solve.Options{MaxMemory: 100}); !errors.Is(err, solve.ErrOutOfReach) {
		t.Errorf("with 100 bytes: %v", err)
	}
}

// The plan's count is held to what searches take, with m below, at and above n, and
// with one solution or many.
func TestThePlanCountsTheGuesses(t *testing.T) {
	for _, c := range []struct {
		q          uint64
		m, n, k, r int
	}{{2, 9, 12, 5, 3}, {2, 11, 11, 4, 3}, {2, 12, 9, 3, 3}, {3, 7, 8, 3, 3}} {
		const runs = 30
		s, source, made, planned := shape(t, c.q, c.m, c.n, c.k, c.r), rand.NewPCG(c.q, 4), 0.0, 0.0
		for seed := range uint64(runs) {
			trials := 0.0
			must(solve.Solve(t.Context(), must(s.Random(source)).Problem, solve.Options{
				Method: solve.Support, Seed: seed, Progress: func(s solve.Step, n float64) { planned, trials = s.Trials, n },
			}))
			made += trials / runs
		}
		if made > 2*planned || made < planned/2 {
			t.Errorf("%v: a mean of %.1f guesses, but the plan has %.1f", c, made, planned)
		}
	}
}

func TestACancelEndsASearchAndItsReports(t *testing.T) {
	for _, method := range []solve.Method{solve.Support, solve.Minors} {
		ctx, cancel := context.WithCancel(t.Context())
		returned := false // The race detector sees a late report too.
		_, err := solve.Solve(ctx, randomInstance(t, 2, 17, 18, 9, 4).Problem, solve.Options{Method: method, Progress: func(_ solve.Step, trials float64) {
			if trials > 0 {
				cancel()
			}
			if returned {
				t.Error("a report came after Solve had returned")
			}
		}})
		if returned = true; !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", method, err)
		}
		cancel()
	}
}

func TestIllStatedProblems(t *testing.T) {
	ext, other := shape(t, 3, 4, 2, 1, 1).Ext, shape(t, 3, 5, 2, 1, 1).Ext
	H := ext.Identity(3)
	for want, c := range map[string]struct {
		solve.Problem
		solve.Options
	}{
		"needs either":        {},
		"a generator with a":  {Problem: solve.Problem{Generator: H, Syndrome: H.Row(0)}},
		"goes with a generat": {Problem: solve.Problem{ParityCheck: H, Received: H.Row(0)}},
		"rank is -1":          {Problem: solve.Problem{ParityCheck: H, Rank: -1}},
		"different fields":    {Problem: solve.Problem{ParityCheck: H, Syndrome: other.ZeroVector(3)}},
		"has 3 rows":          {Problem: solve.Problem{ParityCheck: H, Syndrome: ext.ZeroVector(2)}},
		"has 3 columns":       {Problem: solve.Problem{Generator: H, Received: ext.ZeroVector(2)}},
		"no columns":          {Problem: solve.Problem{Generator: ext.ZeroMatrix(2, 0)}},
		"past the limit":      {Problem: solve.Problem{Generator: ext.ZeroMatrix(1, 5000)}},
		`no method "magic"`:   {solve.Problem{ParityCheck: H}, solve.Options{Method: "magic"}},
		"the shard is 3":      {solve.Problem{ParityCheck: H}, solve.Options{Shard: 3, Shards: 2}},
		"memory is -1":        {solve.Problem{ParityCheck: H}, solve.Options{MaxMemory: -1}},
	} {
		if _, err := solve.Solve(t.Context(), c.Problem, c.Options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
