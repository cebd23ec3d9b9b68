package lrpc

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/lrpccore"
)

// The ways in which decoding fails, in the order in which they are tested. The
// first three are the conditions (iii), (ii) and (i) of the paper's definition of
// a T-decodable syndrome.
var (
	ErrDimS   = lrpccore.ErrDimS
	ErrDimE   = lrpccore.ErrDimE
	ErrDimFE  = lrpccore.ErrDimFE
	ErrSystem = lrpccore.ErrSystem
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
	return c.DecodeErasures(syndrome, r, c.noErasure())
}

func (c *Code) noErasure() rank.Space { return rank.Support(c.F().Extension().Vector()) }

// DecodeErasures is the paper's Algorithm 1. It looks for a space E of dimension r
// that includes the erasure T, and for an error with its elements in E and the
// given syndrome. If decoding fails, the error is [ErrDimS], [ErrDimE], [ErrDimFE]
// or [ErrSystem].
func (c *Code) DecodeErasures(syndrome field.Vector, r int, T rank.Space) (Decoding, error) {
	if err := c.check(syndrome, r, T); err != nil {
		return Decoding{}, err
	}
	found, err := c.core().Paper(syndrome, r, T)
	FE := found.S // as it is whenever there is an error vector
	if err != nil {
		FE = c.F().Product(found.E)
	}
	return Decoding{S: found.S, E: found.E, FE: FE, Error: found.Error}, err
}

// Correct returns an error of weight at most r with the given syndrome, which may
// be zero. It is the decoder of the literature, and asks less than [Code.Decode]:
// FE may have any dimension, and an S that falls short of FE is mended if it can be.
//
// If it finds no such vector, its error wraps [rank.ErrNotFound]. That does not
// prove that there is none. Where FE has w dimensions fewer than rd, it solves a
// further system of about rw(n-k) by d(n-k), and refuses more than 2^27 scalars.
func (c *Code) Correct(syndrome field.Vector, r int) (field.Vector, error) {
	T := c.noErasure()
	if err := c.check(syndrome, r, T); err != nil {
		return field.Vector{}, err
	}
	found, err := c.core().Expand(syndrome, r, T)
	if errors.Is(err, ErrDimE) && c.Formal().Cols()*found.E.Dim() <= c.core().Checks*found.S.Dim() {
		// E is too large, but there are equations enough to single out one vector in it.
		if e, err := c.core().Solve(syndrome, found); err == nil && rank.Weight(e) <= r {
			return e, nil
		}
	}
	if err != nil && !errors.Is(err, lrpccore.ErrTooLarge) {
		err = fmt.Errorf("%w of weight at most %d: the LRPC decoder ended with dim S = %d and dim E = %d",
			rank.ErrNotFound, r, found.S.Dim(), found.E.Dim())
	}
	return found.Error, err
}

func (c *Code) check(syndrome field.Vector, r int, T rank.Space) error {
	if syndrome.Len() != c.core().Checks {
		panic(fmt.Sprintf("lrpc: the syndrome has %d elements, but the code has %d checks", syndrome.Len(), c.core().Checks))
	}
	if !T.Extension().Equal(c.F().Extension()) {
		panic("lrpc: the erasure is from another field, or is a zero value")
	}
	if m := c.F().Extension().Degree(); r < T.Dim() || r > m {
		return fmt.Errorf("lrpc: the weight r = %d must be from the erasure's dimension, %d, to m = %d", r, T.Dim(), m)
	}
	return nil
}
