package dense_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

func extension(q uint64, m int) *field.Extension {
	f, err := field.New(q)
	if err != nil {
		panic(err)
	}
	k, err := f.Extend(m)
	if err != nil {
		panic(err)
	}
	return k
}

// Small matrices go to the ring's own methods, which package field tests. With tiny
// blocks the same matrices go to planes and panels.
func TestExtensionsAgreeWithTheirRings(t *testing.T) {
	for _, q := range []uint64{2, 16, 1 << 16, 9, 251} {
		for _, m := range []int{1, 2, 7, 13} {
			t.Run(fmt.Sprint(q, "^", m), func(t *testing.T) {
				k, source := extension(q, m), rand.NewPCG(q, 3)
				rows, cols := 23, 31
				if q == 2 {
					rows, cols = 75, 90
				}
				a, b := k.ZeroMatrix(rows-7, 15).Stack(k.RandomMatrix(7, 15, source)), k.RandomMatrix(15, cols, source)
				cases := []field.ExtMatrix{a.Mul(b), k.RandomMatrix(rows, cols, source), k.RandomMatrix(cols, rows, source)}
				var forms []field.ExtMatrix
				var pivots [][]int
				for _, c := range cases {
					form, list := c.Echelon()
					forms, pivots = append(forms, form), append(pivots, list)
				}
				dense.Shrink(t, bridge.Field(k.Base()))
				if !a.Mul(b).Equal(cases[0]) {
					t.Error("another product")
				}
				for i, c := range cases {
					if form, list := c.Echelon(); !form.Equal(forms[i]) || !slices.Equal(list, pivots[i]) {
						t.Errorf("case %d: pivots %v, want %v, or another reduced form", i, list, pivots[i])
					}
				}
			})
		}
	}
}

func TestExtensionHeedsItsContextThroughout(t *testing.T) {
	a := extension(251, 5).RandomMatrix(70, 70, rand.NewPCG(1, 2))
	for _, asked := range []int64{0, 9, 1000} {
		ctx := &fuse{Context: t.Context()}
		ctx.left.Store(asked)
		if _, pivots, err := bridge.Reduce(ctx, a, 70); errors.Is(err, context.Canceled) != (asked < 1000) || err == nil && len(pivots) != 70 {
			t.Errorf("with a fuse of %d: rank %d and error %v", asked, len(pivots), err)
		}
	}
}
