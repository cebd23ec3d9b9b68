package guess

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// randomGuesser returns a guesser for a random syndrome of a random code.
func randomGuesser(tb testing.TB, q uint64, m, n, k, r int) *Guesser {
	f, err := field.New(q)
	if err != nil {
		tb.Fatal(err)
	}
	ext, err := f.Extend(m)
	if err != nil {
		tb.Fatal(err)
	}
	source := rand.NewPCG(q, 1)
	system, err := Reduce(tb.Context(), ext.RandomMatrix(n-k, n, source), ext.RandomVector(n-k, source))
	if err != nil {
		tb.Fatal(err)
	}
	return NewGuesser(system.Code(), Dimension(m, n, n-k-1, r), r)
}

func TestGuessDoesNotAllocate(t *testing.T) {
	for _, q := range []uint64{2, 3, 16, 1 << 16} {
		g, source := randomGuesser(t, q, 15, 15, 7, 4), rand.NewPCG(2, 3)
		guesses := func() {
			for range 100 {
				g.Guess(t.Context(), source)
			}
		}
		if allocations := testing.AllocsPerRun(3, guesses); allocations > 1 { // Scratch may grow once more.
			t.Errorf("q = %d: %v allocations in 100 guesses", q, allocations)
		}
	}
}

func TestNextLineVisitsEachLineOnce(t *testing.T) {
	for dim, want := range []int{0, 1, 4, 13, 40} {
		seen, x := map[string]bool{}, make([]uint64, dim)
		for NextLine(x, 3) {
			double := make([]uint64, dim)
			for i := range x {
				double[i] = 2 * x[i] % 3
			}
			if seen[fmt.Sprint(x)] || seen[fmt.Sprint(double)] {
				t.Fatalf("the line of %v came twice", x)
			}
			seen[fmt.Sprint(x)] = true
		}
		if len(seen) != want || Lines(3, dim) != float64(want) {
			t.Errorf("dimension %d: visited %d and counted %v lines, want %d", dim, len(seen), Lines(3, dim), want)
		}
	}
}

func TestHeedLeavesBlockedWorkBehind(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Heed(ctx, func() (int, error) {
		cancel()
		<-t.Context().Done()
		return 1, nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestHeedPassesOnAPanic(t *testing.T) {
	defer func() {
		if got := fmt.Sprint(recover()); !strings.HasPrefix(got, "bug\n") {
			t.Errorf("recovered %v", got)
		}
	}()
	_, _ = Heed(t.Context(), func() (int, error) { panic("bug") })
}

func BenchmarkGuess(b *testing.B) {
	for _, q := range []uint64{2, 3, 16, 251} {
		b.Run(fmt.Sprint("q=", q), func(b *testing.B) {
			g, source := randomGuesser(b, q, 15, 15, 7, 5), rand.NewPCG(2, 3)
			for b.Loop() {
				g.Guess(b.Context(), source)
			}
		})
	}
}
