package lrpc

import (
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/lrpccore"
)

// A Code is an LRPC code, with one parity-check matrix H whose entries span F.
// [New] and [Random] make one. The methods of the zero Code panic.
type Code struct{ made lrpccore.Code }

func wrap(code *lrpccore.Code, err error) (*Code, error) {
	if err != nil {
		return nil, err
	}
	return &Code{*code}, nil
}

func (c *Code) core() *lrpccore.Code {
	if c == nil || c.made.F.Dim() == 0 {
		panic("lrpc: use of a zero Code; make one with New or Random")
	}
	return &c.made
}

// New returns the code with the parity-check matrix H. Any H will do that is not
// zero, though the decoder is of use only if its entries span few dimensions. It
// refuses an H for which (n-k)d(m+n) is 2^31 or more.
func New(H field.ExtMatrix) (*Code, error) { return wrap(lrpccore.New(H)) }

// Random returns a code of length n with n - k checks. Its space F is uniform
// among those of dimension d. Its H is uniform among the matrices whose entries
// span F and whose formal matrix has the greatest rank that its shape allows, as
// the paper asks. It refuses a formal matrix of more than 2^26 scalars, which is
// d(n-k)n, and an H of 2^31 scalars or more, which is (n-k)mn.
func Random(ext *field.Extension, n, k, d int, source rand.Source) (*Code, error) {
	return wrap(lrpccore.Random(ext, n, k, d, source))
}

// F returns the span of the entries of H. Its dimension is d.
func (c *Code) F() rank.Space { return c.core().F }

// H builds the parity-check matrix, of n - k rows and n columns.
func (c *Code) H() field.ExtMatrix { return c.core().H() }

// Formal returns the formal matrix, of d(n-k) rows and n columns. With F_l the
// basis of F, write H = F_0 H_0 + ... + F_(d-1) H_(d-1) for matrices of scalars
// H_l. The formal matrix is the H_l stacked, and the paper's H_f is r copies of it.
//
// If its rank is n, at most one error has a given syndrome and support. If its
// rank is d(n-k), every syndrome in FE has an error in E. RankSign needs both.
func (c *Code) Formal() field.Matrix { return c.core().Formal }

// Syndrome returns He.
func (c *Code) Syndrome(e field.Vector) field.Vector { return c.core().Syndrome(e) }

// String describes the code, as in "[16, 8] LRPC code over GF(7^18) with d = 2".
func (c *Code) String() string {
	n := c.Formal().Cols()
	return fmt.Sprintf("[%d, %d] LRPC code over %v with d = %d", n, n-c.core().Checks, c.F().Extension(), c.F().Dim())
}
