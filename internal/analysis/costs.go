package analysis

import (
	"math"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// guesses returns the logarithm of section 2.3's q^((r-1) floor((k+1)m/n)). The 1 added to k is for
// the error. A word is in the code already, but Table 1 adds it for the dual too, and so do we here.
func (p Problem) guesses() float64 { return rank.Log2(p.Q) * float64((p.R-1)*((p.K+1)*p.M/p.N)) }

// guessCost returns the logarithm of (n-k)^3 m^3, the cost of the linear system behind a guess.
func (p Problem) guessCost() float64 { return 3 * log2(p.Equations()) }

// guessesWithoutFloor returns the logarithm of q^((r-1)(k+1)m/n).
func (p Problem) guessesWithoutFloor() float64 {
	return rank.Log2(p.Q) * float64((p.R-1)*(p.K+1)*p.M) / float64(p.N)
}

// amongSolutions divides a number of guesses by the number of words that a search may end on.
// There is always one such word, since the signer finds it, and always one guess. An easy problem
// takes no more than that, whatever the formula says where m > n.
func (p Problem) amongSolutions(guesses float64) float64 {
	if p.IsEasy() {
		return 0
	}
	return max(guesses-max(p.Log2Solutions(p.R), 0), 0)
}

// Trials holds the base-2 logarithm of the number of guesses that the paper expects of five of its
// attacks: their costs without the work of one guess.
type Trials struct{ Dual, DirectForgery, IsometryGuessing, SupportGuessing, DifferentialSupport float64 }

// PaperTrials applies the paper's formulas to a set.
func PaperTrials(p textbook.Parameters) Trials {
	trials, direct := simpleTrials(p), DirectProblem(p)
	trials.DirectForgery = direct.amongSolutions(direct.guesses())
	return trials
}

// simpleTrials returns the trials that take no loop to compute, with the others out of reach.
func simpleTrials(p textbook.Parameters) Trials {
	return Trials{
		Dual:                DualProblem(p).guesses(),
		DirectForgery:       math.Inf(1),
		IsometryGuessing:    log2(p.Q) * float64((p.A()+3)*p.C),
		SupportGuessing:     log2(p.Q) * float64(p.M()),
		DifferentialSupport: log2(p.Q) * float64(p.A()*(p.D-1)+p.C),
	}
}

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

func paperCosts(p textbook.Parameters, systems *systemCache) Costs {
	return costsOf(p, PaperTrials(p), levyPerret(p, systems).cost())
}

// simpleCosts returns the costs that take no loop to compute, with the others out of reach.
func simpleCosts(p textbook.Parameters) Costs { return costsOf(p, simpleTrials(p), math.Inf(1)) }

func costsOf(p textbook.Parameters, trials Trials, levyPerret float64) Costs {
	return Costs{
		Dual:                DualProblem(p).guessCost() + trials.Dual,
		DirectForgery:       DirectProblem(p).guessCost() + trials.DirectForgery,
		IsometryGuessing:    trials.IsometryGuessing,
		SupportGuessing:     trials.SupportGuessing + 3*log2(p.N*p.D),
		DifferentialSupport: trials.DifferentialSupport,
		LevyPerret:          levyPerret,
	}
}

func (c Costs) least() float64 {
	return min(c.Dual, c.DirectForgery, c.IsometryGuessing, c.SupportGuessing, c.DifferentialSupport, c.LevyPerret)
}

// CostsWithoutFloor are the two costs of section 2.3 as the last three rows of Table 1 have them:
// with no floor in the exponent, and with the public code's factor (am)^3 for both.
type CostsWithoutFloor struct {
	Dual          float64 `json:"dual"`
	DirectForgery float64 `json:"direct_forgery"`
}

func costsWithoutFloor(p textbook.Parameters) CostsWithoutFloor {
	direct := DirectProblem(p)
	return CostsWithoutFloor{
		Dual:          direct.guessCost() + DualProblem(p).guessesWithoutFloor(),
		DirectForgery: direct.guessCost() + direct.amongSolutions(direct.guessesWithoutFloor()),
	}
}

// keyRecovery returns the logarithm of the multiplications in GF(q) that package attack's method
// takes, by our count of its leading terms with schoolbook arithmetic. The count is of the plain
// method: the package shares work between the kernels, and so does less.
func keyRecovery(p textbook.Parameters) float64 {
	a, length, m := float64(p.A()), float64(p.Length()), float64(p.M())
	kernels := p.A()/(p.A()-p.C) + 1
	if p.A()-p.C == 1 {
		kernels++
	}
	// Each kernel is one elimination of a (d+1)a x N matrix over GF(q^m).
	eliminations := float64(kernels*(p.D+1)) * a * length * length
	// The semilinear map is applied m times to an a x a matrix: once for its order, once for its
	// fixed vectors.
	orbits := 2 * m * a * a * a
	return math.Log2((eliminations + orbits) * m * m)
}

func log2[T int | uint64](x T) float64 { return math.Log2(float64(x)) }
