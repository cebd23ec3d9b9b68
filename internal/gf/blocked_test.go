package gf

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// The reduced echelon form is unique, so one pivot at a time must give the same.
func TestPanelsAgreeWithSinglePivots(t *testing.T) {
	source := rand.NewPCG(5, 6)
	rng := rand.New(source)
	for _, e := range []int{1, 2, 4, 6, 8, 12, 16, 40} {
		f := FieldOf(e)
		sparse, reversed, repeated := f.NewMatrix(70, 80), f.NewMatrix(50, 50), f.RandomMatrix(90, 70, source)
		for range 150 {
			sparse.Set(rng.IntN(70), rng.IntN(80), 1)
		}
		for i := range 50 {
			reversed.Set(i, 49-i, 1)
		}
		repeated.ColRange(20, 30).Copy(repeated.ColRange(5, 15))
		cases := []*Matrix{
			sparse, reversed, repeated, f.NewMatrix(40, 3), f.RandomMatrix(33, 100, source), f.RandomMatrix(100, 33, source),
			f.RandomMatrix(80, 37, source).Mul(f.RandomMatrix(37, 75, source)),
		}
		if e == 4 { // large enough for the wide panel
			cases = append(cases, f.RandomMatrix(4200, 140, source))
		}
		for i, m := range cases {
			want, reduced, echelon := m.Clone(), m.Clone(), m.Clone()
			pivots := make([]int, m.Rows())
			pivots = pivots[:want.eliminate(0, m.Cols(), true, pivots)]
			if got := reduced.EchelonVarTime(m.Cols(), true); !slices.Equal(got, pivots) || !reduced.Equal(want) {
				t.Fatalf("e = %d, case %d: pivots %v, want %v, or another reduced form", e, i, got, pivots)
			}
			if got := echelon.EchelonVarTime(m.Cols(), false); !slices.Equal(got, pivots) {
				t.Fatalf("e = %d, case %d: pivots %v, want %v", e, i, got, pivots)
			}
			for row, col := range pivots {
				if echelon.At(row, col) != 1 || !echelon.RowRange(row+1, m.Rows()).ColRange(0, col+1).IsZero() {
					t.Fatalf("e = %d, case %d: not in echelon form at row %d", e, i, row)
				}
			}
			if echelon.Reduce(m.Cols()); !echelon.Equal(want) {
				t.Fatalf("e = %d, case %d: the echelon form has other rows", e, i)
			}
		}
	}
}
