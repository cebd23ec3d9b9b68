package experiment

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
	"github.com/ranksign/ranksign/textbook"
)

// fixedSpaces are what Theorem 8 holds fixed, F and T, with all that depends only on them.
//
// A check is a linear form on GF(q^m).
type fixedSpaces struct {
	textbook.Parameters
	f, erasure rank.Space

	checksOfFT  dense.Matrix   // its columns vanish on FT
	multipliers []dense.Matrix // x -> x F_i
	quotients   []dense.Matrix // from a check of S, as a combination of those of FT, to one of S/F_i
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
	s := &fixedSpaces{Parameters: p, f: F, erasure: T, checksOfFT: bridge.Open(checks)}
	for _, Fi := range F.Basis().Elements() {
		s.multipliers = append(s.multipliers, bridge.Open(Fi.Multiplier()))
		s.quotients = append(s.quotients, bridge.Open(Fi.Multiplier().Mul(checks).Transpose()))
	}
	return s, nil
}

// A judge tells whether a syndrome is T-decodable, by the three conditions of Definition 5. Those
// need no error vector, and so no H. It serves one goroutine, and allocates nothing.
type judge struct {
	*fixedSpaces
	scratch
	syndrome, checked dense.Matrix // its a elements, and the checks of FT on them
	basis             dense.Matrix // r vectors: the checks of S, and later E
	images            dense.Matrix // d parts: the checks of each S/F_i, and later each F_i E
	parts             []dense.Matrix
	firstTwo          dense.Matrix
}

func (s *fixedSpaces) newJudge() *judge {
	f, a, r := s.checksOfFT.Field(), s.A(), s.R()
	j := &judge{
		fixedSpaces: s, scratch: newScratch(f),
		syndrome: f.NewMatrix(a, s.M()), checked: f.NewMatrix(a, a+r), basis: f.NewMatrix(0, 0), images: f.NewMatrix(r*s.D, s.M()),
	}
	for i := range s.D {
		j.parts = append(j.parts, j.images.RowRange(i*r, (i+1)*r))
	}
	j.firstTwo = j.images.RowRange(0, 2*r)
	return j
}

// outcomes returns the first condition that j.syndrome fails, if E is the intersection of all the
// spaces S/F_i, and if it is that of the first two.
func (j *judge) outcomes() (corrected, asPrinted textbook.Outcome) {
	j.checked.Clear(dense.Whole(j.checked))
	dense.AddProduct(j.checked, j.syndrome, j.checksOfFT)
	if j.setKernel(j.basis, j.checked) != j.R() {
		return textbook.RejectedDimS, textbook.RejectedDimS
	}
	j.setImages(j.quotients)
	// Two spaces that share only r dimensions share what all do, which has at least as many.
	twoSuffice := j.D == 2 || j.M()-j.rank(j.firstTwo) == j.R()
	if corrected = j.judgeE(); !twoSuffice {
		return corrected, textbook.RejectedDimE
	}
	return corrected, corrected
}

func (j *judge) judgeE() textbook.Outcome {
	if j.setKernel(j.basis, j.images) != j.R() {
		return textbook.RejectedDimE
	}
	if j.setImages(j.multipliers); j.rank(j.images) != j.R()*j.D {
		return textbook.RejectedDimFE
	}
	return textbook.Accepted
}

func (j *judge) setImages(maps []dense.Matrix) {
	j.images.Clear(dense.Whole(j.images))
	for i, part := range j.parts {
		dense.AddProduct(part, j.basis, maps[i])
	}
}
