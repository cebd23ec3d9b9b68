package experiment

import "math"

// FailureTheory is what theory says of two causes of failure, for one decoder and for codes without
// structure. It has no formula for the others.
type FailureTheory struct {
	// DimS is the chance that FT and n - k uniform elements of FE do not span FE, if that is as large
	// as it can be: 1 - prod(1 - q^(i-(n-k))), for i < (r-t)d. For a decoder that mends S, it is an
	// upper bound on the chance that S stays short, and DimSIsBound is set.
	DimS        float64 `json:"dim_s"`
	DimSIsBound bool    `json:"dim_s_is_bound"`
	// DimFEBound is Lemma 10's bound q^(rd-m)/(q-1) on the chance that FE has fewer than rd
	// dimensions, or 1 where the lemma says nothing. It is 0 for a decoder that does not mind.
	DimFEBound float64 `json:"dim_fe_bound"`
}

func (s FailureSetting) theory() FailureTheory {
	// The paper's decoder gets as far as S only if FE has rd dimensions.
	missing := (s.R - s.T) * s.D
	if s.Decoder != Paper {
		missing = min(s.R*s.D, s.M) - min(s.T*s.D, s.M)
	}
	byOne, byMore := shortfall(float64(s.Q), missing, s.N-s.K)
	theory := FailureTheory{DimS: min(byOne+byMore, 1)}
	if missing > s.N-s.K {
		theory.DimS = 1 // without the rounding of the sum
	}
	switch s.Decoder {
	case Paper:
		theory.DimFEBound = s.lemma10(s.D)
	case Expand:
		// Two spaces FE/F_i and FE/F_j share only E if the product of E and F_i F + F_j F is whole.
		strangers := float64(s.D*(s.D-1)/2) * s.lemma10(2*s.D-1)
		theory.DimS, theory.DimSIsBound = min(byOne*min(s.stuck()+strangers, 1)+byMore, theory.DimS), true
	case Basic:
	}
	return theory
}

// lemma10 bounds the chance that the product of E and a space of the given dimension is not whole.
func (s FailureSetting) lemma10(dim int) float64 {
	if s.R*dim > s.M {
		return 1
	}
	return math.Pow(float64(s.Q), float64(s.R*dim-s.M)) / float64(s.Q-1)
}

// shortfall returns the chances that some uniform vectors of a space fall short of spanning it by
// one dimension, and by more. It adds only positive terms, so a tiny chance is not rounded to zero.
func shortfall(q float64, dim, vectors int) (byOne, byMore float64) {
	short, inSpan := make([]float64, dim+2), make([]float64, dim+2) // by the dimensions that are missing
	for c := range inSpan {
		inSpan[c] = math.Pow(q, -float64(c))
	}
	short[dim] = 1
	for range vectors {
		for c := range dim + 1 {
			short[c] = short[c]*inSpan[c] + short[c+1]*(1-inSpan[c+1])
		}
	}
	for _, chance := range short[2:] {
		byMore += chance
	}
	return short[1], byMore
}

// stuck returns the chance that no pair of quotients mends an S that is short by one dimension.
//
// Such an S is the kernel of a linear form on FE/FT: a nonzero matrix of d rows and r - t columns.
// The pair i, j adds nothing if its two rows span all the others. That holds for every pair if the
// matrix has rank 1 and at most one row of zeros, or rank 2 and no two dependent rows.
func (s FailureSetting) stuck() float64 {
	q, d, columns := float64(s.Q), float64(s.D), float64(s.R-s.T)
	if s.D <= 2 || columns == 0 {
		return 1
	}
	// Each count is divided by q^(d columns) as it is built, so that none overflows.
	nonzero := func(dim float64) float64 { return 1 - math.Pow(q, -dim) }
	rank1 := math.Pow(q, -(columns-1)*(d-1)) * nonzero(columns) * math.Pow(nonzero(1), d-1) * (1 + d/(q-1))
	rank2 := math.Pow(q, -max(columns-2, 0)*(d-2)) * nonzero(columns) * nonzero(columns-1)
	for i := 2.0; i < d; i++ {
		rank2 *= max(q+1-i, 0) * (q - 1) / (q * q)
	}
	return (rank1 + rank2) / nonzero(d*columns)
}
