package lrpc

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// A Code is an LRPC code, with one parity-check matrix H whose entries span F.
type Code struct {
	support rank.Space   // F
	formal  field.Matrix // H_0 ... H_(d-1), stacked
	checks  int          // n - k
}

// New returns the code with the parity-check matrix H. Any H will do that is not
// zero, though the decoder is of use only if its entries span few dimensions.
func New(H field.ExtMatrix) (*Code, error) {
	F := rank.Support(H.Entries())
	if F.Dim() == 0 {
		return nil, errors.New("lrpc: the parity-check matrix is empty or zero")
	}
	coordinates, _ := F.Coordinates(H.Entries()) // F is their span.
	return &Code{F, coordinates.Transpose().Reshape(F.Dim()*H.Rows(), H.Cols()), H.Rows()}, nil
}

// maxFormal is the most scalars in the formal matrix of a random code.
const maxFormal = 1 << 26

// Random returns a code of length n with n - k checks. Its space F is uniform
// among those of dimension d. Its H is uniform among the matrices whose entries
// span F and whose formal matrix has the greatest rank that its shape allows, as
// the paper asks. It refuses a formal matrix of more than 2^26 scalars.
func Random(ext *field.Extension, n, k, d int, source rand.Source) (*Code, error) {
	switch checks := n - k; {
	case k < 0 || k >= n:
		return nil, fmt.Errorf("lrpc: n = %d and k = %d, but need 0 <= k < n", n, k)
	case d < 1 || d > ext.Degree():
		return nil, fmt.Errorf("lrpc: d = %d must be from 1 to m = %d", d, ext.Degree())
	case n > maxFormal/d/checks:
		return nil, fmt.Errorf("lrpc: n = %d, k = %d and d = %d are past the limit, which is d(n-k)n <= 2^26", n, k, d)
	case d > checks*n:
		return nil, fmt.Errorf("lrpc: the %d entries of H cannot span d = %d dimensions", checks*n, d)
	}
	c := &Code{support: rank.RandomSpace(ext, d, source), checks: n - k}
	for {
		if c.formal = ext.Base().RandomFullRank(d*c.checks, n, source); c.entriesSpanF() {
			return c, nil
		}
	}
}

// entriesSpanF looks at the first row of H first, which nearly always settles it.
func (c *Code) entriesSpanF() bool {
	d := c.support.Dim()
	firstRows := make([]int, d)
	for l := range firstRows {
		firstRows[l] = l * c.checks
	}
	return c.formal.PickRows(firstRows...).Rank() == d || c.coordinates().Rank() == d
}

// coordinates returns the matrix whose column j is entry j of H in the basis of F.
func (c *Code) coordinates() field.Matrix {
	return c.formal.Reshape(c.support.Dim(), c.checks*c.formal.Cols())
}

// F returns the span of the entries of H. Its dimension is d.
func (c *Code) F() rank.Space { return c.support }

// H builds the parity-check matrix, of n - k rows and n columns.
func (c *Code) H() field.ExtMatrix {
	return c.coordinates().Transpose().MulVector(c.support.Basis()).Reshape(c.checks, c.formal.Cols())
}

// Formal returns the formal matrix, of d(n-k) rows and n columns. With F_l the
// basis of F, write H = F_0 H_0 + ... + F_(d-1) H_(d-1) for matrices of scalars
// H_l. The formal matrix is the H_l stacked, and the paper's H_f is r copies of it.
//
// If its rank is n, at most one error has a given syndrome and support. If its
// rank is d(n-k), every syndrome in FE has an error in E. RankSign needs both.
func (c *Code) Formal() field.Matrix { return c.formal }

// Syndrome returns He.
func (c *Code) Syndrome(e field.Vector) field.Vector {
	d := c.support.Dim()
	parts := c.formal.MulVector(e).Reshape(d, c.checks) // Row l is H_l e.
	return c.support.Basis().Reshape(1, d).Mul(parts).Entries()
}

// String describes the code, as in "[16, 8] LRPC code over GF(7^18) with d = 2".
func (c *Code) String() string {
	n := c.formal.Cols()
	return fmt.Sprintf("[%d, %d] LRPC code over %v with d = %d", n, n-c.checks, c.support.Extension(), c.support.Dim())
}
