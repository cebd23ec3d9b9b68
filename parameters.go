package ranksign

import (
	"sync"

	"github.com/ranksign/ranksign/internal/scheme"
)

// Parameters are a parameter set. This package returns equal sets as equal
// pointers. A copy of a Parameters value is the same set.
type Parameters struct {
	set *scheme.Parameters
}

// interned maps a *scheme.Parameters to its *Parameters.
var interned sync.Map

// ParametersByName returns the set with the given name, in any letter case.
//
// The paper's sets are n16-q40, n16-q8, n16-q16, n20-q8, n27-q6, n48-q4 and
// n50-q4. Any set is also named n<n>-q<e>-d<d>-t<t>-c<c>, where q = 2^e and c
// is the number of random columns. gf<q> may stand for q<e>, as in
// n16-gf256-d2-t2-c2. The error for an invalid set names the rule that it breaks.
// For an odd q or c = 0, which have no byte format, see package textbook.
//
// A custom set with t + n/d^2 >= n/d, such as n16-q8-d2-t4-c2, needs no trapdoor:
// anyone can sign by linear algebra, without even the attack that breaks every set.
//
// The largest custom sets take seconds here and to make a key, and half a minute
// in [Expand] even with AVX-512, so do not let untrusted input choose one.
func ParametersByName(name string) (*Parameters, error) {
	set, err := scheme.ParametersByName(name)
	if err != nil {
		return nil, wrap(err)
	}
	p, _ := interned.LoadOrStore(set, &Parameters{set})
	return p.(*Parameters), nil
}

// PaperParameters returns the seven sets of the paper, in the order of its Table 1.
func PaperParameters() []*Parameters {
	var sets []*Parameters
	for _, shape := range scheme.PaperShapes() {
		p, _ := ParametersByName(shape.String()) // These are valid, as the tests show.
		sets = append(sets, p)
	}
	return sets
}

func (p *Parameters) isUnset() bool { return p == nil || p.set == nil }

// original returns the pointer that stands for p's set. A key keeps that, since
// p may be a copy that its owner overwrites.
func (p *Parameters) original() *Parameters {
	first, _ := interned.Load(p.set)
	return first.(*Parameters)
}

func (p *Parameters) number(of func(scheme.Shape) int) int {
	if p.isUnset() {
		return 0
	}
	return of(p.set.Shape)
}

// N returns n, the length of the secret code. The public code has length n + c.
func (p *Parameters) N() int { return p.number(func(s scheme.Shape) int { return s.N }) }

// Q returns q, the size of the base field GF(q). It is a power of two, whose
// exponent is in the set's name: n16-q8 has q = 256.
func (p *Parameters) Q() uint64 {
	if p.isUnset() {
		return 0
	}
	return 1 << p.set.E
}

// M returns m, the degree of GF(q^m), the field of the code's coordinates.
func (p *Parameters) M() int { return p.number(scheme.Shape.M) }

// D returns d, the dimension of the secret space that holds every entry of the
// secret parity-check matrix. That matrix has n/d rows.
func (p *Parameters) D() int { return p.number(func(s scheme.Shape) int { return s.D }) }

// T returns t, the number of dimensions of a signature's support that the
// signer chooses at random before it decodes.
func (p *Parameters) T() int { return p.number(func(s scheme.Shape) int { return s.T }) }

// C returns c, the number of random columns in the public matrix: the paper's t'.
func (p *Parameters) C() int { return p.number(func(s scheme.Shape) int { return s.C }) }

// R returns r, the rank of a signature.
func (p *Parameters) R() int { return p.number(scheme.Shape.R) }

// String returns the short name of a set of the paper, and the long name of any other.
func (p *Parameters) String() string {
	if p.isUnset() {
		return ""
	}
	return p.set.String()
}

// PublicKeySize returns the size of an encoded public key in bytes.
func (p *Parameters) PublicKeySize() int {
	if p.isUnset() {
		return 0
	}
	return p.set.PublicKeySize()
}

// SignatureSize returns the size of a full signature in bytes.
func (p *Parameters) SignatureSize() int {
	if p.isUnset() {
		return 0
	}
	return p.set.SignatureSize()
}

// CompactSignatureSize returns the size of the result of [Compact] in bytes.
func (p *Parameters) CompactSignatureSize() int {
	if p.isUnset() {
		return 0
	}
	return p.set.CompactSignatureSize()
}
