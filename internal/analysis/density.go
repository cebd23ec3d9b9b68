package analysis

import (
	"math"
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// Density is what Theorem 8 says of the share of syndromes that decode.
type Density struct {
	// Exponent is the power of q that the share approaches as q grows: (r-t)(m-r) + (n-k)(rd-m).
	Exponent   int     `json:"exponent"`
	LowerBound float64 `json:"lower_bound"`
	// LowerBoundProved is false where LowerBound is only the formula's value, and no "at least".
	LowerBoundProved bool `json:"lower_bound_proved"`
	// UpperBound can exceed 1, and then says nothing.
	UpperBound float64 `json:"upper_bound"`
	// HypothesisHolds is whether ProductDimension, r(2d-1), is at most m.
	// Without that the lower bound is not proved, and nor is Theorem 9.
	HypothesisHolds  bool `json:"hypothesis_holds"`
	ProductDimension int  `json:"product_dimension"`
}

// DensityOf applies Theorem 8 to a set.
func DensityOf(p textbook.Parameters) Density {
	// A support E accounts for at most q^(ard) of the q^(am) syndromes.
	shortfall := p.A() * (p.M() - p.R()*p.D)
	q := p.PublicCode().Q
	upper := new(big.Rat).SetFrac(supports(p), q.Exp(q, big.NewInt(int64(shortfall)), nil))
	factor := big.NewRat(int64(p.Q-2), int64(p.Q-1))
	lower := factor.Mul(factor, factor).Mul(factor, upper)

	d := Density{Exponent: (p.R()-p.T)*(p.M()-p.R()) - shortfall, ProductDimension: p.R() * (2*p.D - 1)}
	d.LowerBound, _ = lower.Float64()
	d.UpperBound, _ = upper.Float64()
	d.HypothesisHolds = d.ProductDimension <= p.M()
	d.LowerBoundProved = d.HypothesisHolds
	return d
}

// supports returns the number of spaces of dimension r that contain a given T, as Lemma 7 does.
// They match the subspaces of the quotient by T.
func supports(p textbook.Parameters) *big.Int {
	return rank.Subspaces(p.PublicCode().Q, p.M()-p.T, p.R()-p.T)
}

// Simulation is what the proof of Theorem 9 says of the signatures that its simulator makes.
type Simulation struct {
	// Bound is 2/(q-1), the most that the chance can be that the signer could not have made one.
	// From 1 upward it says nothing.
	Bound float64 `json:"bound"`
	// AllFaithful is the chance that the signer could have made all q/2 that the theorem speaks of,
	// if each fails as often as the bound allows. It tends to 1/e.
	AllFaithful float64 `json:"all_faithful"`
}

// SimulationOf applies the proof of Theorem 9 to a set.
func SimulationOf(p textbook.Parameters) Simulation {
	bound := 2 / float64(p.Q-1)
	return Simulation{bound, math.Exp(float64(leakageLimit(p)) * math.Log1p(-min(bound, 1)))}
}

func leakageLimit(p textbook.Parameters) int64 { return int64(p.Q / 2) }
