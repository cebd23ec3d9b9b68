package lrpc

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// The ways in which decoding fails, in the order in which they are tested. The
// first three are the conditions (iii), (ii) and (i) of the paper's definition of
// a T-decodable syndrome.
var (
	ErrDimS   = errors.New("lrpc: the syndrome and FT do not span rd dimensions")
	ErrDimE   = errors.New("lrpc: the spaces S/F_i do not share exactly r dimensions")
	ErrDimFE  = errors.New("lrpc: the product of F and E does not have rd dimensions")
	ErrSystem = errors.New("lrpc: no vector with its elements in E has the syndrome")
)

// A Decoding is what the decoder computed. The three spaces are set even if it failed.
type Decoding struct {
	S  rank.Space // the span of the syndrome and of FT
	E  rank.Space // the intersection of the spaces S/F_i
	FE rank.Space // the product of F and E

	// Error has the syndrome, and its support and T together span E. So without
	// erasures its weight is r. It is set only on success.
	Error field.Vector
}

// RecoverSupport returns the intersection of the spaces S/F_i, where S is the
// support of the syndrome and F_i runs through a basis of F. These are steps 1 and
// 2 of the decoder, with no erasure and no check. They need F, but not H.
func RecoverSupport(F rank.Space, syndrome field.Vector) rank.Space {
	return rank.Support(syndrome).Quotient(F)
}

// Decode looks for an error of weight r with the given syndrome. It is
// [Code.DecodeErasures] with no erasure.
func (c *Code) Decode(syndrome field.Vector, r int) (Decoding, error) {
	return c.DecodeErasures(syndrome, r, rank.Support(c.support.Extension().Vector()))
}

// DecodeErasures is the paper's Algorithm 1. It looks for a space E of dimension r
// that includes the erasure T, and for an error with its elements in E and the
// given syndrome. If decoding fails, the error is [ErrDimS], [ErrDimE], [ErrDimFE]
// or [ErrSystem].
func (c *Code) DecodeErasures(syndrome field.Vector, r int, T rank.Space) (Decoding, error) {
	if err := c.check(syndrome, r, T); err != nil {
		return Decoding{}, err
	}
	F, d := c.support, c.support.Dim()

	S := rank.Support(syndrome.Concat(F.Product(T).Basis())) // Step 1: the syndrome's space.
	E := S.Quotient(F)                                       // Step 2: the error's support.
	found := Decoding{S: S, E: E, FE: F.Product(E)}
	switch {
	case S.Dim() != r*d:
		return found, ErrDimS
	case E.Dim() != r:
		return found, ErrDimE
	case found.FE.Dim() != r*d:
		return found, ErrDimFE
	}

	e, err := c.solve(syndrome, E) // Step 3: the error.
	if err != nil || !c.Syndrome(e).Equal(syndrome) {
		return found, ErrSystem
	}
	found.Error = e
	return found, nil
}

// solve returns an e with He = syndrome and its elements in E, where the products
// F_l E_j are independent.
//
// Write e = X E for an n by r matrix of scalars X. Then He is the sum of the
// F_l (H_l X) E, so H_l X is the syndrome's coordinates on F_l E_0 ... F_l E_(r-1).
func (c *Code) solve(syndrome field.Vector, E rank.Space) (field.Vector, error) {
	d, r := c.support.Dim(), E.Dim()
	products := c.support.Basis().Reshape(d, 1).Mul(E.Basis().Reshape(1, r)).Entries()
	coordinates, err := products.Coefficients().Transpose().Solve(syndrome.Coefficients().Transpose())
	if err != nil {
		return field.Vector{}, err
	}

	targets := make([]field.Matrix, d) // the transposes of the H_l X
	for l := range targets {
		targets[l] = coordinates.Slice(l*r, (l+1)*r, 0, c.checks)
	}
	X, err := c.formal.Solve(targets[0].Beside(targets[1:]...).Transpose())
	if err != nil {
		return field.Vector{}, err
	}
	return X.MulVector(E.Basis()), nil
}

func (c *Code) check(syndrome field.Vector, r int, T rank.Space) error {
	if syndrome.Len() != c.checks {
		panic(fmt.Sprintf("lrpc: the syndrome has %d elements, but the code has %d checks", syndrome.Len(), c.checks))
	}
	if m := c.support.Extension().Degree(); r < T.Dim() || r > m {
		return fmt.Errorf("lrpc: the weight r = %d must be from the erasure's dimension, %d, to m = %d", r, T.Dim(), m)
	}
	return nil
}
