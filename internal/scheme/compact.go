package scheme

import (
	"bytes"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// Compact returns the salt and the support of a well-formed full signature.
func (p *Parameters) Compact(signature []byte) ([]byte, error) {
	v := p.verifiers.get(p, newVerifier)
	defer p.verifiers.put(v)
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
	v := p.verifiers.get(p, newVerifier)
	defer p.verifiers.put(v)
	if !v.B.Unpack(compact[SaltSize:]) {
		return nil, errPadding
	}
	hashToSyndrome(v.syndrome, mu, compact[:SaltSize], v.buffer)

	x := p.expanders.get(p, newExpander)
	defer p.expanders.put(x)
	x.prepare(pk, v)
	// There are more equations than unknowns, and the first nearly always suffice.
	if !x.solve(v, x.enough) && !x.solve(v, p.A()) {
		return nil, fmt.Errorf("%w: its support does not determine one full signature", ErrInvalidSignature)
	}
	sent := v.C.Rows()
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
	enough            int // the error elements that give as many rows as there are unknowns

	residue     *gf.Matrix // B over the identity, which takes an element to its residue
	multipliers *gf.Matrix // of the basis of E
	residueMaps *gf.Matrix // map k takes x to the residue of x E_k
	residues    *gf.Matrix // of each product of the basis and one row of H''
}

func newExpander(p *Parameters) *expander {
	f, a, r, m, sent := p.Field(), p.A(), p.R(), p.M(), p.Length()-p.A()
	system := f.NewMatrix(a*(m-r), r*sent+1)
	residue := f.NewMatrix(m, m-r)
	residue.RowRange(r, m).SetIdentity()
	return &expander{
		enough:      min((r*sent+m-r-1)/(m-r), a),
		system:      system,
		constants:   system.ColRange(r*sent, r*sent+1),
		residue:     residue,
		multipliers: p.ext.NewVector(m * r),
		residueMaps: f.NewMatrix(m*r, m-r),
		residues:    f.NewMatrix(sent*r, m-r),
	}
}

// prepare does the work that all equations share, for the support in v.
func (x *expander) prepare(pk *PublicKey, v *verifier) {
	pk.right.CopyTo(v.right)
	x.residue.RowRange(0, v.B.Rows()).Copy(v.B)
	pk.params.ext.SetMultipliers(x.multipliers, v.basis)
	x.residueMaps.SetProduct(x.multipliers, x.residue)
}

// solve reports whether the equations of the first count error elements fix
// every unknown. If they do, the constants start with their values.
func (x *expander) solve(v *verifier, count int) bool {
	r, sent, checks := v.B.Rows(), v.C.Rows(), x.residue.Cols()
	residues, maps, constant := x.residues.JoinRows(r), x.residueMaps.JoinRows(r), x.residues.Row(0)
	for i := range count {
		equations := x.system.RowRange(i*checks, (i+1)*checks)
		residues.SetProduct(v.right.Row(i), maps)
		for k := range r {
			equations.ColRange(k*sent, (k+1)*sent).SetTranspose(x.residues.EveryNthRow(k, r))
		}
		constant.SetProduct(v.syndrome.Row(i), x.residue)
		x.constants.RowRange(i*checks, (i+1)*checks).SetTranspose(constant)
	}
	return x.system.RowRange(0, count*checks).SolveVarTime()
}
