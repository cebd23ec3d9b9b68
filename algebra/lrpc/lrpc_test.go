package lrpc_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func extension(q uint64, m int) *field.Extension { return must(must(field.New(q)).Extend(m)) }

func TestPlantedErrors(t *testing.T) {
	for _, c := range []struct {
		q                uint64
		m, n, k, d, r, t int
	}{
		{2, 67, 166, 83, 8, 7, 0}, {2, 129, 60, 30, 3, 8, 2}, {3, 30, 32, 16, 2, 5, 1}, {4, 30, 30, 10, 3, 4, 0},
		{5, 21, 20, 8, 2, 6, 3}, {9, 20, 16, 8, 2, 2, 2}, {16, 20, 18, 9, 2, 3, 0}, {251, 12, 10, 5, 2, 0, 0},
		{1<<32 - 5, 18, 16, 8, 2, 6, 2}, {1 << 40, 20, 27, 18, 3, 5, 2}, {251, 8, 4, 0, 1, 3, 0},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			k, source := extension(c.q, c.m), rand.NewPCG(c.q, 1)
			for range 5 {
				code, E := must(lrpc.Random(k, c.n, c.k, c.d, source)), rank.RandomSpace(k, c.r, source)
				e := E.RandomVector(c.n, source)
				syndrome := code.H().MulVector(e)
				found, err := code.DecodeErasures(syndrome, c.r, E.RandomSubspace(c.t, source))
				if err != nil || !found.Error.Equal(e) || !found.E.Equal(E) || !found.S.Equal(found.FE) {
					t.Fatalf("got %+v, %v", found, err)
				}
				if c.t == 0 && !lrpc.RecoverSupport(code.F(), syndrome).Equal(E) {
					t.Fatal("RecoverSupport found another space")
				}
			}
		})
	}
}

// byThePaper names the outcome by the paper's definition, with generic algorithms only.
func byThePaper(code *lrpc.Code, syndrome field.Vector, r int, T rank.Space) (rank.Space, error) {
	F := code.F()
	S := rank.Support(syndrome).Sum(T.Product(F))
	E := S.Scale(F.Basis().At(0).Inv())
	for _, Fi := range F.Basis().Elements() {
		E = E.Intersect(S.Scale(Fi.Inv()))
	}
	switch {
	case S.Dim() != r*F.Dim():
		return E, lrpc.ErrDimS
	case E.Dim() != r:
		return E, lrpc.ErrDimE
	case E.Product(F).Dim() != r*F.Dim():
		return E, lrpc.ErrDimFE
	}
	if _, err := rank.SolveInSupport(code.H(), syndrome, E, rand.NewPCG(0, 0)); err != nil {
		return E, lrpc.ErrSystem
	}
	return E, nil
}

// Random syndromes in tiny fields fail in every way. The formal matrix is wide,
// square and tall in turn.
func TestRandomSyndromes(t *testing.T) {
	for _, q := range []uint64{2, 3, 4, 5, 9, 16} {
		k, source, seen := extension(q, 9), rand.NewPCG(q, 2), map[error]int{}
		for trial := range 300 {
			n := 7 + trial%3
			code, T := must(lrpc.Random(k, n, n-4, 2, source)), rank.RandomSpace(k, 1, source)
			syndrome := k.RandomVector(4, source)
			found, err := code.DecodeErasures(syndrome, 3, T)
			if E, want := byThePaper(code, syndrome, 3, T); !errors.Is(err, want) || !found.E.Equal(E) {
				t.Fatalf("q = %d: got %v and %v, want %v and %v", q, found.E, err, E, want)
			}
			if err == nil && (!code.H().MulVector(found.Error).Equal(syndrome) || !rank.Support(found.Error).Sum(T).Equal(found.E)) {
				t.Fatalf("q = %d: a wrong error vector: %+v", q, found)
			}
			seen[err]++
		}
		if seen[nil] == 0 || q <= 3 && len(seen) != 5 {
			t.Errorf("q = %d: the outcomes were only %v", q, seen)
		}
	}
}

func TestNewKeepsH(t *testing.T) {
	for _, q := range []uint64{2, 7, 16} {
		k, source := extension(q, 11), rand.NewPCG(q, 3)
		F := rank.RandomSpace(k, 3, source)
		H, e := F.RandomVector(4*9, source).Reshape(4, 9), k.RandomVector(9, source)
		code := must(lrpc.New(H))
		if !code.H().Equal(H) || !code.F().Equal(F) || !code.Syndrome(e).Equal(H.MulVector(e)) {
			t.Errorf("q = %d: the code is not that of H", q)
		}
		sum := k.ZeroMatrix(4, 9)
		for l, Fl := range F.Basis().Elements() {
			sum = sum.Add(k.Embed(code.Formal().Slice(4*l, 4*l+4, 0, 9)).Scale(Fl))
		}
		if !sum.Equal(H) {
			t.Errorf("q = %d: the formal matrix does not add up to H", q)
		}
	}
}

func TestTinyRandomCodes(t *testing.T) {
	k, source := extension(2, 5), rand.NewPCG(1, 4)
	for range 100 {
		code := must(lrpc.Random(k, 2, 0, 3, source))
		if rank.Weight(code.H().Entries()) != 3 || code.Formal().Rank() != 2 {
			t.Fatalf("H is\n%v", code.H())
		}
	}
}

func TestErrors(t *testing.T) {
	k, source := extension(3, 9), rand.NewPCG(1, 5)
	code := must(lrpc.Random(k, 8, 4, 2, source))
	random := func(n, dim, d int) error { _, err := lrpc.Random(k, n, dim, d, source); return err }
	decode := func(r, t int) error {
		_, err := code.DecodeErasures(k.ZeroVector(4), r, rank.RandomSpace(k, t, source))
		return err
	}
	_, zero := lrpc.New(k.ZeroMatrix(2, 4))
	_, wide := lrpc.Random(extension(2, 512), 2900, 1450, 2, source)
	_, tall := lrpc.New(extension(2, 512).RandomMatrix(8192, 1, source))
	_, weight := code.Correct(k.ZeroVector(4), -1)
	for _, c := range []struct {
		err  error
		want string
	}{
		{wide, "below 2^31"}, {tall, "below 2^31"}, {weight, "r = -1"},
		{zero, "zero"}, {random(8, 8, 2), "0 <= k < n"}, {random(8, -1, 2), "0 <= k < n"},
		{random(8, 4, 0), "d = 0"}, {random(8, 4, 10), "m = 9"}, {random(1<<31-1, 1, 2), "past the limit"},
		{random(2, 1, 3), "cannot span"}, {decode(-1, 0), "r = -1"}, {decode(1, 2), "erasure"}, {decode(10, 0), "m = 9"},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", c.err, c.want)
		}
	}
}

func TestTheZeroCodeSaysWhatItIs(t *testing.T) {
	defer func() {
		if message := fmt.Sprint(recover()); !strings.Contains(message, "zero Code") {
			t.Errorf("the panic was %q", message)
		}
	}()
	new(lrpc.Code).H()
}
