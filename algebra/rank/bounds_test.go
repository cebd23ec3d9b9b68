package rank_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
)

func TestCountsAgainstBruteForce(t *testing.T) {
	for _, c := range []rank.Dimensions{
		{Q: big.NewInt(2), M: 4, N: 3, K: 1}, {Q: big.NewInt(2), M: 3, N: 4, K: 2}, {Q: big.NewInt(3), M: 2, N: 3, K: 1},
		{Q: big.NewInt(4), M: 3, N: 2, K: 1}, {Q: big.NewInt(5), M: 2, N: 2, K: 0}, {Q: big.NewInt(9), M: 2, N: 2, K: 2}, {Q: big.NewInt(16), M: 1, N: 2, K: 1},
	} {
		vectors, spaces := map[int]int64{}, map[int]map[string]bool{}
		for _, v := range allVectors(extension(c.Q.Uint64(), c.M), c.N) {
			S := rank.Support(v)
			if vectors[S.Dim()]++; spaces[S.Dim()] == nil {
				spaces[S.Dim()] = map[string]bool{}
			}
			spaces[S.Dim()][S.String()] = true
		}
		ball, radius, syndromes := int64(0), 0, math.Pow(float64(c.Q.Int64()), float64(c.M*(c.N-c.K)))
		for r := -1; r <= c.N+1; r++ {
			if ball += vectors[r]; float64(ball) < syndromes {
				radius = r + 1
			}
			if c.Sphere(r).Int64() != vectors[r] || c.Ball(r).Int64() != ball {
				t.Errorf("%+v, r = %d: got %v and %v, want %d and %d", c, r, c.Sphere(r), c.Ball(r), vectors[r], ball)
			}
			if got := math.Exp2(c.Log2Solutions(r)) * syndromes; math.Abs(got-float64(ball)) > 1e-6 {
				t.Errorf("%+v, r = %d: Log2Solutions gives a ball of %v, want %d", c, r, got, ball)
			}
			if got := rank.Subspaces(c.Q, c.M, r); r <= c.N && got.Int64() != int64(len(spaces[r])) {
				t.Errorf("%+v, r = %d: got %v subspaces, want %d", c, r, got, len(spaces[r]))
			}
		}
		if got := c.GilbertVarshamov(); got != radius {
			t.Errorf("%+v: the Gilbert-Varshamov bound is %d, want %d", c, got, radius)
		}
	}
}

func TestTheWholeBall(t *testing.T) {
	c := rank.Dimensions{Q: big.NewInt(1<<32 - 5), M: 20, N: 13}
	if want := new(big.Int).Exp(big.NewInt(1<<32-5), big.NewInt(20*13), nil); c.Ball(13).Cmp(want) != 0 {
		t.Error("the greatest ball is not the whole space")
	}
}

func TestLog2SolutionsForAHugeQ(t *testing.T) {
	c := rank.Dimensions{Q: new(big.Int).Lsh(big.NewInt(1), 2000), M: 18, N: 18, K: 10}
	if got, want := c.Log2Solutions(6), float64(c.Ball(6).BitLen()-1-2000*18*8); math.Abs(got-want) > 1 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLog2(t *testing.T) {
	for _, exponent := range []int64{0, 1, 40, 41, 5000} {
		x := new(big.Int).Exp(big.NewInt(3), big.NewInt(exponent), nil)
		if got, want := rank.Log2(x), float64(exponent)*math.Log2(3); math.Abs(got-want) > 1e-9 {
			t.Errorf("3^%d: got %v, want %v", exponent, got, want)
		}
	}
}

// The first two bounds of each row are quoted from Table 1 of the paper.
func TestBoundsOfThePaper(t *testing.T) {
	for c, want := range map[rank.Dimensions][3]int{
		{Q: big.NewInt(256), M: 18, N: 18, K: 10}: {5, 8, 9},
		{Q: big.NewInt(256), M: 24, N: 23, K: 13}: {6, 10, 11},
		{Q: big.NewInt(64), M: 20, N: 29, K: 20}:  {4, 7, 7},
		{Q: big.NewInt(16), M: 40, N: 53, K: 41}:  {6, 10, 10},
		{Q: big.NewInt(16), M: 42, N: 52, K: 42}:  {5, 9, 9},
	} {
		if got := [3]int{c.GilbertVarshamov(), c.Singleton(), c.MaxDistance()}; got != want {
			t.Errorf("%+v: got %v, want %v", c, got, want)
		}
	}
}
