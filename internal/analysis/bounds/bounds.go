// Package bounds counts words and subspaces in the rank metric, as sections 2.2 and 3.3 of the
// RankSign paper do. Throughout, q = 2^e.
package bounds

import (
	"iter"
	"math"
	"math/big"
)

// A Code is the dimensions of an [N, K] linear code over GF(q^M), with 0 <= K <= N.
type Code struct {
	E int `json:"q_bits"`
	M int `json:"m"`
	N int `json:"n"`
	K int `json:"k"`
}

// Dual returns the dimensions of the dual code.
func (c Code) Dual() Code {
	c.K = c.N - c.K
	return c
}

// Checks returns m(n-k), the number of equations over GF(q) that a syndrome imposes.
func (c Code) Checks() int { return c.M * (c.N - c.K) }

// MaxRank returns the greatest rank of a word.
func (c Code) MaxRank() int { return min(c.M, c.N) }

// spheres yields each rank, from 0 up, with the number of words that have it.
// The number is overwritten by the next step.
func (c Code) spheres() iter.Seq2[int, *big.Int] {
	return func(yield func(int, *big.Int) bool) {
		size := big.NewInt(1)
		for t := 0; yield(t, size) && t < c.MaxRank(); t++ {
			// The quotient of the paper's products for t + 1 and for t.
			size.Mul(size, powerLessOne(c.E, c.N-t))
			size.Mul(size, powerLessOne(c.E, c.M-t))
			size.Quo(size, powerLessOne(c.E, t+1))
			size.Lsh(size, uint(c.E*t))
		}
	}
}

// Sphere returns S(n, m, q, t), the number of words of rank t.
func (c Code) Sphere(t int) *big.Int {
	for rank, size := range c.spheres() {
		if rank == t {
			return size
		}
	}
	return new(big.Int)
}

// Ball returns B(n, m, q, t), the number of words of rank at most t.
func (c Code) Ball(t int) *big.Int {
	ball := new(big.Int)
	for rank, size := range c.spheres() {
		if rank > t {
			break
		}
		ball.Add(ball, size)
	}
	return ball
}

// GilbertVarshamov returns the least radius of a ball with as many words as there are syndromes.
func (c Code) GilbertVarshamov() int {
	syndromes, ball := power(c.E, c.Checks()), new(big.Int)
	for rank, size := range c.spheres() {
		if ball.Add(ball, size).Cmp(syndromes) >= 0 {
			return rank
		}
	}
	return c.MaxRank()
}

// Singleton returns ceil(m(n-k)/n), the least rank at which a guessed support leaves as many
// unknowns as equations. It is the bound of the paper's Proposition 3 and Table 1.
func (c Code) Singleton() int { return (c.Checks() + c.N - 1) / c.N }

// MaxDistance returns the Singleton bound in the form of section 2.2.2: the greatest minimum
// distance that a code with K >= 1 can have.
func (c Code) MaxDistance() int { return 1 + c.Checks()/max(c.M, c.N) }

// Log2Solutions returns the logarithm of Ball(r) / q^(m(n-k)), the mean number of words of rank
// at most r that share a syndrome. It builds no ball, so it is quick at any size.
func (c Code) Log2Solutions(r int) float64 {
	r = min(r, c.MaxRank())
	// A sphere has q^(t(m+n-t)) words times a factor near 1. Keeping the two apart preserves the
	// sign of the result where the powers of q cancel.
	degree := func(t int) int { return t * (c.M + c.N - t) }
	shortfall := func(i int) float64 { return 1 - math.Ldexp(1, -c.E*i) }
	ball, factor := 0.0, 1.0
	for t := 0; t <= r; t++ {
		ball += math.Ldexp(factor, c.E*(degree(t)-degree(r)))
		factor *= shortfall(c.N-t) * shortfall(c.M-t) / shortfall(t+1)
	}
	return float64(c.E*(degree(r)-c.Checks())) + math.Log2(ball)
}

// Log2 returns the logarithm of a positive integer of any size.
func Log2(x *big.Int) float64 {
	mantissa := new(big.Float).SetInt(x)
	exponent := mantissa.MantExp(mantissa)
	fraction, _ := mantissa.Float64()
	return float64(exponent) + math.Log2(fraction)
}

// power returns q^i.
func power(e, i int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(e*i)) }

// powerLessOne returns q^i - 1.
func powerLessOne(e, i int) *big.Int {
	x := power(e, i)
	return x.Sub(x, big.NewInt(1))
}
