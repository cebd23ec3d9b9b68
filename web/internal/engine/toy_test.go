package engine

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

func TestMovesDoWhatThePageSays(t *testing.T) {
	vector := [][]field.Scalar{{1, 2, 0, 3}, {0, 1, 4, 1}, {1, 3, 4, 4}, {2, 4, 0, 6}}
	for move, want := range map[string]struct {
		rank int
		hits bool
	}{"": {2, false}, "scale": {2, false}, "rank 1": {1, false}, "rank 2": {2, false}, "solve": {2, true}, "guess": {1, false}, "search": {1, true}} {
		got, err := play(&request{Vector: vector, Move: move})
		if err != nil || got.Rank != want.rank || got.Hits != want.hits || got.Supports != 1+7+49+343 {
			t.Errorf("%q gives %+v, %v", move, got, err)
		}
	}
}

func TestCombinationsRebuildTheDependentElements(t *testing.T) {
	puzzle, err := newToy()
	if err != nil {
		t.Fatal(err)
	}
	source := rand.NewPCG(1, 2)
	for i := range 50 {
		e, independent := rank.RandomVector(puzzle.k, toyN, i%5, source), 0
		for j, factors := range combinations(e) {
			if factors == nil {
				independent++
			} else if row, err := puzzle.k.Base().Matrix(factors[:j]); err != nil || !row.MulVector(e.Slice(0, j)).At(0).Equal(e.At(j)) {
				t.Errorf("%v does not give element %d of %v: %v", factors, j, e, err)
			}
		}
		if independent != i%5 {
			t.Errorf("%d elements of %v add a dimension", independent, e)
		}
	}
}
