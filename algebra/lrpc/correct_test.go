package lrpc_test

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

func TestCorrectTakesAnyLowerWeight(t *testing.T) {
	for _, q := range []uint64{2, 3, 16, 251} {
		k, source := extension(q, 41), rand.NewPCG(q, 6)
		code := must(lrpc.Random(k, 48, 20, 3, source))
		for weight := range 5 {
			e := rank.RandomVector(k, 48, weight, source)
			if found, err := code.Correct(code.Syndrome(e), 4); err != nil || !found.Equal(e) {
				t.Errorf("q = %d, weight %d: %v", q, weight, err)
			}
		}
		if _, err := code.Correct(code.Syndrome(rank.RandomVector(k, 48, 5, source)), 4); !errors.Is(err, rank.ErrNotFound) {
			t.Errorf("q = %d, weight 5: %v", q, err)
		}
	}
}

// If E includes two elements of F, then F_0 F_1 is among the products twice.
func TestCorrectDoesNotNeedFEToBeWhole(t *testing.T) {
	for _, c := range []struct {
		q                  uint64
		m, n, k, d, r, own int
	}{{2, 67, 166, 83, 8, 7, 2}, {2, 97, 226, 113, 9, 8, 4}, {3, 31, 40, 16, 3, 4, 3}, {256, 29, 24, 12, 3, 3, 2}} {
		k, source := extension(c.q, c.m), rand.NewPCG(c.q, 7)
		code := must(lrpc.Random(k, c.n, c.k, c.d, source))
		e := code.F().RandomSubspace(c.own, source).Sum(rank.RandomSpace(k, c.r-c.own, source)).RandomVector(c.n, source)
		if _, err := code.Decode(code.Syndrome(e), c.r); !errors.Is(err, lrpc.ErrDimS) {
			t.Errorf("%v: the paper's decoder gives %v", c, err)
		}
		if found, err := code.Correct(code.Syndrome(e), c.r); err != nil || !found.Equal(e) {
			t.Errorf("%v: %v", c, err)
		}
	}
}

// Three spaces of 9 dimensions in 11 share at least 5.
func TestCorrectLooksWithinTooLargeASpace(t *testing.T) {
	k, source := extension(251, 11), rand.NewPCG(1, 7)
	code, e := must(lrpc.Random(k, 20, 6, 3, source)), rank.RandomVector(k, 20, 3, source)
	if _, err := code.Decode(code.Syndrome(e), 3); !errors.Is(err, lrpc.ErrDimE) {
		t.Errorf("the paper's decoder gives %v", err)
	}
	if found, err := code.Correct(code.Syndrome(e), 3); err != nil || !found.Equal(e) {
		t.Error(err)
	}
}

// Seven in ten of these syndromes fall short of FE.
func TestCorrectMendsAShortSyndrome(t *testing.T) {
	for _, bound := range []int{5, 9} {
		k, source, short := extension(2, 71), rand.NewPCG(1, 8), 0
		for range 50 {
			code, e := must(lrpc.Random(k, 40, 20, 4, source)), rank.RandomVector(k, 40, 5, source)
			syndrome := code.Syndrome(e)
			if rank.Weight(syndrome) < 20 {
				short++
			}
			if found, err := code.Correct(syndrome, bound); err != nil || !found.Equal(e) {
				t.Errorf("up to weight %d, with dim S = %d: %v", bound, rank.Weight(syndrome), err)
			}
		}
		if short < 25 {
			t.Errorf("only %d syndromes fell short", short)
		}
	}
}

// In so small a field, two quotients often share more than E.
func TestALaxBoundLosesNoError(t *testing.T) {
	k, source := extension(2, 36), rand.NewPCG(1, 11)
	for range 50 {
		code, e := must(lrpc.Random(k, 40, 20, 4, source)), rank.RandomVector(k, 40, 5, source)
		_, tight := code.Correct(code.Syndrome(e), 5)
		if _, lax := code.Correct(code.Syndrome(e), 9); tight == nil && lax != nil {
			t.Error(lax)
		}
	}
}

// In tiny fields every coincidence occurs. An answer must still be right, and there
// must be one whenever the generic solver finds one in the intersection.
func TestCorrectInTinyFields(t *testing.T) {
	for _, q := range []uint64{2, 3} {
		source, dependent := rand.NewPCG(q, 9), 0
		rng := rand.New(source)
		for range 600 {
			k, n, r := extension(q, 4+rng.IntN(6)), 4+rng.IntN(6), rng.IntN(4)
			code := must(lrpc.Random(k, n, rng.IntN(n-1), 1+rng.IntN(3), source))
			syndrome := code.Syndrome(rank.RandomVector(k, n, rng.IntN(4), source))
			found, err := code.Correct(syndrome, r)
			if err == nil && (rank.Weight(found) > r || !code.H().MulVector(found).Equal(syndrome)) {
				t.Fatalf("%v: a wrong answer for r = %d", code, r)
			}
			E := lrpc.RecoverSupport(code.F(), syndrome)
			if _, generic := rank.SolveInSupport(code.H(), syndrome, E, source); generic == nil && E.Dim() <= r {
				if err != nil {
					t.Fatalf("%v, r = %d: %v", code, r, err)
				}
				dependent += min(1, E.Dim()*code.F().Dim()-E.Product(code.F()).Dim())
			}
		}
		if dependent == 0 {
			t.Errorf("q = %d: FE was always whole", q)
		}
	}
}

// With E = F, half of the products repeat.
func TestCorrectRefusesAHugeSystem(t *testing.T) {
	k, source := extension(2, 509), rand.NewPCG(1, 10)
	code := must(lrpc.Random(k, 400, 200, 16, source))
	_, err := code.Correct(code.Syndrome(code.F().RandomVector(400, source)), 16)
	if err == nil || errors.Is(err, rank.ErrNotFound) || !strings.Contains(err.Error(), "limit of 2^27") {
		t.Errorf("got %v", err)
	}
}
