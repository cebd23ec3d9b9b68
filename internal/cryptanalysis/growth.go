package cryptanalysis

import (
	"context"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/gpt"
	"github.com/ranksign/ranksign/internal/guess"
)

// A Growth compares three matrices of one shape and field. Entry i of each list
// is the rank over K of the matrix stacked on its first i Frobenius images. The
// lists have one length, and end when none grows any more.
type Growth struct {
	Rows    int   `json:"rows"`
	Columns int   `json:"columns"`
	Key     []int `json:"key"`
	Random  []int `json:"random"`
	GPT     []int `json:"gpt"`
}

// Growth measures the target beside a random matrix and a GPT key, which it
// draws from source. That key has c random columns, or more if its Gabidulin
// code would otherwise be longer than m.
func (t *Target) Growth(ctx context.Context, source rand.Source) (Growth, error) {
	return guess.Heed(ctx, func() (Growth, error) { return t.growth(ctx, source) })
}

func (t *Target) growth(ctx context.Context, source rand.Source) (Growth, error) {
	rows, columns := t.matrix.Rows(), t.matrix.Cols()
	n := min(columns-t.params.C, t.params.M())
	masked, err := gpt.RandomKey(t.ext, n, rows, columns-n, source)
	if err != nil {
		return Growth{}, err
	}
	var stacks [3]gpt.Stack
	for i, matrix := range []field.ExtMatrix{t.matrix, t.ext.RandomMatrix(rows, columns, source), masked} {
		reduced, pivots := matrix.Echelon()
		if stacks[i], err = gpt.NewStack(ctx, reduced.Slice(0, len(pivots), 0, columns), pivots); err != nil {
			return Growth{}, err
		}
	}
	g := Growth{Rows: rows, Columns: columns}
	for i := range max(len(stacks[0]), len(stacks[1]), len(stacks[2])) {
		g.Key, g.Random, g.GPT = append(g.Key, stacks[0].Rank(i)), append(g.Random, stacks[1].Rank(i)), append(g.GPT, stacks[2].Rank(i))
	}
	return g, nil
}
