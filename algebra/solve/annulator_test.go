package solve_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
)

// Each length is the least that the method takes, and is below, at or above m.
func TestAnnulatorDecodes(t *testing.T) {
	for _, c := range []linearizedCase{{2, 40, 29, 4, 5}, {2, 19, 19, 3, 4}, {2, 20, 41, 5, 6}, {7, 9, 11, 2, 3}, {9, 8, 8, 2, 2}, {256, 12, 19, 4, 3}} {
		G := c.field(t).RandomMatrix(c.k, c.n, rand.NewPCG(1, 2))
		for _, weight := range []int{0, 1, c.r} {
			c.expectDecoding(t, G, weight, solve.Annulator, solve.Annulator, nil)
		}
		c.expectDecoding(t, G, c.r+1, solve.Annulator, "", solve.ErrNoSolution)
		c.expectDecoding(t, G.Slice(0, c.k, 0, c.n-1), c.r, solve.Annulator, "", solve.ErrOutOfReach)
	}
}

// On a Gabidulin code the images of the generator are dependent, so a shorter code will do.
func TestAnnulatorDecodesAGabidulinCode(t *testing.T) {
	for c, extra := range map[linearizedCase]int{{3, 16, 16, 3, 3}: 0, {3, 16, 16, 6, 5}: 0, {2, 31, 33, 12, 9}: 3} {
		c.expectDecoding(t, c.gptKey(t, extra, rand.NewPCG(1, 2)), c.r, solve.Annulator, solve.Annulator, nil)
	}
}

func TestAnnulatorFindsAWord(t *testing.T) {
	source, options := rand.NewPCG(1, 2), solve.Options{Method: solve.Annulator}
	for _, c := range []linearizedCase{{2, 23, 15, 4, 3}, {2, 23, 14, 5, 2}, {5, 11, 15, 3, 4}} {
		ext := c.field(t)
		for range 10 { // Over GF(2) the word is often zero in the last free column.
			word := rank.RandomVector(ext, c.n, c.r, source)
			G := ext.RandomMatrix(c.k-1, c.n, source).Stack(ext.Matrix(word))
			answer, err := solve.Solve(t.Context(), solve.Problem{Generator: G, Rank: c.r}, options)
			if err != nil || ext.Matrix(word, answer.Error).Rank() != 1 {
				t.Errorf("%+v: got %v, %v", c, answer.Error, err)
			}
		}
		random := solve.Problem{Generator: ext.RandomMatrix(c.k, c.n, source), Rank: c.r}
		if _, err := solve.Solve(t.Context(), random, options); !errors.Is(err, solve.ErrNoSolution) {
			t.Errorf("%+v: a random code gives %v", c, err)
		}
	}
}
