package rank

import (
	"fmt"
	"iter"
	"math"
	"math/big"
)

// Dimensions describe a linear code of length N and dimension K over GF(Q^M). Its
// methods are the counts and bounds of section 2.2. They build no field, so the
// limits of package field do not bind them. They panic unless Q >= 2, M >= 1,
// N >= 1 and 0 <= K <= N.
type Dimensions struct {
	Q       *big.Int
	M, N, K int
}

func (c Dimensions) mustBeValid() {
	if c.Q == nil || c.Q.Cmp(big.NewInt(2)) < 0 || c.M < 1 || c.N < 1 || c.K < 0 || c.K > c.N {
		panic(fmt.Sprintf("rank: no code has the dimensions %+v", c))
	}
}

// Equations returns m(n-k), the number of equations over GF(q) that a syndrome imposes.
func (c Dimensions) Equations() int {
	c.mustBeValid()
	return c.M * (c.N - c.K)
}

// spheres yields each weight, from 0 up, with the number of vectors that have it.
// The number is overwritten by the next step.
func (c Dimensions) spheres() iter.Seq2[int, *big.Int] {
	c.mustBeValid()
	return func(yield func(int, *big.Int) bool) {
		size := big.NewInt(1)
		for r := 0; yield(r, size) && r < min(c.M, c.N); r++ {
			// The quotient of the paper's products for r + 1 and for r.
			size.Mul(size, powerLessOne(c.Q, c.N-r))
			size.Mul(size, powerLessOne(c.Q, c.M-r))
			size.Quo(size, powerLessOne(c.Q, r+1))
			size.Mul(size, power(c.Q, r))
		}
	}
}

// Sphere returns the number of vectors of length N and weight r.
func (c Dimensions) Sphere(r int) *big.Int {
	for weight, size := range c.spheres() {
		if weight == r {
			return size
		}
	}
	return new(big.Int)
}

// Ball returns the number of vectors of length N and weight at most r.
func (c Dimensions) Ball(r int) *big.Int {
	ball := new(big.Int)
	for weight, size := range c.spheres() {
		if weight > r {
			break
		}
		ball.Add(ball, size)
	}
	return ball
}

// GilbertVarshamov returns the least radius of a ball that holds as many vectors
// as there are syndromes. From that weight on, a typical syndrome has a solution.
func (c Dimensions) GilbertVarshamov() int {
	syndromes, ball := power(c.Q, c.Equations()), new(big.Int)
	for weight, size := range c.spheres() {
		if ball.Add(ball, size).Cmp(syndromes) >= 0 {
			return weight
		}
	}
	return min(c.M, c.N)
}

// Singleton returns the lesser of n-k and m(n-k)/n, rounded up: the weight from
// which Hx = s can be solved as it stands, by linear algebra. It is the Singleton
// bound of the paper's Table 1, whose Proposition 3 has only the second term.
//
// At m(n-k)/n a guessed support leaves as many unknowns as equations. At n-k,
// which comes first if m > n, it is enough to solve on n-k independent columns of
// the parity-check matrix, and leave the other elements zero.
func (c Dimensions) Singleton() int { return min((c.Equations()+c.N-1)/c.N, c.N-c.K) }

// Easy reports whether r has reached [Dimensions.Singleton], so that linear algebra
// finds a vector of weight at most r with a given syndrome. A lower r need not be
// hard: if m < n, [Decode] may need only a guess or two just below the bound.
//
// To ask about a nonzero word of the code, lower K by one. Such a word is an error
// of a subcode that lacks it.
func (c Dimensions) Easy(r int) bool { return r >= c.Singleton() }

// MaxDistance returns the Singleton bound in its classical form: the greatest
// minimum distance that a code with K >= 1 can have.
func (c Dimensions) MaxDistance() int { return 1 + c.Equations()/max(c.M, c.N) }

// Log2Solutions returns the base-2 logarithm of the mean number of vectors of
// weight at most r that share a syndrome: Ball(r) over q^(m(n-k)). It builds no
// ball, so it is quick at any size.
func (c Dimensions) Log2Solutions(r int) float64 {
	equations, bits := c.Equations(), Log2(c.Q)
	r = min(r, c.M, c.N)

	// A sphere has q^(t(m+n-t)) vectors times a factor near 1. Keeping the two
	// apart preserves the sign of the result where the powers of q cancel.
	degree := func(t int) int { return t * (c.M + c.N - t) }
	shortfall := func(i int) float64 { return 1 - math.Exp2(-bits*float64(i)) }
	ball, factor := 0.0, 1.0
	for t := 0; t <= r; t++ {
		ball += factor * math.Exp2(bits*float64(degree(t)-degree(r)))
		factor *= shortfall(c.N-t) * shortfall(c.M-t) / shortfall(t+1)
	}
	return bits*float64(degree(r)-equations) + math.Log2(ball)
}

// Subspaces returns the number of subspaces of dimension r in a space of
// dimension m over GF(q), the Gaussian binomial coefficient. It panics if q < 2.
func Subspaces(q *big.Int, m, r int) *big.Int {
	if q.Cmp(big.NewInt(2)) < 0 {
		panic(fmt.Sprintf("rank: no field has q = %d", q))
	}
	if r < 0 || r > m {
		return new(big.Int)
	}
	count := big.NewInt(1)
	for i := range r { // Each partial product counts subspaces too, so each division is exact.
		count.Mul(count, powerLessOne(q, m-i))
		count.Quo(count, powerLessOne(q, i+1))
	}
	return count
}

// Log2 returns the base-2 logarithm of a count of any size, such as a sphere's. It
// panics if x is negative.
func Log2(x *big.Int) float64 {
	if x.Sign() < 0 {
		panic("rank: a negative number has no logarithm")
	}
	shift := max(x.BitLen()-64, 0)
	return float64(shift) + math.Log2(float64(new(big.Int).Rsh(x, uint(shift)).Uint64()))
}

func power(q *big.Int, i int) *big.Int {
	x, twos := new(big.Int), q.TrailingZeroBits() // A shift is far quicker than a power.
	return x.Lsh(x.Exp(x.Rsh(q, twos), big.NewInt(int64(i)), nil), twos*uint(i))
}

func powerLessOne(q *big.Int, i int) *big.Int {
	x := power(q, i)
	return x.Sub(x, big.NewInt(1))
}
