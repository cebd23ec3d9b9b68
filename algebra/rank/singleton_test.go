package rank_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// tinyCodes have m below, at and above n, and few enough vectors to list.
func tinyCodes() (codes []rank.Dimensions) {
	for _, shape := range [][3]int{{2, 2, 4}, {2, 2, 5}, {2, 3, 4}, {3, 2, 3}, {2, 3, 3}, {3, 2, 2}, {2, 4, 3}, {2, 5, 2}, {3, 3, 2}} {
		for k := 1; k < shape[2]; k++ {
			codes = append(codes, rank.Dimensions{Q: big.NewInt(int64(shape[0])), M: shape[1], N: shape[2], K: k})
		}
	}
	return codes
}

// Fixing a space for the columns of a vector's coefficients, or one for their rows,
// makes Hx = s a linear system. The bound is the least dimension at which one such
// space serves every syndrome.
func TestSingletonAgainstBruteForce(t *testing.T) {
	source := rand.NewPCG(1, 2)
	for _, c := range tinyCodes() {
		k := extension(c.Q.Uint64(), c.M)
		vectors, least := allVectors(k, c.N), min(c.M, c.N)
		for range 8 {
			H := k.RandomMatrix(c.N-c.K, c.N, source)
			for least > 0 && (servesAll(H, vectors, least-1, c.M) || servesAll(H, vectors, c.N, least-1)) {
				least--
			}
		}
		if c.Singleton() != least || c.Easy(least-1) || !c.Easy(least) {
			t.Errorf("%+v: the Singleton bound is %d, want %d", c, c.Singleton(), least)
		}
	}
}

// servesAll reports whether every syndrome is that of a vector whose coefficients
// are zero outside the first rows and columns. The lesser of those bounds its weight.
func servesAll(H field.ExtMatrix, vectors []field.Vector, rows, cols int) bool {
	k, syndromes := H.Extension(), map[string]bool{}
	for _, v := range vectors {
		x := v.Coefficients()
		if x.Slice(rows, x.Rows(), 0, x.Cols()).IsZero() && x.Slice(0, x.Rows(), cols, x.Cols()).IsZero() {
			syndromes[H.MulVector(v).String()] = true
		}
	}
	return float64(len(syndromes)) == math.Pow(float64(k.Base().Order()), float64(k.Degree()*H.Rows()))
}

// Every code is the span of some (I | Z), up to the order of its columns.
func TestMaxDistanceAgainstBruteForce(t *testing.T) {
	for _, c := range tinyCodes() {
		k, greatest := extension(c.Q.Uint64(), c.M), 0
		messages := allVectors(k, c.K)[1:]
		for _, Z := range allVectors(k, c.K*(c.N-c.K)) {
			encoder := k.Identity(c.K).Stack(Z.Reshape(c.N-c.K, c.K))
			distance := c.N
			for _, message := range messages {
				if distance = min(distance, rank.Weight(encoder.MulVector(message))); distance <= greatest {
					break
				}
			}
			greatest = max(greatest, distance)
		}
		if c.MaxDistance() != greatest {
			t.Errorf("%+v: MaxDistance is %d, but the best code has %d", c, c.MaxDistance(), greatest)
		}
	}
}

func TestBoundsWhereMExceedsN(t *testing.T) {
	for c, want := range map[rank.Dimensions][2]int{
		{Q: big.NewInt(2), M: 100, N: 40, K: 20}: {20, 21},
		{Q: big.NewInt(2), M: 60, N: 10, K: 5}:   {5, 6},
		{Q: big.NewInt(2), M: 60, N: 10, K: 10}:  {0, 1},
	} {
		if got := [2]int{c.Singleton(), c.MaxDistance()}; got != want {
			t.Errorf("%+v: got %v, want %v", c, got, want)
		}
	}
}
