package lrpccore

import (
	"errors"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// The ways in which decoding fails, which package lrpc documents.
var (
	ErrDimS   = errors.New("lrpc: the syndrome and FT do not span rd dimensions")
	ErrDimE   = errors.New("lrpc: the spaces S/F_i do not share exactly r dimensions")
	ErrDimFE  = errors.New("lrpc: the product of F and E does not have rd dimensions")
	ErrSystem = errors.New("lrpc: no vector with its elements in E has the syndrome")
)

// A Decoding is what a decoder computed. The spaces are set even if it failed.
type Decoding struct {
	S     rank.Space // the span of the syndrome and of FT, as the decoder last had it
	E     rank.Space // the intersection of the spaces S/F_i
	Error field.Vector
}

// span is step 1 of every decoder: the space of the syndrome and of FT.
func (c *Code) span(syndrome field.Vector, T rank.Space) rank.Space {
	if T.Dim() > 0 {
		syndrome = syndrome.Concat(c.products(T))
	}
	return rank.Support(syndrome)
}

// Paper is Algorithm 1 with the conditions of Definition 5.
func (c *Code) Paper(syndrome field.Vector, r int, T rank.Space) (found Decoding, err error) {
	found.S = c.span(syndrome, T)   // Step 1: the syndrome's space.
	found.E = found.S.Quotient(c.F) // Step 2: the error's support.
	switch {
	case found.S.Dim() != r*c.F.Dim():
		return found, ErrDimS
	case found.E.Dim() != r:
		return found, ErrDimE
	}
	// Step 3: the error. If there is one, FE is S, and so has rd dimensions.
	if found.Error, err = c.Solve(syndrome, found); err != nil && c.F.Product(found.E).Dim() != r*c.F.Dim() {
		return found, ErrDimFE
	}
	return found, err
}

// Basic is the decoder of the literature. It takes the same three steps, and asks
// only that E has at most r dimensions.
func (c *Code) Basic(syndrome field.Vector, r int, T rank.Space) (Decoding, error) {
	return c.decodeFrom(c.span(syndrome, T), syndrome, r)
}

// decodeFrom is steps 2 and 3 of Basic.
func (c *Code) decodeFrom(S rank.Space, syndrome field.Vector, r int) (found Decoding, err error) {
	found = Decoding{S: S, E: S.Quotient(c.F)}
	switch {
	case S.Dim() > r*c.F.Dim():
		return found, ErrDimS
	case found.E.Dim() > r:
		return found, ErrDimE
	}
	found.Error, err = c.Solve(syndrome, found)
	return found, err
}

// Expand is Basic, but mends an S that falls short of FE. The rank may be below r,
// and too lax a bound lets strangers into S, so it tries the least bound first.
func (c *Code) Expand(syndrome field.Vector, r int, T rank.Space) (Decoding, error) {
	found, err := c.Basic(syndrome, r, T)
	d := c.F.Dim()
	for bound := found.S.Dim()/d + 1; err != nil && bound <= r; bound++ {
		if S := c.mend(found.S, bound*d); S.Dim() > found.S.Dim() {
			found, err = c.decodeFrom(S, syndrome, r)
		}
	}
	return found, err
}

// mend grows S to at most the given dimension, after Aragon, Gaborit, Hauteville,
// Ruatta and Zémor (arXiv 1904.00357). What two of the spaces S/F_i share is likely
// to lie in E, and then all its multiples by F belong in S.
func (c *Code) mend(S rank.Space, most int) rank.Space {
	basis := c.F.Basis()
	for before := -1; S.Dim() > before; {
		before = S.Dim()
		for j := range basis.Len() {
			for i := 0; i < j && S.Dim() < most; i++ {
				shared := S.Quotient(rank.Support(basis.Slice(i, i+1).Concat(basis.Slice(j, j+1))))
				if grown := rank.Support(S.Basis().Concat(c.products(shared))); grown.Dim() <= most {
					S = grown
				}
			}
		}
	}
	return S
}
