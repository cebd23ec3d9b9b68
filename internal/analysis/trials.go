package analysis

import (
	"math"
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// Trials holds the base-2 logarithm of the number of guesses in four of the paper's [Costs].
type Trials struct {
	Dual, DirectForgery, SupportGuessing, DifferentialSupport float64
}

// PaperTrials returns the paper's counts of guesses, without the cost of each guess.
func PaperTrials(p textbook.Parameters) Trials {
	bits, n, k := math.Log2(float64(p.Q)), p.Length(), p.Length()-p.A()
	solutions := rank.Dimensions{Q: new(big.Int).SetUint64(p.Q), M: p.M(), N: n, K: k}.Log2Solutions(p.R())
	return Trials{
		Dual:                bits * float64((p.D+p.C-1)*((p.A()+1)*p.M()/n)),
		DirectForgery:       max(bits*float64((p.R()-1)*((k+1)*p.M()/n))-max(solutions, 0), 0),
		SupportGuessing:     bits * float64(p.M()),
		DifferentialSupport: bits * float64(p.A()*(p.D-1)+p.C),
	}
}
