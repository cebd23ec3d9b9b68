package bounds

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"testing"
)

// A tinyField is GF(2), GF(4) or GF(8), by its degree. A vector over it is an integer with that
// many bits to a coordinate, so vectors add by exclusive or.
type tinyField int

func (e tinyField) mul(a, b int) (product int) {
	modulus := [...]int{1: 0b10, 2: 0b111, 3: 0b1011}[e]
	for ; b > 0; b >>= 1 {
		product ^= a * (b & 1)
		if a <<= 1; a>>e != 0 {
			a ^= modulus
		}
	}
	return product
}

func (e tinyField) scale(scalar, vector int) (scaled int) {
	for shift := 0; vector>>shift != 0; shift += int(e) {
		scaled |= e.mul(scalar, vector>>shift&(1<<e-1)) << shift
	}
	return scaled
}

// A set holds vectors below 64, one bit each.
type set uint64

func (s set) has(vector int) bool { return s>>vector&1 == 1 }

// span lists every linear combination, so it owes nothing to elimination.
func (e tinyField) span(vectors ...int) set {
	space := set(1)
	for _, v := range vectors {
		before := space
		for w := range 64 {
			for scalar := 1; before.has(w) && scalar < 1<<e; scalar++ {
				space |= 1 << (w ^ e.scale(scalar, v))
			}
		}
	}
	return space
}

func (e tinyField) rank(vectors ...int) int {
	return (bits.Len(uint(bits.OnesCount64(uint64(e.span(vectors...))))) - 1) / int(e)
}

// eachTuple visits all n-tuples of vectors with m coordinates.
func (e tinyField) eachTuple(m, n int, visit func([]int)) {
	width, tuple := int(e)*m, make([]int, n)
	for all := range 1 << (width * n) {
		for i := range tuple {
			tuple[i] = all >> (width * i) & (1<<width - 1)
		}
		visit(tuple)
	}
}

func TestSpheresBallsAndGilbertVarshamovMatchEnumeration(t *testing.T) {
	for _, c := range []Code{
		{E: 1, M: 1, N: 1}, {E: 1, M: 2, N: 5}, {E: 1, M: 5, N: 3}, {E: 1, M: 4, N: 4},
		{E: 2, M: 2, N: 3}, {E: 2, M: 3, N: 2}, {E: 3, M: 2, N: 2},
	} {
		field, words := tinyField(c.E), make([]int64, c.MaxRank()+2)
		field.eachTuple(c.M, c.N, func(word []int) { words[field.rank(word...)]++ })

		var ball int64
		var balls []int64
		for rank, sphere := range words {
			ball += sphere
			balls = append(balls, ball)
			if c.Sphere(rank).Int64() != sphere || c.Ball(rank).Int64() != ball {
				t.Errorf("%+v, rank %d: sphere %v and ball %v, counted %d and %d",
					c, rank, c.Sphere(rank), c.Ball(rank), sphere, ball)
			}
		}
		for c.K = range c.N + 1 {
			want := slices.IndexFunc(balls, func(size int64) bool { return size >= 1<<(c.E*c.M*(c.N-c.K)) })
			if got := c.GilbertVarshamov(); got != want {
				t.Errorf("%+v: Gilbert-Varshamov radius %d, counted %d", c, got, want)
			}
		}
	}
}

func TestSupportsMatchEnumeration(t *testing.T) {
	for _, d := range []Decoder{
		{E: 1, M: 4, T: 0, R: 2}, {E: 1, M: 5, T: 1, R: 4}, {E: 1, M: 6, T: 2, R: 4}, {E: 1, M: 4, T: 2, R: 2},
		{E: 2, M: 3, T: 1, R: 2}, {E: 2, M: 3, T: 0, R: 2}, {E: 3, M: 2, T: 0, R: 1},
	} {
		field, spaces := tinyField(d.E), map[set]bool{}
		var erasure []int
		for i := range d.T {
			erasure = append(erasure, 1<<(d.E*i))
		}
		field.eachTuple(d.M, d.R-d.T, func(rest []int) {
			if basis := slices.Concat(erasure, rest); field.rank(basis...) == d.R {
				spaces[field.span(basis...)] = true
			}
		})
		if got := d.Supports(); got.Int64() != int64(len(spaces)) {
			t.Errorf("%+v: %v spaces contain T, counted %d", d, got, len(spaces))
		}
	}
}

