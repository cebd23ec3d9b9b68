package rank_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

func TestSolversAgainstBruteForce(t *testing.T) {
	for _, c := range []struct {
		q    uint64
		m, n int
	}{{2, 4, 3}, {3, 2, 3}, {4, 2, 3}} {
		k, source := extension(c.q, c.m), rand.NewPCG(c.q, 4)
		all := allVectors(k, c.n)
		for trial := range 12 {
			H, E := k.RandomMatrix(2, c.n, source), rank.RandomSpace(k, trial%(c.m+1), source)
			syndrome := H.MulVector(k.RandomVector(c.n, source))
			inE, leastError, leastWord := map[string]bool{}, c.n, c.n
			for _, x := range all {
				image := H.MulVector(x)
				if image.IsZero() && !x.IsZero() {
					leastWord = min(leastWord, rank.Weight(x))
				}
				if image.Equal(syndrome) {
					if leastError = min(leastError, rank.Weight(x)); E.Includes(rank.Support(x)) {
						inE[x.String()] = true
					}
				}
			}

			if len(inE) == 0 {
				if _, err := rank.SolveInSupport(H, syndrome, E, source); !errors.Is(err, rank.ErrNotFound) {
					t.Fatalf("%v: there is no solution, but got %v", k, err)
				}
			} else {
				checkUniform(t, "solutions", len(inE), func() string {
					x := must(rank.SolveInSupport(H, syndrome, E, source)).String()
					if !inE[x] {
						t.Fatalf("%v: %s is no solution", k, x)
					}
					return x
				})
			}
			for r := range min(c.m, c.n) + 1 {
				e, _, err := rank.Decode(t.Context(), H, syndrome, r, 100, source)
				if (err == nil) != (r >= leastError) || err == nil && (rank.Weight(e) > r || !H.MulVector(e).Equal(syndrome)) {
					t.Fatalf("%v: the least error has weight %d, but for r = %d got %v, %v", k, leastError, r, e, err)
				}
				x, _, err := rank.FindWord(t.Context(), H, r, 100, source)
				if (err == nil) != (r >= leastWord) || err == nil && (x.IsZero() || rank.Weight(x) > r || !H.MulVector(x).IsZero()) {
					t.Fatalf("%v: the least word has weight %d, but for r = %d got %v, %v", k, leastWord, r, x, err)
				}
			}
		}
	}
}

func TestApproximateTurnsAtSingleton(t *testing.T) {
	for _, q := range []uint64{2, 3, 16, 251} {
		k, source := extension(q, 12), rand.NewPCG(q, 5)
		bound, solved := rank.Dimensions{Q: big.NewInt(int64(q)), M: 12, N: 14, K: 8}.Singleton(), map[int]int{}
		for range 20 {
			H, syndrome := k.RandomMatrix(6, 14, source), k.RandomVector(6, source)
			for _, r := range []int{bound - 2, bound} {
				x, err := rank.Approximate(H, syndrome, r, source)
				switch {
				case err == nil && rank.Weight(x) == r && H.MulVector(x).Equal(syndrome):
					solved[r]++
				case !errors.Is(err, rank.ErrNotFound):
					t.Fatalf("q = %d, r = %d: got %v, %v", q, r, x, err)
				}
			}
		}
		if solved[bound] < 18 || solved[bound-2] > 0 {
			t.Errorf("q = %d: solved %v of 20, around the bound %d", q, solved, bound)
		}
	}
}

