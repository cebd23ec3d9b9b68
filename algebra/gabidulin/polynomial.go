package gabidulin

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
)

// A Polynomial is a linearized polynomial over GF(q^m). It is formal: Z^(q^m)
// and Z are different polynomials, though they have the same values.
type Polynomial struct {
	coefficients field.Vector // the last is not zero
}

// NewPolynomial returns the sum of the terms coefficients[i] Z^(q^i).
func NewPolynomial(coefficients field.Vector) Polynomial {
	length := coefficients.Len()
	for length > 0 && coefficients.At(length-1).IsZero() {
		length--
	}
	if length < coefficients.Len() {
		coefficients = coefficients.Slice(0, length)
	}
	return Polynomial{coefficients}
}

func zero(ext *field.Extension) Polynomial { return Polynomial{ext.ZeroVector(0)} }

// identity returns Z, which composition leaves out as a product leaves out 1.
func identity(ext *field.Extension) Polynomial { return Polynomial{ext.Vector(ext.One())} }

// Extension returns the field of p's coefficients, or nil if p is the zero value,
// which is not the polynomial 0 of any field.
func (p Polynomial) Extension() *field.Extension { return p.coefficients.Extension() }

// Coefficients returns the coefficients of Z, Z^q and so on, up to the last that
// is not zero.
func (p Polynomial) Coefficients() field.Vector {
	if p.Extension() == nil {
		panic("gabidulin: a Polynomial is a zero value, which belongs to no field: make one with NewPolynomial")
	}
	return p.coefficients
}

// Degree returns the q-degree: d if the highest power is Z^(q^d), and -1 if p is 0.
func (p Polynomial) Degree() int { return p.Coefficients().Len() - 1 }

// IsZero reports whether p is 0.
func (p Polynomial) IsZero() bool { return p.Degree() < 0 }

// Equal reports whether p and g have the same field and coefficients.
func (p Polynomial) Equal(g Polynomial) bool { return p.coefficients.Equal(g.coefficients) }

// String returns the terms, the highest first, as in Z^(q^2) + (X + 1)Z^q + (2)Z.
func (p Polynomial) String() string {
	if p.Extension() == nil {
		return p.coefficients.String()
	}
	var terms []string
	for i, c := range slices.Backward(p.coefficients.Elements()) {
		power := [...]string{"Z", "Z^q", fmt.Sprintf("Z^(q^%d)", i)}[min(i, 2)]
		if c.Equal(p.Extension().One()) {
			terms = append(terms, power)
		} else if !c.IsZero() {
			terms = append(terms, fmt.Sprintf("(%v)%s", c, power))
		}
	}
	if terms == nil {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// Evaluate returns p(x).
func (p Polynomial) Evaluate(x field.Element) field.Element {
	return p.Values(x.Extension().Vector(x)).At(0)
}

// Values returns the value of p at each element of points.
func (p Polynomial) Values(points field.Vector) field.Vector {
	values := points.Extension().ZeroVector(points.Len())
	p.mustBeOver(points.Extension())
	for i, image := range images(points, p.Degree()+1) {
		values = values.AddScaled(image, p.coefficients.At(i))
	}
	return values
}

// Add returns p + g.
func (p Polynomial) Add(g Polynomial) Polynomial {
	return p.addComposition(identity(g.Coefficients().Extension()), g)
}

// Sub returns p - g.
func (p Polynomial) Sub(g Polynomial) Polynomial { return p.Add(g.neg()) }

func (p Polynomial) neg() Polynomial { return Polynomial{p.Coefficients().Neg()} }

// Compose returns p∘g, the polynomial p(g(Z)).
func (p Polynomial) Compose(g Polynomial) Polynomial {
	return zero(p.Coefficients().Extension()).addComposition(p, g)
}

// addComposition returns p + f∘g, which is p plus the sum of the f_i g^(q^i).
func (p Polynomial) addComposition(f, g Polynomial) Polynomial {
	return NewPolynomial(p.Coefficients().AddTwisted(f.Coefficients(), g.Coefficients()))
}

// images yields i and v to the power q^i, for each i below count.
func images(v field.Vector, count int) iter.Seq2[int, field.Vector] {
	return func(yield func(int, field.Vector) bool) {
		for i := range count {
			if i > 0 {
				v = v.Frobenius(1)
			}
			if !yield(i, v) {
				return
			}
		}
	}
}

func (p Polynomial) mustBeOver(ext *field.Extension) {
	if !p.Coefficients().Extension().Equal(ext) {
		panic("gabidulin: operands from different fields")
	}
}
