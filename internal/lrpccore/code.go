// Package lrpccore holds the codes and decoders behind the public package lrpc,
// whose comment explains them. It also offers what only experiments need: ideal
// codes, and each decoder by itself, with erasures.
package lrpccore

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// A Code has the parity-check matrix H = F_0 H_0 + ... + F_(d-1) H_(d-1), for the
// basis F_l of F and matrices of scalars H_l.
type Code struct {
	F      rank.Space
	Formal field.Matrix // the H_l, stacked
	Checks int          // n - k
}

// New returns the code with the parity-check matrix H.
func New(H field.ExtMatrix) (*Code, error) {
	F := rank.Support(H.Entries())
	if F.Dim() == 0 {
		return nil, errors.New("lrpc: the parity-check matrix is empty or zero")
	}
	if err := checkSize(H.Extension().Degree(), H.Cols(), H.Rows(), F.Dim()); err != nil {
		return nil, err
	}
	coordinates, _ := F.Coordinates(H.Entries()) // F is their span.
	return &Code{F, coordinates.Transpose().Reshape(F.Dim()*H.Rows(), H.Cols()), H.Rows()}, nil
}

// checkSize keeps H, and the formal matrix with a vector beside it, within what
// package field can hold.
func checkSize(m, n, checks, d int) error {
	if float64(checks)*max(float64(m)*float64(n), float64(d)*float64(m+n)) > math.MaxInt32 {
		return fmt.Errorf("lrpc: m = %d, n = %d, n - k = %d and d = %d are past the limit: (n-k)mn and (n-k)d(m+n) must be below 2^31", m, n, checks, d)
	}
	return nil
}

// maxFormal is the most scalars in the formal matrix of a random code.
const maxFormal = 1 << 26

// Random returns a code that is uniform among those whose entries span d
// dimensions, and whose formal matrix has full rank.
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
	if err := checkSize(ext.Degree(), n, n-k, d); err != nil {
		return nil, err
	}
	c := &Code{F: rank.RandomSpace(ext, d, source), Checks: n - k}
	for {
		if c.Formal = ext.Base().RandomFullRank(d*c.Checks, n, source); c.entriesSpanF() {
			return c, nil
		}
	}
}

// IdealCodes are the codes of ROLLO. Their H is a row of square blocks. Row i of a
// block is X^i h modulo an irreducible polynomial over GF(q), for a polynomial h
// whose coefficients span F.
//
// ROLLO transposes each block, and has its own modulus. Either only changes the
// basis of GF(q^(n-k)) over GF(q). That is an isometry, and keeps the span of
// the syndrome, so it keeps every rate of failure.
type IdealCodes struct {
	ext    *field.Extension
	powers field.ExtMatrix // the row of the X^i
	blocks int
}

// NewIdealCodes takes the modulus of ring, whose degree is n - k.
func NewIdealCodes(ext, ring *field.Extension, blocks int) IdealCodes {
	return IdealCodes{ext, ring.VectorOf(ring.Base().Identity(ring.Degree())).Reshape(1, ring.Degree()), blocks}
}

// Random returns a uniform one of the codes, for a d of at most m and n - k.
func (c IdealCodes) Random(d int, source rand.Source) *Code {
	F, ring, blocks := rank.RandomSpace(c.ext, d, source), c.powers.Extension(), make([]field.Matrix, c.blocks)
	for b := range blocks {
		// h is the sum of the F_l h_l, for d independent polynomials h_l over GF(q).
		h := ring.VectorOf(ring.Base().RandomFullRank(d, ring.Degree(), source))
		blocks[b] = h.Reshape(d, 1).Mul(c.powers).Entries().Coefficients()
	}
	return &Code{F, blocks[0].Beside(blocks[1:]...), ring.Degree()}
}

// entriesSpanF looks at the first row of H first, which nearly always settles it.
func (c *Code) entriesSpanF() bool {
	d := c.F.Dim()
	firstRows := make([]int, d)
	for l := range firstRows {
		firstRows[l] = l * c.Checks
	}
	return c.Formal.PickRows(firstRows...).Rank() == d || c.coordinates().Rank() == d
}

// coordinates returns the matrix whose column j is entry j of H in the basis of F.
func (c *Code) coordinates() field.Matrix {
	return c.Formal.Reshape(c.F.Dim(), c.Checks*c.Formal.Cols())
}

// H builds the parity-check matrix.
func (c *Code) H() field.ExtMatrix {
	return c.coordinates().Transpose().MulVector(c.F.Basis()).Reshape(c.Checks, c.Formal.Cols())
}

// Syndrome returns He.
func (c *Code) Syndrome(e field.Vector) field.Vector {
	d := c.F.Dim()
	parts := c.Formal.MulVector(e).Reshape(d, c.Checks) // Row l is H_l e.
	return c.F.Basis().Reshape(1, d).Mul(parts).Entries()
}