func TestTheLargestBallIsTheWholeSpace(t *testing.T) {
	c := Code{E: 40, M: 18, N: 23}
	if c.Ball(c.MaxRank()).Cmp(new(big.Int).Lsh(big.NewInt(1), 40*18*23)) != 0 {
		t.Error("the spheres do not add up to q^(mn)")
	}
}

func TestSingletonIsTheLeastRankWithEnoughUnknowns(t *testing.T) {
	for m := 1; m < 12; m++ {
		for n := 1; n < 12; n++ {
			for k := range n {
				if r := (Code{E: 1, M: m, N: n, K: k}).Singleton(); n*r < m*(n-k) || n*(r-1) >= m*(n-k) {
					t.Errorf("m=%d n=%d k=%d: got %d", m, n, k, r)
				}
			}
		}
	}
}

// Codewords at distance d stay distinct when d - 1 lines are struck from their matrices.
func TestMaxDistanceIsTheGreatestThatLeavesRoom(t *testing.T) {
	for m := 1; m < 12; m++ {
		for n := 1; n < 12; n++ {
			for k := 1; k <= n; k++ {
				fits := func(d int) bool { return m*k <= (m-d+1)*n && m*k <= m*(n-d+1) }
				if d := (Code{E: 1, M: m, N: n, K: k}).MaxDistance(); !fits(d) || fits(d+1) {
					t.Errorf("m=%d n=%d k=%d: got %d", m, n, k, d)
				}
			}
		}
	}
}

func TestLog2SolutionsAgreesWithExactCounts(t *testing.T) {
	// In the last code the powers of q cancel at rank 2, and only a factor 1 + 1/q is left.
	for _, c := range []Code{{1, 31, 33, 15}, {2, 5, 9, 4}, {8, 18, 18, 10}, {40, 42, 52, 42}, {40, 4, 4, 1}} {
		radius := c.GilbertVarshamov()
		for r := range c.MaxRank() + 2 {
			got, want := c.Log2Solutions(r), Log2(c.Ball(r))-float64(c.E*c.Checks())
			if math.Abs(got-want) > 1e-9 || (got >= 0) != (r >= radius) {
				t.Errorf("%+v, rank %d: got %v, want %v, with the radius at %d", c, r, got, want, radius)
			}
		}
	}
}

func TestDensityBounds(t *testing.T) {
	for _, test := range []struct {
		decoder      Decoder
		exponent     int
		lower, upper *big.Rat
		holds        bool
	}{
		// Planes of GF(4)^6 through a line: 341, each with 4^8 of the 4^12 syndromes.
		{Decoder{E: 2, M: 6, A: 2, D: 2, T: 1, R: 2}, 0, big.NewRat(4*341, 9*256), big.NewRat(341, 256), true},
		{Decoder{E: 2, M: 7, A: 2, D: 2, T: 1, R: 2}, -1, big.NewRat(4*1365, 9*4096), big.NewRat(1365, 4096), true},
		{Decoder{E: 1, M: 8, A: 3, D: 3, T: 1, R: 2}, 0, new(big.Rat), big.NewRat(127, 64), false},
		{Decoder{E: 1, M: 3, A: 2, D: 2, T: 1, R: 2}, 3, new(big.Rat), big.NewRat(3*4, 1), false},
	} {
		d := test.decoder
		if d.DensityExponent() != test.exponent || d.HypothesisHolds() != test.holds ||
			d.DensityLowerBound().Cmp(test.lower) != 0 || d.DensityUpperBound().Cmp(test.upper) != 0 {
			t.Errorf("%+v: exponent %d, bounds %v to %v, hypothesis %v", d,
				d.DensityExponent(), d.DensityLowerBound(), d.DensityUpperBound(), d.HypothesisHolds())
		}
	}
}

// Section 3.3 gives 5 and 8 for this code. The 8 belongs to the public code, which is longer.
func TestThePapersExample(t *testing.T) {
	c := Code{E: 8, M: 18, N: 16, K: 8}
	if c.GilbertVarshamov() != 5 || c.Singleton() != 9 {
		t.Errorf("got %d and %d, want 5 and 9", c.GilbertVarshamov(), c.Singleton())
	}
}
