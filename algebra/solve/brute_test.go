package solve_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/guess"
)

// leastRank returns the least rank of a vector other than zero that is y plus a
// combination of the rows of G, by trying all.
func leastRank(G field.ExtMatrix, y field.Vector) int {
	ext, least := G.Extension(), G.Cols()+1
	digits := make([]uint64, G.Rows()*ext.Degree())
	for more := true; more; more = guess.NextVector(digits, ext.Base().Order()) {
		message := ext.Base().MatrixFunc(G.Rows(), ext.Degree(), func(i, j int) field.Scalar { return field.Scalar(digits[i*ext.Degree()+j]) })
		if x := ext.VectorOf(message).Reshape(1, G.Rows()).Mul(G).Entries().Add(y); !x.IsZero() {
			least = min(least, rank.Weight(x))
		}
	}
	return least
}

// Each method must find a solution if there is one and it applies, and never deny one.
// Levy-Perret needs Singular, so .ci/check-solve runs it through this test.
func TestEveryMethodAgainstBruteForce(t *testing.T) {
	methods := []solve.Method{solve.Auto, solve.Linear, solve.Support, solve.Minors, solve.Annulator, solve.Overbeck, solve.LRPC}
	if *withSingular {
		methods = []solve.Method{solve.LevyPerret}
	} else {
		t.Setenv("PATH", "")
	}
	outcomes := map[string]int{}
	for _, c := range []struct {
		q       uint64
		m, n, k int
	}{
		{2, 4, 7, 2}, {2, 5, 5, 2}, {2, 8, 5, 1}, {2, 5, 7, 1}, {2, 6, 6, 1}, {2, 1, 4, 2},
		{3, 3, 6, 2}, {3, 5, 5, 1}, {3, 6, 4, 1}, {4, 3, 5, 1}, {4, 4, 4, 1}, {5, 4, 3, 1}, {9, 3, 5, 1},
	} {
		s, source := shape(t, c.q, c.m, c.n, c.k, 1), rand.NewPCG(c.q, uint64(c.m))
		for trial := range bruteTrials() {
			p, least := tinyProblem(s.Ext, c.n, c.k, trial, source)
			for p.Rank = max(least-1, 0); p.Rank <= least+1; p.Rank++ {
				for _, method := range methods {
					outcome := judge(t, p, method, p.Rank >= least)
					outcomes[fmt.Sprint(method, " ", outcome)]++
					if t.Failed() {
						t.Fatalf("%v, trial %d, %s: rank %d, the least being %d", c, trial, method, p.Rank, least)
					}
				}
			}
		}
	}
	t.Log(outcomes)
	for _, method := range methods[:min(4, len(methods))] {
		if outcomes[string(method)+" found"] < 10 || method != solve.LevyPerret && outcomes[string(method)+" none"] < 10 {
			t.Errorf("%s was hardly tried: %v", method, outcomes)
		}
	}
}

func bruteTrials() int {
	if *withSingular {
		return 2
	}
	return 8
}

// tinyProblem returns each of the four forms in turn, with redundant rows, and its least rank.
func tinyProblem(ext *field.Extension, n, k, trial int, source rand.Source) (solve.Problem, int) {
	light := rank.RandomVector(ext, n, min(1+trial%3, ext.Degree()), source)
	G, y := ext.RandomMatrix(k, n, source), light
	isWord := trial%2 == 1
	if isWord {
		G, y = G.Slice(1, k, 0, n).Stack(light.Reshape(1, n)), ext.ZeroVector(n)
	}
	H := G.Kernel()
	if !isWord && H.MulVector(y).IsZero() {
		return tinyProblem(ext, n, k, trial, source)
	}
	redundant := func(a field.ExtMatrix) field.ExtMatrix { return ext.RandomMatrix(2, a.Rows(), source).Mul(a).Stack(a) }
	var p solve.Problem
	if trial%4 < 2 {
		p.ParityCheck = redundant(H)
		p.Syndrome = p.ParityCheck.MulVector(y)
	} else if p.Generator = redundant(G); !isWord {
		p.Received = y.Add(G.Row(0))
	}
	return p, leastRank(G, y)
}

// judge runs a method, and names the outcome.
func judge(t *testing.T, p solve.Problem, method solve.Method, exists bool) string {
	t.Helper()
	answer, err := solve.Solve(t.Context(), p, solve.Options{Method: method})
	isGeneric := method == solve.Auto || method == solve.Support || method == solve.Minors || method == solve.Linear || method == solve.LevyPerret
	switch {
	case err == nil:
		checkAnswer(t, p, answer)
		return "found"
	case errors.Is(err, solve.ErrNoSolution) && !exists:
		return "none"
	case errors.Is(err, solve.ErrOutOfReach) && method != solve.Auto && method != solve.Support:
		return "refused"
	case errors.Is(err, solve.ErrGaveUp) && (!isGeneric || !exists && method != solve.Auto && method != solve.Support):
		return "gave up"
	}
	t.Errorf("a solution exists: %t, but got: %v", exists, err)
	return "wrong"
}
