package cryptanalysis

import (
	"context"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/gpt"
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
	rows, columns := t.matrix.Rows(), t.matrix.Cols()
	n := min(columns-t.params.C, t.params.M())
	masked, err := gpt.RandomKey(t.ext, n, rows, columns-n, source)
	if err != nil {
		return Growth{}, err
	}
	var ranks [3][]int
	longest := 0
	for i, matrix := range []field.ExtMatrix{t.matrix, t.ext.RandomMatrix(rows, columns, source), masked} {
		stack, err := gpt.NewStack(ctx, matrix, matrix.Kernel())
		if err != nil {
			return Growth{}, err
		}
		ranks[i] = stack.Ranks
		longest = max(longest, len(ranks[i]))
	}
	for i := range ranks {
		for len(ranks[i]) < longest {
			ranks[i] = append(ranks[i], ranks[i][len(ranks[i])-1])
		}
	}
	return Growth{rows, columns, ranks[0], ranks[1], ranks[2]}, nil
}
