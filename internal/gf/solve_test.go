package gf

import (
	"math/rand/v2"
	"testing"
)

func TestSolveFindsThePlantedSolution(t *testing.T) {
	source := rand.NewPCG(7, 8)
	for _, e := range []int{1, 2, 4, 8, 12, 16, 40} {
		f := FieldOf(e)
		for _, shape := range [][2]int{{1, 1}, {3, 5}, {15, 15}, {20, 16}, {47, 46}, {75, 64}} {
			for _, repeated := range []bool{false, true} {
				rows, n := shape[0], shape[1]
				a, x, system := f.RandomMatrix(rows, n, source), f.RandomMatrix(n, 1, source), f.NewMatrix(rows, n+1)
				if repeated && n > 1 {
					a.ColRange(n-1, n).Copy(a.ColRange(0, 1))
				}
				system.ColRange(0, n).Copy(a)
				system.ColRange(n, n+1).Copy(a.Mul(x))
				solved := system.SolveVarTime()
				if solved != (a.Echelon() == n) || solved && !system.RowRange(0, n).ColRange(n, n+1).Equal(x) {
					t.Errorf("e = %d, %d by %d: solved is %v, or the solution is wrong", e, rows, n, solved)
				}
			}
		}
	}
}
