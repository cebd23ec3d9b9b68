package gabidulin_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

// randomPolynomial may be zero, and often has gaps.
func randomPolynomial(ext *field.Extension, random *rand.Rand) gabidulin.Polynomial {
	coefficients := ext.RandomVector(random.IntN(9), random).Elements()
	for i := range coefficients {
		if random.IntN(4) == 0 {
			coefficients[i] = ext.Zero()
		}
	}
	return gabidulin.NewPolynomial(ext.Vector(coefficients...))
}

func TestOperationsAgreeWithValues(t *testing.T) {
	eachField(t, func(t *testing.T, ext *field.Extension, random *rand.Rand) {
		for range 20 {
			p, g, x := randomPolynomial(ext, random), randomPolynomial(ext, random), ext.RandomElement(random)
			px, gx, composed := plainValue(p.Coefficients(), x), plainValue(g.Coefficients(), x), p.Compose(g)
			if !p.Evaluate(x).Equal(px) || !p.Add(g).Evaluate(x).Equal(px.Add(gx)) || !p.Sub(g).Evaluate(x).Equal(px.Sub(gx)) ||
				!composed.Evaluate(x).Equal(plainValue(p.Coefficients(), gx)) {
				t.Fatalf("a wrong value at %v, for %v and %v", x, p, g)
			}
			degree := p.Degree() + g.Degree()
			if p.IsZero() || g.IsZero() {
				degree = -1
			}
			if composed.Degree() != degree || !p.Sub(p).IsZero() {
				t.Fatalf("a wrong q-degree for %v and %v", p, g)
			}
		}
	})
}

func TestDivision(t *testing.T) {
	eachField(t, func(t *testing.T, ext *field.Extension, random *rand.Rand) {
		for range 20 {
			p, d := randomPolynomial(ext, random), randomPolynomial(ext, random)
			if d.IsZero() {
				continue
			}
			if quotient, rest := p.DivideRight(d); !quotient.Compose(d).Add(rest).Equal(p) || rest.Degree() >= d.Degree() {
				t.Fatalf("%v by %v on the right is not %v, with %v left", p, d, quotient, rest)
			}
			if quotient, rest := p.DivideLeft(d); !d.Compose(quotient).Add(rest).Equal(p) || rest.Degree() >= d.Degree() {
				t.Fatalf("%v by %v on the left is not %v, with %v left", p, d, quotient, rest)
			}
		}
	})
}

func TestRootsOfAnnihilators(t *testing.T) {
	eachField(t, func(t *testing.T, ext *field.Extension, random *rand.Rand) {
		for _, dim := range []int{0, 1, ext.Degree() / 2, ext.Degree()} {
			space := rank.RandomSpace(ext, dim, random)
			p := gabidulin.Annihilator(space)
			if p.Degree() != dim || !p.Coefficients().At(dim).Equal(ext.One()) || !p.Roots().Equal(space) {
				t.Errorf("%v is not the annihilator of %v", p, space)
			}
		}
	})
}

func TestRootsByBruteForce(t *testing.T) {
	for _, ext := range []*field.Extension{extension(2, 3), extension(3, 2), extension(4, 2)} {
		for coefficients := range allVectors(ext, ext.Degree()) {
			roots := gabidulin.NewPolynomial(coefficients).Roots()
			for x := range allVectors(ext, 1) {
				if roots.Contains(x.At(0)) != plainValue(coefficients, x.At(0)).IsZero() {
					t.Fatalf("%v: the roots of %v are not %v", ext, coefficients, roots)
				}
			}
		}
	}
}
