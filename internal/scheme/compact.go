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

	system := pk.expansionSystem(v.basis, v.syndrome)
	unknowns, sent := system.Cols()-1, v.C.Rows()
	if system.Reduce(unknowns) != unknowns {
		return nil, fmt.Errorf("%w: its support does not determine one full signature", ErrInvalidSignature)
	}
	for j := range sent {
		for k := range p.R() {
			v.C.Set(j, k, system.At(k*sent+j, unknowns))
		}
	}
	signature := make([]byte, p.SignatureSize())
	v.C.Pack(signature[copy(signature, compact):])
	// Verifying also checks the equations that the solution did not use.
	if err := v.check(pk); err != nil {
		return nil, err
	}
	return signature, nil
}

// expansionSystem returns the equations that put the first a error elements in
// the span E of basis. Column k(N-a) + j is the unknown C_jk, and the last
// column is the right-hand side. Element i has m - r rows, from i(m-r) on.
func (pk *PublicKey) expansionSystem(basis, syndrome *gf.Matrix) *gf.Matrix {
	p, right := pk.params, pk.rightBlock()
	a, r, sent, checks := p.A(), p.R(), right.Cols(), p.M()-p.R()
	// An element lies in E if and only if this matrix takes it to zero.
	moduloE := gf.Stack(basis.ColRange(r, p.M()), p.Field().Identity(checks))

	system := p.Field().NewMatrix(a*checks, r*sent+1)
	multipliers, residues := p.ext.Multipliers(basis), p.Field().NewMatrix(a*sent, checks)
	for k := range r {
		residues.SetProduct(right.Entries(), multipliers.EveryNthRow(k, r).Mul(moduloE))
		columns := system.ColRange(k*sent, (k+1)*sent)
		for i := range a {
			columns.RowRange(i*checks, (i+1)*checks).SetTranspose(residues.RowRange(i*sent, (i+1)*sent))
		}
	}
	residues = syndrome.Mul(moduloE)
	for i := range a {
		for l := range checks {
			system.Set(i*checks+l, r*sent, residues.At(i, l))
		}
	}
	return system
}
