package bounds

import "math/big"

// A Decoder is the dimensions of an errors-and-erasures decoder for an LRPC code over GF(q^M).
type Decoder struct {
	E, M int
	A    int // n - k, the length of a syndrome
	D    int // the dimension of F, the support of the parity-check matrix
	T    int // the dimension of the erasure space
	R    int // the rank of the error, with T <= R <= M
}

// Supports returns the number of subspaces of dimension r that contain the erasure space.
// This is the paper's Lemma 7.
func (d Decoder) Supports() *big.Int {
	count := big.NewInt(1)
	// Each partial product counts subspaces too, so each division is exact.
	for i := range d.R - d.T {
		count.Mul(count, powerLessOne(d.E, d.M-d.T-i))
		count.Quo(count, powerLessOne(d.E, i+1))
	}
	return count
}

// DensityExponent returns the power of q that the share of decodable syndromes approaches as q
// grows: (r-t)(m-r) + (n-k)(rd-m).
func (d Decoder) DensityExponent() int { return (d.R-d.T)*(d.M-d.R) + d.A*(d.R*d.D-d.M) }

// DensityUpperBound returns Theorem 8's upper bound on the share of syndromes that decode.
// It can exceed 1.
func (d Decoder) DensityUpperBound() *big.Rat {
	surplus := d.A * (d.R*d.D - d.M)
	numerator := power(d.E, max(surplus, 0))
	return new(big.Rat).SetFrac(numerator.Mul(numerator, d.Supports()), power(d.E, max(-surplus, 0)))
}

// DensityLowerBound returns Theorem 8's lower bound, which is proved only if HypothesisHolds.
func (d Decoder) DensityLowerBound() *big.Rat {
	factor := new(big.Rat).SetFrac(big.NewInt(1), powerLessOne(d.E, 1))
	factor.Sub(big.NewRat(1, 1), factor)
	factor.Mul(factor, factor)
	return factor.Mul(factor, d.DensityUpperBound())
}

// ProductDimension returns r(2d-1), the dimension that the proofs need room for in GF(q^m).
func (d Decoder) ProductDimension() int { return d.R * (2*d.D - 1) }

// HypothesisHolds reports whether r(2d-1) <= m, as the lower bound of Theorem 8 and the proof of
// Theorem 9 require. Their other hypotheses concern the spaces F and T, not the dimensions.
func (d Decoder) HypothesisHolds() bool { return d.ProductDimension() <= d.M }
