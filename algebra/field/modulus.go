package field

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/gf"
)

// The limits on m.
const (
	maxDegree       = 128
	maxBinaryDegree = 512
)

// Up to this q^m, the least irreducible polynomial is never far. Beyond, counting
// can run through q^2 trinomials or more, of which none is irreducible.
const countingLimit = 1 << 32

// Extend returns GF(q^m) with the default modulus, which depends only on f and m
// and will not change.
//
// For the GF(2^e) of [New] it is the modulus of RankSign's format, wherever the
// rule of docs/spec.md finds one. For an odd q with q^m < 2^32 it is the monic
// irreducible polynomial that is least when its coefficients are read as digits in
// base q. Otherwise it is the first irreducible one in a fixed pseudorandom
// sequence.
func (f *Field) Extend(m int) (*Extension, error) {
	if k, ok := f.made().extensions.Load(m); ok {
		return k.(*Extension), nil
	}
	if err := f.checkDegree(m); err != nil {
		return nil, err
	}
	k, ok := f.formatExtension(m)
	switch {
	case ok:
	case f.p != 2 && math.Pow(float64(f.q), float64(m)) < countingLimit:
		k = f.leastExtension(m)
	default:
		k = f.drawnExtension(m)
	}
	f.extensions.Store(m, k)
	return k, nil
}

// ExtendBy returns GF(q^m) as the polynomials modulo the given one. That has
// m + 1 coefficients, the constant first, and must be monic and irreducible.
func (f *Field) ExtendBy(modulus []Scalar) (*Extension, error) {
	if len(modulus) == 0 {
		return nil, errorf("the modulus has no coefficients")
	}
	m := len(modulus) - 1
	if err := f.checkDegree(m); err != nil {
		return nil, err
	}
	if err := f.checkCoefficients(modulus); err != nil {
		return nil, errorf("in the modulus, %w", err)
	}
	if modulus[m] != 1 {
		return nil, errorf("the modulus is not monic: its last coefficient, that of X^%d, is %d", m, modulus[m])
	}
	k := f.quotient(slices.Clone(modulus))
	if !k.isField() {
		return nil, errorf("the modulus is reducible over %v", f)
	}
	return k, nil
}

func (f *Field) checkDegree(m int) error {
	limit := maxDegree
	if f.Order() == 2 {
		limit = maxBinaryDegree
	}
	switch {
	case m < 1:
		return errorf("the degree m = %d must be at least 1", m)
	case m > limit:
		return errorf("the degree m = %d is past the limit, which is %d over %v", m, limit, f)
	}
	return nil
}

func (f *Field) checkCoefficients(list []Scalar) error {
	for i, c := range list {
		if uint64(c) >= f.q {
			return fmt.Errorf("coefficient %d is %d, which is out of range for %v", i, c, f)
		}
	}
	return nil
}

// formatExtension returns the extension that RankSign's format defines, if any.
func (f *Field) formatExtension(m int) (*Extension, bool) {
	if f.p != 2 {
		return nil, false
	}
	if f.q == 2 && m > 1 {
		return f.leastExtension(m), true // The rule comes to that, and packed bits find it far sooner.
	}
	if standard, _ := New(f.q); !f.Equal(standard) {
		return nil, false
	}
	found, ok := gf.FieldOf(f.Degree()).FindModulus(m)
	if !ok {
		return nil, false
	}
	modulus := make([]Scalar, m+1)
	for i, c := range found.Coefficients(m) {
		modulus[i] = Scalar(c)
	}
	return f.quotient(modulus), true
}

func (f *Field) leastExtension(m int) *Extension {
	return f.firstExtension(m, func(try uint64, low []Scalar) { copy(low, digits(try, f.q, m)) })
}

// drawnExtension draws only the lowest coefficients, and more of them as the
// tries add up. So the modulus is short, yet no barren family holds the search up.
func (f *Field) drawnExtension(m int) *Extension {
	source := rand.NewPCG(f.q, uint64(m))
	return f.firstExtension(m, func(try uint64, low []Scalar) {
		for i := range min(2+bits.Len64(try), m) {
			low[i] = Scalar(source.Uint64() % f.q)
		}
	})
}

// firstExtension tries monic moduli, whose other coefficients fill sets, until
// one is irreducible.
func (f *Field) firstExtension(m int, fill func(try uint64, low []Scalar)) *Extension {
	for try := uint64(0); ; try++ {
		modulus := make([]Scalar, m+1)
		modulus[m] = 1
		fill(try, modulus[:m])
		if k := f.quotient(modulus); !k.hasSmallFactor() && k.isField() {
			return k
		}
	}
}

// hasSmallFactor throws out most reducible moduli at little cost. The factors of
// X^(q^i) - X are the irreducible polynomials whose degree divides i. It goes on
// for about as many products as isField costs.
func (k *Extension) hasSmallFactor() bool {
	x := k.x()
	image, product := x, k.One()
	rounds := min(max(2*k.m/bits.Len64(k.base.q), 1), k.m/2)
	for i := 1; i <= rounds; i++ {
		image = image.Pow(k.base.q)
		product = product.Mul(image.Sub(x))
		if (i&(i-1) == 0 || i == rounds) && !k.ring.isUnit(product.words) {
			return true
		}
	}
	return false
}

// isField is Berlekamp's test of the modulus. The map x -> x^q is linear. It is
// one to one unless a factor repeats, and its fixed points have one dimension for
// each distinct factor.
func (k *Extension) isField() bool {
	frobenius := k.frobeniusMatrix(1)
	return frobenius.Sub(k.base.Identity(k.m)).Rank() == k.m-1 && frobenius.Rank() == k.m
}
