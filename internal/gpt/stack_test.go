package gpt

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// Over tiny fields the images often fall short, or stop adding before the rank is full.
func TestStackMatchesPlainElimination(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		f, _ := field.New(2 + random.Uint64N(3))
		ext, _ := f.Extend(1 + random.IntN(5))
		reduced, pivots := ext.RandomMatrix(random.IntN(4), 1+random.IntN(9), random).Echelon()
		g := reduced.Slice(0, len(pivots), 0, reduced.Cols())
		s, err := NewStack(t.Context(), g, pivots)
		if err != nil {
			t.Fatal(err)
		}
		for i, all := 0, g; i <= ext.Degree(); i, all = i+1, all.Stack(g.Frobenius(i+1)) {
			if s.Rank(i) != all.Rank() {
				t.Fatalf("%v\nwith %d images has rank %d, not %d", g, i, all.Rank(), s.Rank(i))
			}
			if len(s) > 1 && all.MulVector(s.lastCheck()).IsZero() != (i < len(s)-1) {
				t.Fatalf("%v\nwith %d of %d images: a wrong check", g, i, len(s)-1)
			}
		}
	}
}
