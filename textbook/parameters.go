package textbook

import (
	"fmt"
	"math/big"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// Parameters are the five numbers that define a parameter set. The methods A, R
// and M derive the others, and expect a set that passes [Parameters.Validate].
type Parameters struct {
	N int    // n, the length of the secret code
	Q uint64 // q, the number of scalars: a prime power
	D int    // d, the dimension of the secret space F
	T int    // t, the dimension of the erasure space T
	C int    // c, the number of random columns, which may be 0: the paper's t'
}

// ParametersByName returns the valid set with the given name. It takes the names
// of [ranksign.ParametersByName], in which gf<q> may stand for q<e>: the set
// n8-gf7-d2-t1-c1 has q = 7. It builds no field, so it is quick for any name.
func ParametersByName(name string) (Parameters, error) {
	set, err := paramset.Parse(name)
	if err == nil {
		err = set.Validate()
	}
	if err != nil {
		return Parameters{}, wrap(err)
	}
	return Parameters(set), nil
}

// ParametersOf returns the five numbers of a set of package ranksign.
func ParametersOf(p *ranksign.Parameters) Parameters {
	return Parameters{N: p.N(), Q: p.Q(), D: p.D(), T: p.T(), C: p.C()}
}

// A returns a = n - k = n/d, the number of parity checks.
func (p Parameters) A() int { return paramset.Set(p).A() }

// R returns r = t + a/d, the rank of a signature.
func (p Parameters) R() int { return paramset.Set(p).R() }

// M returns m = r(d+1), the degree of GF(q^m): the one for which most syndromes
// can be decoded.
func (p Parameters) M() int { return paramset.Set(p).M() }

// Length returns n + c, the length of the public code and of a signature.
func (p Parameters) Length() int { return paramset.Set(p).Length() }

// NeedsTrapdoor reports whether r is below the Singleton bound of the public code,
// as the paper intends. If it is not, as for n16-q8-d2-t4-c2, anyone can sign by
// linear algebra. True is no claim of security: package attack breaks every set.
func (p Parameters) NeedsTrapdoor() bool { return !p.PublicCode().Easy(p.R()) }

// PublicCode returns the dimensions of the code that a public key checks: its
// length is n + c, and it has a parity checks.
func (p Parameters) PublicCode() rank.Dimensions {
	return rank.Dimensions{Q: new(big.Int).SetUint64(p.Q), M: p.M(), N: p.Length(), K: p.Length() - p.A()}
}

// String returns the set's name. It has q<e> if q = 2^e, and gf<q> otherwise.
func (p Parameters) String() string { return paramset.Set(p).String() }

// Validate returns an error that names the first rule that p breaks. The rules
// are: package field has GF(q), d >= 2, d^2 divides n, t >= 1, 0 <= c <= t,
// c < a, r <= n, m <= 128 and n + c <= 128.
func (p Parameters) Validate() error { return wrap(paramset.Set(p).Validate()) }

// CheckFormat returns nil if p is valid, q is a power of two and c >= 1. Such a
// set has a byte format, and [ranksign.ParametersByName] takes its name, unless
// the format's search for a modulus fails. For any other set the error says why not.
func (p Parameters) CheckFormat() error {
	if err := p.Validate(); err != nil {
		return err
	}
	if rule := paramset.Set(p).BrokenFormatRule(); rule != "" {
		return errorf("the set %v has no byte format: %s", p, rule)
	}
	return nil
}

// Extension returns GF(q^m), with the default moduli of package field.
func (p Parameters) Extension() (*field.Extension, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	f, err := field.New(p.Q)
	if err != nil {
		return nil, err
	}
	return f.Extend(p.M())
}

func wrap(err error) error { return pkgerr.Wrap("textbook", err) }

func errorf(format string, args ...any) error { return wrap(fmt.Errorf(format, args...)) }
