package experiment

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

// fixedSpaces are what Theorem 8 holds fixed: F and T. They tell whether a syndrome
// is T-decodable, by the three conditions of Definition 5. Those need no error vector, and so no H.
//
// A check is a linear form on GF(q^m). All that depends only on F and T is computed once.
type fixedSpaces struct {
	textbook.Parameters
	f, erasure rank.Space

	checksOfFT  field.Matrix // its columns vanish on FT
	multipliers field.Matrix // x -> (x F_1, ..., x F_d)
	// These take a check of S, as a combination of those of FT, to checks of the spaces S/F_i: of
	// all d, or of the first two.
	allQuotients, twoQuotients field.Matrix
}

// newFixedSpaces draws F and T until they meet the theorem's hypotheses on them.
func newFixedSpaces(p textbook.Parameters, source rand.Source) (*fixedSpaces, error) {
	k, err := p.Extension()
	if err != nil {
		return nil, err
	}
	var F, T rank.Space
	for fit := false; !fit; {
		F, T = rank.RandomSpace(k, p.D, source), rank.RandomSpace(k, p.T, source)
		fit = F.Product(rank.Support(F.Basis().Slice(0, 2))).Dim() == 2*p.D-1 && F.Product(T).Dim() == p.D*p.T
	}

	checks := F.Product(T).Basis().Coefficients().Kernel().Transpose()
	var multipliers, quotients []field.Matrix
	for _, Fi := range F.Basis().Elements() {
		multipliers = append(multipliers, Fi.Multiplier())
		quotients = append(quotients, Fi.Multiplier().Mul(checks).Transpose())
	}
	return &fixedSpaces{
		Parameters: p, f: F, erasure: T,
		checksOfFT:   checks,
		multipliers:  multipliers[0].Beside(multipliers[1:]...),
		allQuotients: quotients[0].Beside(quotients[1:]...),
		twoQuotients: quotients[0].Beside(quotients[1]),
	}, nil
}

// checksOfS returns, as rows, the combinations of the checks of FT that vanish on the syndrome too.
func (s *fixedSpaces) checksOfS(syndrome field.Vector) field.Matrix {
	return syndrome.Coefficients().Mul(s.checksOfFT).Kernel()
}

// judge returns the first condition that fails, if E is the intersection of the given quotients.
func (s *fixedSpaces) judge(checksOfS, quotients field.Matrix) textbook.Outcome {
	m, r := s.M(), s.R()
	if dimS := m - checksOfS.Rows(); dimS != r*s.D {
		return textbook.RejectedDimS
	}
	E := checksOfS.Mul(quotients).Reshape(checksOfS.Rows()*quotients.Cols()/m, m).Kernel()
	if E.Rows() != r {
		return textbook.RejectedDimE
	}
	if FE := E.Mul(s.multipliers).Reshape(r*s.D, m); FE.Rank() != r*s.D {
		return textbook.RejectedDimFE
	}
	return textbook.Accepted
}
