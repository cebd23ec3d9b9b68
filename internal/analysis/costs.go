package analysis

import (
	"math"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/scheme"
)

// Costs holds the base-2 logarithm of the cost of each attack that the paper considers. Where the
// paper writes t for the number of random columns, these take c.
type Costs struct {
	Dual                float64 `json:"dual"`
	DirectForgery       float64 `json:"direct_forgery"`
	IsometryGuessing    float64 `json:"isometry_guessing"`
	SupportGuessing     float64 `json:"support_guessing"`
	DifferentialSupport float64 `json:"differential_support"`
	// LevyPerret is our estimate, since the paper gives no formula.
	LevyPerret float64 `json:"levy_perret"`
}

func paperCosts(s scheme.Shape, systems systemCache) Costs {
	costs, code := simpleCosts(s), PublicCode(s)
	costs.DirectForgery = findWord(code, s.R(), max(code.Log2Solutions(s.R()), 0))
	costs.LevyPerret = levyPerret(s, systems).cost()
	return costs
}

// simpleCosts returns the costs that take no loop to compute, with the others out of reach.
func simpleCosts(s scheme.Shape) Costs {
	return Costs{
		Dual:                findWord(PublicCode(s).Dual(), dualRank(s), 0),
		IsometryGuessing:    float64(s.E * (s.A() + 3) * s.C),
		SupportGuessing:     float64(s.E*s.M()) + 3*log2(s.N*s.D),
		DifferentialSupport: float64(s.E * (s.A()*(s.D-1) + s.C)),
		DirectForgery:       math.Inf(1),
		LevyPerret:          math.Inf(1),
	}
}

func (c Costs) least() float64 {
	return min(c.Dual, c.DirectForgery, c.IsometryGuessing, c.SupportGuessing, c.DifferentialSupport, c.LevyPerret)
}

// dualRank is the rank of the rows of (R | H), the words that the paper means to hide.
func dualRank(s scheme.Shape) int { return s.D + s.C }

// findWord returns section 2.3's cost of finding any one of 2^log2Solutions words of a given rank:
// (n-k)^3 m^3 q^((r-1) floor((k+1)m/n)) over their number, but never less than one guess.
func findWord(code bounds.Code, rank int, log2Solutions float64) float64 {
	guesses := float64(code.E * (rank - 1) * ((code.K + 1) * code.M / code.N))
	return 3*log2(code.Checks()) + max(guesses-log2Solutions, 0)
}

// keyRecovery returns the logarithm of the multiplications in GF(q) that package attack's method
// takes, by our count of its leading terms with schoolbook arithmetic. The count is of the plain
// method: the package shares work between the kernels, and so does less.
func keyRecovery(s scheme.Shape) float64 {
	a, length, m := float64(s.A()), float64(s.Length()), float64(s.M())
	kernels := s.A()/(s.A()-s.C) + 1
	if s.A()-s.C == 1 {
		kernels++
	}
	// Each kernel is one elimination of a (d+1)a x N matrix over GF(q^m).
	eliminations := float64(kernels*(s.D+1)) * a * length * length
	// The semilinear map is applied m times to an a x a matrix: once for its order, once for its
	// fixed vectors.
	orbits := 2 * m * a * a * a
	return math.Log2((eliminations + orbits) * m * m)
}

func log2(x int) float64 { return math.Log2(float64(x)) }