// A guess of dimension r' includes one of the (q^m - 1)/(q - 1) multiples of a
// support with a chance that is known exactly.
func TestDecodeMakesTheExpectedGuesses(t *testing.T) {
	const m, n, checks, r, dim = 10, 12, 6, 2, 4
	for q, runs := range map[uint64]int{2: 200, 3: 60} {
		k, source, total := extension(q, m), rand.NewPCG(q, 6), int64(0)
		for range runs {
			H, planted := k.RandomMatrix(checks, n, source), rank.RandomVector(k, n, r, source)
			e, guesses, err := rank.Decode(t.Context(), H, H.MulVector(planted), r, 1e5, source)
			if err != nil || !e.Equal(planted) {
				t.Fatalf("q = %d: got %v, %v", q, e, err)
			}
			total += guesses
		}
		Q := big.NewInt(int64(q))
		hits := new(big.Int).Mul(rank.Subspaces(Q, m, 1), rank.Subspaces(Q, dim, r))
		want, _ := new(big.Rat).SetFrac(rank.Subspaces(Q, m, r), hits).Float64()
		if got := float64(total) / float64(runs); math.Abs(got/want-1) > 0.4 {
			t.Errorf("q = %d: a mean of %.1f guesses, want %.1f", q, got, want)
		}
	}
}

// The last shape is past the limit on a guess of a support.
func TestSolversAnswerAtOnceFromTheThreshold(t *testing.T) {
	for _, c := range []struct {
		q       uint64
		m, n, k int
	}{{251, 6, 12, 6}, {251, 10, 10, 5}, {251, 30, 10, 5}, {2, 60, 10, 5}, {2, 100, 40, 20}, {2, 512, 40, 20}} {
		k, source := extension(c.q, c.m), rand.NewPCG(c.q, 9)
		code := rank.Dimensions{Q: big.NewInt(int64(c.q)), M: c.m, N: c.n, K: c.k}
		H, syndrome, r := k.RandomMatrix(c.n-c.k, c.n, source), k.RandomVector(c.n-c.k, source), code.Singleton()
		if e, _, err := rank.Decode(t.Context(), H, syndrome, r, 1, source); err != nil || rank.Weight(e) > r || !H.MulVector(e).Equal(syndrome) {
			t.Errorf("%v: Decode gave %v, %v", c, e, err)
		}
		for _, r := range []int{r, r + 1} {
			if e, err := rank.Approximate(H, syndrome, r, source); err != nil || rank.Weight(e) != r || !H.MulVector(e).Equal(syndrome) {
				t.Errorf("%v: Approximate gave %v, %v for r = %d", c, e, err, r)
			}
		}
		code.K--
		r = code.Singleton()
		if x, _, err := rank.FindWord(t.Context(), H, r, 1, source); err != nil || x.IsZero() || rank.Weight(x) > r || !H.MulVector(x).IsZero() {
			t.Errorf("%v: FindWord gave %v, %v", c, x, err)
		}
	}
}

func TestSearchesStop(t *testing.T) {
	k, source := extension(251, 10), rand.NewPCG(1, 7)
	H, syndrome := k.RandomMatrix(6, 10, source), k.RandomVector(6, source)
	if _, guesses, err := rank.Decode(t.Context(), H, syndrome, 2, 7, source); guesses != 7 || !errors.Is(err, rank.ErrNotFound) {
		t.Errorf("with a budget of 7: got %d guesses and %v", guesses, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, guesses, err := rank.FindWord(ctx, H, 2, math.MaxInt64, source); guesses != 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("after a cancel: got %d guesses and %v", guesses, err)
	}
}

func TestSolverErrors(t *testing.T) {
	k, source := extension(2, 128), rand.NewPCG(1, 8)
	decode := func(H field.ExtMatrix, r int) error {
		_, _, err := rank.Decode(t.Context(), H, k.RandomVector(H.Rows(), source), r, 1, source)
		return err
	}
	_, wide := rank.Approximate(k.ZeroMatrix(129, 129), k.ZeroVector(129), 128, source)
	for want, err := range map[string]error{
		"16512 unknowns": wide, "16512 equations": decode(k.ZeroMatrix(129, 1), 1), "of any weight": decode(k.ZeroMatrix(2, 3), 1),
		"weight -1": decode(k.Identity(3), -1), "min(m, n) = 3": decode(k.Identity(3), 4),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
