package ranksign

import (
	"sync"

	"github.com/ranksign/ranksign/internal/scheme"
)

// Parameters are a parameter set. Equal sets are equal pointers.
type Parameters struct {
	set *scheme.Parameters
}

// interned maps a *scheme.Parameters to its *Parameters.
var interned sync.Map

// ParametersByName returns the set with the given name, in any letter case.
//
// The paper's sets are n16-q40, n16-q8, n16-q16, n20-q8, n27-q6, n48-q4 and
// n50-q4. Any set is also named n<n>-q<e>-d<d>-t<t>-c<c>, where q = 2^e and c
// is the number of random columns. The error for an invalid set names the rule
// that it breaks.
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
