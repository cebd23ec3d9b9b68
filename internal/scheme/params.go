// Package scheme implements RankSign as docs/spec.md defines it, in that
// document's order and notation. RankSign is broken: see package attack.
package scheme

import (
	"fmt"
	"sync"

	"github.com/ranksign/ranksign/internal/gf"
)

// Parameters are a valid shape with its fields.
type Parameters struct {
	Shape
	ext *gf.Extension
	tag [7]byte

	signatureSize int // kept because its divisions would show in the speed

	generators pool[generator]
	signers    pool[signer]
	verifiers  pool[verifier]
	expanders  pool[expander]
}

// parameterCache maps a Shape to its *Parameters. The search for a modulus is
// slow, and keys of one set can share their scratch.
var parameterCache sync.Map

// ParametersByName returns the parameters with the given short or long name.
func ParametersByName(name string) (*Parameters, error) {
	shape, err := ParseShape(name)
	if err != nil {
		return nil, err
	}
	return NewParameters(shape)
}

// NewParameters returns the parameters of a shape, always as the same pointer.
func NewParameters(s Shape) (*Parameters, error) {
	if p, ok := parameterCache.Load(s); ok {
		return p.(*Parameters), nil
	}
	if err := s.Validate(); err != nil {
		return nil, err
	}
	modulus, ok := gf.FieldOf(s.E).FindModulus(s.M())
	if !ok {
		return nil, fmt.Errorf("invalid parameter set %s: GF(2^%d) has no irreducible modulus of degree %d in the format's form", s, s.E, s.M())
	}
	p, _ := parameterCache.LoadOrStore(s, &Parameters{
		Shape:         s,
		signatureSize: s.SignatureSize(),
		ext:           gf.FieldOf(s.E).NewExtension(s.M(), modulus),
		tag:           [...]byte{byte(s.N), byte(s.A()), byte(s.M()), byte(s.E), byte(s.D), byte(s.T), byte(s.C)},
	})
	return p.(*Parameters), nil
}

// Field returns GF(q).
func (p *Parameters) Field() *gf.Field { return gf.FieldOf(p.E) }
