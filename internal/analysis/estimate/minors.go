package estimate

import (
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
)

// maxDegree is the highest degree at which SupportMinors is tried.
const maxDegree = 100

// minors sizes the linear systems of the two algebraic attacks on one instance. Both shorten the
// code by guessing that some error coordinates are zero, then puncture it while it stays solvable.
type minors struct {
	Instance
	binomials binomials
}

// A system is an instance cut down to an [n, k] code, and linearised at degree b.
// Degree 0 is MaxMinors.
type system struct{ n, k, b int }

func (in Instance) minors() minors { return minors{in, binomials{}} }

func (m minors) shortened(by, degree int) system { return system{m.N - by, m.K - by, degree} }

// size returns the numbers of independent equations and of monomials.
func (m minors) size(s system) (equations, monomials *big.Int) {
	choose, n, k, r, b := m.binomials.choose, s.n, s.k, m.R, s.b
	maxMinors := product(big.NewInt(int64(m.M)), choose(n-k-1, r))
	if b == 0 {
		return maxMinors, choose(n, r)
	}
	// The source sums C(n-i, r) C(k+b-1-i, b-1) over i = 1 ... k. Summing that by parts b times
	// leaves b terms of alternating sign, which merge with the source's own alternating sum.
	equations = new(big.Int).Set(choose(n-k, r+b))
	for i := b; i >= 1; i-- {
		term := product(big.NewInt(int64(m.M-1)), choose(n-k-1, r+i))
		term.Sub(choose(n, r+i), term)
		equations.Sub(term.Mul(term, choose(k+b-i-1, b-i)), equations)
	}
	multipliers := choose(k+b-1, b)
	equations.Sub(equations, product(multipliers, choose(n-k-1, r)))
	return equations, product(multipliers, maxMinors.Sub(choose(n, r), maxMinors))
}

func (m minors) solvable(s system) bool {
	if m.R > s.n-s.k-1 {
		return false
	}
	equations, monomials := m.size(s)
	return new(big.Int).Sub(monomials, equations).Cmp(big.NewInt(1)) <= 0
}

// cost punctures a solvable system at up to limit positions, and returns the logarithm of the
// operations that solve it once for each guess.
func (m minors) cost(s system, limit int) float64 {
	guessed := (m.K - s.k) * m.R
	for ; limit > 0 && m.solvable(system{s.n - 1, s.k, s.b}); limit-- {
		s.n--
	}
	equations, monomials := m.size(s)
	return m.bits()*float64(guessed) + rank.Log2(equations) + (m.Omega-1)*rank.Log2(monomials)
}

// leastShortening returns the fewest positions to guess for MaxMinors to apply, if any will do.
func (m minors) leastShortening() (int, bool) {
	for by := range m.K {
		if m.solvable(m.shortened(by, 0)) {
			return by, true
		}
	}
	return 0, false
}

func maxMinors(in Instance) float64 {
	m := in.minors()
	by, ok := m.leastShortening()
	if !ok {
		return never
	}
	return m.cost(m.shortened(by, 0), m.N)
}

func supportMinors(in Instance) float64 {
	m, best := in.minors(), never
	start, _ := m.leastShortening()
	for by := start - 1; by >= 0; by-- {
		s := m.shortened(by, 1)
		for !m.solvable(s) {
			if s.b++; s.b > maxDegree {
				return best
			}
		}
		// The source stops puncturing at m, where n would be expected. We reproduce its figures.
		best = min(best, m.cost(s, m.M))
	}
	return best
}

func product(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

// binomials holds as much of each row of Pascal's triangle as has been asked for.
type binomials map[int][]*big.Int

// choose returns C(n, k), which the caller must not change.
func (rows binomials) choose(n, k int) *big.Int {
	if k > n {
		return new(big.Int)
	}
	k = min(k, n-k)
	if rows[n] == nil {
		rows[n] = []*big.Int{big.NewInt(1)}
	}
	for i := len(rows[n]); i <= k; i++ {
		next := product(rows[n][i-1], big.NewInt(int64(n-i+1)))
		rows[n] = append(rows[n], next.Quo(next, big.NewInt(int64(i))))
	}
	return rows[n][k]
}
