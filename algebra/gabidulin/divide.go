package gabidulin

import "github.com/ranksign/ranksign/algebra/field"

// DivideRight divides with d on the right: p = quotient∘d + remainder, and the
// remainder has a lower q-degree than d. It panics if d is 0.
func (p Polynomial) DivideRight(d Polynomial) (quotient, remainder Polynomial) {
	terms := make([]field.Element, p.quotientLength(d))
	if len(terms) == 0 {
		return zero(p.Extension()), p
	}

	// The term c Z^(q^i) of the quotient stands for c d^(q^i), of which only the
	// leading coefficients bear on the later terms.
	powers := make([][]field.Element, len(terms))
	powers[0] = d.leading(min(len(terms), d.Degree()+1))
	powers[0][0] = powers[0][0].Inv() // to divide by
	for i := 1; i < len(terms); i++ {
		powers[i] = make([]field.Element, len(powers[0]))
		for j, x := range powers[i-1] {
			powers[i][j] = x.Frobenius(1)
		}
	}
	rest := p.leading(len(terms))
	for i := len(terms) - 1; i >= 0; i, rest = i-1, rest[1:] {
		terms[i] = rest[0].Mul(powers[i][0])
		for j := 1; j < min(len(rest), len(powers[i])); j++ {
			rest[j] = rest[j].Sub(terms[i].Mul(powers[i][j]))
		}
	}
	quotient = Polynomial{p.Extension().Vector(terms...)}
	return quotient, p.addComposition(quotient.neg(), d)
}

// DivideLeft divides with d on the left: p = d∘quotient + remainder, and the
// remainder has a lower q-degree than d. It panics if d is 0.
func (p Polynomial) DivideLeft(d Polynomial) (quotient, remainder Polynomial) {
	terms := make([]field.Element, p.quotientLength(d))
	ext, overLead, rest := p.Extension(), d.leading(1)[0].Inv(), p.coefficients

	// The term c Z^(q^i) of the quotient stands for d∘(cZ), moved up i places. Its
	// leading coefficient is that of d times c to the power q^(deg d).
	for i := len(terms) - 1; i >= 0; i-- {
		top := i + d.Degree()
		terms[i] = rest.At(top).Mul(overLead).Frobenius(-d.Degree())
		rest = rest.Slice(0, i).Concat(rest.Slice(i, top+1).AddTwisted(d.coefficients, ext.Vector(terms[i].Neg())))
	}
	return Polynomial{ext.Vector(terms...)}, NewPolynomial(rest)
}

// quotientLength returns the number of coefficients in a quotient of p by d.
func (p Polynomial) quotientLength(d Polynomial) int {
	if d.IsZero() {
		panic("gabidulin: division by zero")
	}
	p.mustBeOver(d.Extension())
	return max(p.Degree()-d.Degree()+1, 0)
}

// leading returns the highest few coefficients, from the top down.
func (p Polynomial) leading(count int) []field.Element {
	coefficients := make([]field.Element, count)
	for i := range coefficients {
		coefficients[i] = p.coefficients.At(p.Degree() - i)
	}
	return coefficients
}
