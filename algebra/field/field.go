package field

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/gf"
)

// A Scalar is a member of GF(q), for q = p^e: the integer below q whose digits in
// base p are its coefficients.
type Scalar uint64

// A Field is GF(q). Its methods panic if they are given a scalar of q or more.
type Field struct {
	q, p       uint64
	modulus    []Scalar // nil for a prime q
	layout     layout
	extensions *sync.Map // those with the default modulus, by degree
}

// fields holds what [New] has built, by order, but for the countless large primes.
var fields sync.Map

// New returns GF(q), for a prime power q = p^e within the package's limits. If
// e > 1, its modulus is the monic irreducible polynomial of degree e that is least
// when its coefficients are read as digits in base p.
func New(q uint64) (*Field, error) {
	if f, ok := fields.Load(q); ok {
		return f.(*Field), nil
	}
	p, e, err := gf.FactorOrder(q)
	if err != nil {
		return nil, errorf("%w", err)
	}
	f := &Field{q: q, p: p, extensions: new(sync.Map)}
	switch {
	case q == 2:
		f.layout = layout{dense.Binary{}}
	case e == 1:
		f.layout = layout{dense.NewPrime(p)}
	case p == 2:
		f.layout = layout{dense.NewEven(e, nil, nil)}
		f.modulus = digits(uint64(gf.FieldOf(e).Mul(1<<(e-1), 2))|q, 2, e+1) // x^e, and what it equals
	default:
		k := f.primeField().leastExtension(e)
		f.layout, f.modulus = newTabulatedLayout(k), k.modulus
	}
	if p == 2 || q < gf.TableLimit {
		fields.Store(q, f)
	}
	return f, nil
}

// NewWithModulus returns GF(q), for q = p^e, as the polynomials over GF(p) modulo
// the given one: monic, irreducible and of degree e, with its constant first. Use
// it to agree with another program, such as Sage. An empty modulus stands for that
// of [New].
func NewWithModulus(q uint64, modulus []Scalar) (*Field, error) {
	standard, err := New(q)
	if err != nil || len(modulus) == 0 || slices.Equal(modulus, standard.modulus) {
		return standard, err
	}
	if e := standard.Degree(); len(modulus) != e+1 {
		return nil, errorf("a modulus for %v has degree %d, so %d coefficients, not %d", standard, e, e+1, len(modulus))
	}
	k, err := standard.primeField().ExtendBy(modulus)
	switch {
	case err != nil:
		return nil, err
	case q == standard.p:
		return standard, nil // Every modulus of degree 1 leaves the same residues.
	case standard.p == 2:
		return &Field{q: q, p: 2, modulus: k.modulus, layout: newRenamedLayout(standard, k.modulus), extensions: new(sync.Map)}, nil
	}
	return &Field{q: q, p: standard.p, modulus: k.modulus, layout: newTabulatedLayout(k), extensions: new(sync.Map)}, nil
}

// digits returns the lowest digits of n in the given base, the units first.
func digits(n, base uint64, count int) []Scalar {
	list := make([]Scalar, count)
	for i := range list {
		list[i], n = Scalar(n%base), n/base
	}
	return list
}

// fromDigits undoes digits.
func fromDigits(list []Scalar, base uint64) (n Scalar) {
	for _, digit := range slices.Backward(list) {
		n = n*Scalar(base) + digit
	}
	return n
}

func (f *Field) primeField() *Field {
	prime, _ := New(f.p) // p is within the limits, since q is.
	return prime
}

// Order returns q, the number of scalars.
func (f *Field) Order() uint64 { return f.made().q }

// Characteristic returns the prime p of which q is a power.
func (f *Field) Characteristic() uint64 { return f.made().p }

// Degree returns e, where q = p^e.
func (f *Field) Degree() int { return max(len(f.made().modulus)-1, 1) }

// Modulus returns the e + 1 coefficients over GF(p) of the polynomial that defines
// f, the constant first. It returns nil for a prime q.
func (f *Field) Modulus() []Scalar { return slices.Clone(f.made().modulus) }

// Equal reports whether f and g have the same order and modulus.
func (f *Field) Equal(g *Field) bool {
	return f == g || f != nil && g != nil && f.q == g.q && slices.Equal(f.modulus, g.modulus)
}

// Add returns a + b.
func (f *Field) Add(a, b Scalar) Scalar { return f.layout.add(f.mustHold(a), f.mustHold(b)) }

// Sub returns a - b.
func (f *Field) Sub(a, b Scalar) Scalar { return f.Add(a, f.Neg(b)) }

// Neg returns -a.
func (f *Field) Neg(a Scalar) Scalar { return f.layout.neg(f.mustHold(a)) }

// Mul returns ab.
func (f *Field) Mul(a, b Scalar) Scalar { return f.layout.mul(f.mustHold(a), f.mustHold(b)) }

// Inv returns 1/a. It panics if a is zero.
func (f *Field) Inv(a Scalar) Scalar {
	if f.mustHold(a) == 0 {
		bug("division by zero")
	}
	return f.layout.inv(a)
}

// RandomScalar returns a uniform scalar.
func (f *Field) RandomScalar(source rand.Source) Scalar {
	return Scalar(rand.New(source).Uint64N(f.Order()))
}
