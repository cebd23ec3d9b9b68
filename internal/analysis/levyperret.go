package analysis

import (
	"math"
	"math/big"
	"sync"

	"github.com/ranksign/ranksign/textbook"
)

// A QuadraticSystem is the size of the system that the Levy-Perret attack solves.
type QuadraticSystem struct {
	Equations int `json:"equations"`
	Unknowns  int `json:"unknowns"`
	// Degree is our estimate of the degree of regularity.
	Degree int `json:"degree_of_regularity"`
}

// A systemCache maps numbers of equations and unknowns to their system. A search meets the same
// pair once for each q.
type systemCache struct{ systems sync.Map }

// levyPerret returns the system whose solutions are the words of rank d + c in the dual code.
//
// The paper's m(2(n-k) - 1) equations come to 270 in its example, so its n - k is that of the
// public code, although the attack runs on the dual. We count as it does.
func levyPerret(p textbook.Parameters, cache *systemCache) QuadraticSystem {
	dual := DualProblem(p)
	size := QuadraticSystem{Equations: p.M() * (2*p.A() - 1), Unknowns: dual.N*dual.R + dual.M*(dual.R-1)}
	if system, ok := cache.systems.Load(size); ok {
		return system.(QuadraticSystem)
	}
	system := size
	system.Degree = degreeOfRegularity(size.Equations, min(size.Unknowns, size.Equations))
	cache.systems.Store(size, system)
	return system
}

// degreeOfRegularity returns the first power of z whose coefficient in
// (1 - z^2)^equations / (1 - z)^unknowns is not positive: the degree at which a semi-regular
// system is solved, if the field equations are of no help. It needs unknowns <= equations.
func degreeOfRegularity(equations, unknowns int) int {
	// With V unknowns and E equations the series f obeys (1 - z^2) f' = (V - (2E - V) z) f.
	previous, current, term := new(big.Int), big.NewInt(1), new(big.Int)
	degree := 0
	for ; current.Sign() > 0; degree++ {
		previous.Mul(previous, big.NewInt(int64(2*equations-unknowns-degree+1)))
		previous.Sub(term.Mul(current, big.NewInt(int64(unknowns))), previous)
		previous, current = current, previous.Quo(previous, big.NewInt(int64(degree+1)))
	}
	return degree
}

// cost returns the logarithm of the square of the number of monomials up to the degree of
// regularity. Unknowns beyond the number of equations are fixed at will.
func (s QuadraticSystem) cost() float64 {
	logFactorial := func(n int) float64 {
		x, _ := math.Lgamma(float64(n + 1))
		return x / math.Ln2
	}
	unknowns := min(s.Unknowns, s.Equations)
	return 2 * (logFactorial(unknowns+s.Degree) - logFactorial(unknowns) - logFactorial(s.Degree))
}
