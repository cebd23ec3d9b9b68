// Package lrpc implements low rank parity check codes and the decoder for
// errors and erasures of the RankSign paper's section 3.
//
// The letters are the paper's. A code has length n and a = n - k parity checks,
// whose entries span a space F of dimension d. An error has support E, of
// dimension r, which contains a known erasure space T of dimension t.
package lrpc

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/subspace"
)

// A Code is an LRPC code with n = da and an invertible formal matrix.
//
// Write its parity-check matrix as H = F_0 H_0 + ... + F_(d-1) H_(d-1) with
// matrices of scalars H_l. The formal matrix is the H_l stacked; the paper's
// H_f is one copy of it for each basis element of E.
type Code struct {
	ext           *gf.Extension
	basis         *gf.Matrix // F_0 ... F_(d-1)
	checks        int        // a
	formalInverse *gf.Matrix
}

// ErrSingular reports a parity-check matrix whose formal matrix has no inverse.
var ErrSingular = errors.New("lrpc: the formal matrix is singular")

// NewCode returns the code with parity-check matrix h. Its timing shows the
// shape of the echelon form of F; [CanonicalCode] is for secrets.
func NewCode(h *gf.ExtMatrix) (*Code, error) {
	basis := subspace.Support(h.Entries()).Basis()
	a, n, d := h.Rows(), h.Cols(), basis.Rows()
	if n == 0 || n != d*a {
		return nil, fmt.Errorf("lrpc: the formal matrix is %d by %d, but must be square and not empty", d*a, n)
	}
	formal, basisColumns := basis.Field().NewMatrix(n, n), basis.Transpose()
	for i := range a {
		// The entries span F, so they have coordinates in its basis.
		coordinates, _ := basisColumns.Solve(h.Row(i).Transpose())
		formal.EveryNthRow(i, a).Copy(coordinates)
	}
	inverse, ok := formal.Inverse()
	if !ok {
		return nil, ErrSingular
	}
	return &Code{h.Extension(), basis, a, inverse}, nil
}

// CanonicalCode returns the code with H = (F_0 I | ... | F_(d-1) I), for
// independent elements f and the a by a identity I.
func CanonicalCode(k *gf.Extension, f *gf.Matrix, a int) *Code {
	return &Code{k, f, a, k.Base().Identity(f.Rows() * a)}
}

// CanonicalMatrix returns the parity-check matrix of [CanonicalCode].
func CanonicalMatrix(k *gf.Extension, f *gf.Matrix, a int) *gf.ExtMatrix {
	h := k.NewMatrix(a, f.Rows()*a)
	for i := range a {
		h.Row(i).EveryNthRow(i, a).Copy(f)
	}
	return h
}
