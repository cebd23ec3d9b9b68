package lrpccore

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// Each row of a block is the one before it times X, modulo the ring's polynomial.
func TestAnIdealCodeMultipliesPolynomials(t *testing.T) {
	const checks, blocks, d = 7, 3, 3
	for _, q := range []uint64{2, 3, 16} {
		f, _ := field.New(q)
		ext, _ := f.Extend(11)
		ring, _ := f.Extend(checks)
		code := NewIdealCodes(ext, ring, blocks).Random(d, rand.NewPCG(q, 1))
		// Side by side, the transposed blocks have those rows as their columns.
		H := ext.ZeroMatrix(checks, 0)
		for b := range blocks {
			H = H.Beside(code.H().Slice(0, checks, b*checks, (b+1)*checks).Transpose())
		}
		for j := range blocks * checks {
			if j%checks == 0 {
				if !rank.Support(H.Col(j)).Equal(code.F) {
					t.Errorf("q = %d: polynomial %d does not span F", q, j/checks)
				}
				continue
			}
			shifted := ext.ZeroVector(1).Concat(H.Col(j - 1))
			for i, c := range ring.Modulus()[:checks] {
				if want := shifted.At(i).Sub(shifted.At(checks).Mul(ext.Constant(c))); !H.At(i, j).Equal(want) {
					t.Fatalf("q = %d: entry (%d, %d) is %v, want %v", q, i, j, H.At(i, j), want)
				}
			}
		}
	}
}
