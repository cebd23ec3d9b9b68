package field_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// The first rows of a tall matrix are tried alone, and must not have the last word.
func TestTallMatricesCountEveryRow(t *testing.T) {
	const rows, cols = 60, 4
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		full, x := f.RandomFullRank(cols, cols, source), f.RandomMatrix(cols, 2, source)
		zeros := f.ZeroMatrix(rows-cols, cols)
		spoiler := f.MatrixFunc(rows, 2, func(i, j int) field.Scalar { return field.Scalar(i / (rows - 1) * j) })
		early := full.Stack(zeros)
		late := zeros.Slice(1, rows-cols, 0, cols).Stack(full, f.ZeroMatrix(1, cols))
		k := must(f.Extend(2))
		for _, a := range []field.Matrix{early, late} {
			b := a.Mul(x)
			equal(t, "the rank", a.Rank(), cols)
			equal(t, "the rank with a column repeated", a.Beside(a.PickCols(0)).Rank(), cols)
			same(t, "the solution", must(a.Solve(b)), x)
			same(t, "the solution in elements", must(k.Embed(a).Solve(k.Embed(b))), k.Embed(x))
			if _, err := a.Solve(b.Add(spoiler)); !errors.Is(err, field.ErrNoSolution) {
				t.Errorf("a false last equation gives %v", err)
			}
		}
	})
}
