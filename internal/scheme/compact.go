package scheme

import (
	"bytes"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// Compact returns the salt and the support of a well-formed full signature.
func (p *Parameters) Compact(signature []byte) ([]byte, error) {
	v := p.getVerifier()
	defer p.verifiers.Put(v)
	if err := v.parse(p, signature); err != nil {
		return nil, err
	}
	return bytes.Clone(signature[:p.CompactSignatureSize()]), nil
}

// Expand returns the valid full signature of a digest that starts with compact.
func (pk *PublicKey) Expand(mu *Digest, compact []byte) ([]byte, error) {
	p := pk.params
	if len(compact) != p.CompactSignatureSize() {
		return nil, p.lengthError("compact signature", len(compact), p.CompactSignatureSize())
	}
	v := p.getVerifier()
	defer p.verifiers.Put(v)
	if !v.B.Unpack(compact[SaltSize:]) {
		return nil, errPadding
	}
	hashToSyndrome(v.syndrome, mu, compact[:SaltSize], v.buffer)

	x := p.getExpander()
	defer p.expanders.Put(x)
	x.setSystem(pk, v)
	unknowns, sent := x.system.Cols()-1, v.C.Rows()
	if x.system.Reduce(unknowns) != unknowns {
		return nil, fmt.Errorf("%w: its support does not determine one full signature", ErrInvalidSignature)
	}
	for k := range p.R() {
		v.C.ColRange(k, k+1).Copy(x.constants.RowRange(k*sent, (k+1)*sent))
	}
	signature := make([]byte, p.SignatureSize())
	v.C.Pack(signature[copy(signature, compact):])
	// Verifying also checks the equations that the solution did not use.
	if err := v.check(pk); err != nil {
		return nil, err
	}
	return signature, nil
}

// An expander is the scratch for the equations that put the first a error
// elements in E. An element's residue is the m - r scalars that are zero if
// and only if it lies in E.
type expander struct {
	// Column k(N-a) + j is the unknown C_jk, and the last holds the constants.
	// Error element i has m - r rows, from i(m-r) on.
	system, constants *gf.Matrix

	right       *gf.ExtMatrix // H''
	residue     *gf.Matrix    // B over the identity, which takes an element to its residue
	multipliers *gf.Matrix    // of the basis of E
	residueMaps *gf.Matrix    // map k takes x to the residue of x E_k
	residues    *gf.Matrix    // of each product of the basis and one row of H''
}

func (p *Parameters) getExpander() *expander {
	if x, ok := p.expanders.Get().(*expander); ok {
		return x
	}
	f, a, r, m, sent := p.Field(), p.A(), p.R(), p.M(), p.Length()-p.A()
	system := f.NewMatrix(a*(m-r), r*sent+1)
	return &expander{
		system:      system,
		constants:   system.ColRange(r*sent, r*sent+1),
		right:       p.ext.NewMatrix(a, sent),
		residue:     gf.Stack(f.NewMatrix(r, m-r), f.Identity(m-r)),
		multipliers: p.ext.NewVector(m * r),
		residueMaps: f.NewMatrix(m*r, m-r),
		residues:    f.NewMatrix(sent*r, m-r),
	}
}

// setSystem writes the equations for the support and the syndrome in v.
func (x *expander) setSystem(pk *PublicKey, v *verifier) {
	p := pk.params
	r, sent, checks := p.R(), x.right.Cols(), x.residue.Cols()
	x.right.Entries().Unpack(pk.encoding)
	x.residue.RowRange(0, r).Copy(v.B)
	p.ext.SetMultipliers(x.multipliers, v.basis)
	x.residueMaps.SetProduct(x.multipliers, x.residue)

	residues, maps, constant := x.residues.JoinRows(r), x.residueMaps.JoinRows(r), x.residues.Row(0)
	for i := range p.A() {
		equations := x.system.RowRange(i*checks, (i+1)*checks)
		residues.SetProduct(x.right.Row(i), maps)
		for k := range r {
			equations.ColRange(k*sent, (k+1)*sent).SetTranspose(x.residues.EveryNthRow(k, r))
		}
		constant.SetProduct(v.syndrome.Row(i), x.residue)
		x.constants.RowRange(i*checks, (i+1)*checks).SetTranspose(constant)
	}
}
