package gabidulin

import (
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
)

// DivideRight divides with d on the right: p = quotient∘d + remainder, and the
// remainder has a lower q-degree than d. It panics if d is 0.
func (p Polynomial) DivideRight(d Polynomial) (quotient, remainder Polynomial) {
	terms := p.quotientTerms(d)

	// The term c Z^(q^i) of the quotient stands for c times d^(q^i).
	powers, overLeads := []Polynomial{d}, []field.Element{d.lead().Inv()}
	for i := 1; i < len(terms); i++ {
		powers, overLeads = append(powers, powers[i-1].raised()), append(overLeads, overLeads[i-1].Frobenius(1))
	}
	for p.Degree() >= d.Degree() {
		i := p.Degree() - d.Degree()
		terms[i] = p.lead().Mul(overLeads[i])
		p = p.addScaled(powers[i], terms[i].Neg())
	}
	return Polynomial{p.Extension().Vector(terms...)}, p
}

// DivideLeft divides with d on the left: p = d∘quotient + remainder, and the
// remainder has a lower q-degree than d. It panics if d is 0.
func (p Polynomial) DivideLeft(d Polynomial) (quotient, remainder Polynomial) {
	terms := p.quotientTerms(d)
	ext, divisor, overLead := p.Extension(), d.coefficients.Elements(), d.lead().Inv()

	// The term c Z^(q^i) of the quotient stands for the sum of the d_j c^(q^j) Z^(q^(i+j)).
	for p.Degree() >= d.Degree() {
		i := p.Degree() - d.Degree()
		terms[i] = p.lead().Mul(overLead).Frobenius(-d.Degree())
		multiple, image := make([]field.Element, len(divisor)), terms[i]
		for j, c := range divisor {
			multiple[j], image = c.Mul(image), image.Frobenius(1)
		}
		p = p.Sub(Polynomial{ext.ZeroVector(i).Concat(ext.Vector(multiple...))})
	}
	return Polynomial{ext.Vector(terms...)}, p
}

// quotientTerms returns a zero for each coefficient of a quotient of p by d.
func (p Polynomial) quotientTerms(d Polynomial) []field.Element {
	if d.IsZero() {
		panic("gabidulin: division by zero")
	}
	p.mustBeOver(d.Extension())
	return slices.Repeat([]field.Element{d.Extension().Zero()}, max(p.Degree()-d.Degree()+1, 0))
}
