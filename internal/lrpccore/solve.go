package lrpccore

import (
	"errors"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// maxSystem is the most scalars in a matrix that settle builds.
const maxSystem = 1 << 27

// ErrTooLarge is the error of a decoder that would need a larger one.
var ErrTooLarge = errors.New("lrpc: FE falls so far short that the system for the error is past the limit of 2^27 scalars")

// products returns each E_j F_l, at the index jd + l.
func (c *Code) products(E rank.Space) field.Vector {
	return E.Basis().Reshape(E.Dim(), 1).Mul(c.F.Basis().Reshape(1, c.F.Dim())).Entries()
}

// Solve is step 3. It returns an e with He = syndrome and its elements in found.E.
//
// Write e = X E for a matrix of scalars X. Then He is the sum of the F_l (H_l X) E,
// so column j of H_l X holds the syndrome's coordinates on E_j F_l.
func (c *Code) Solve(syndrome field.Vector, found Decoding) (field.Vector, error) {
	E := found.E
	products := c.products(E).Coefficients().Transpose()
	coordinates, err := products.Solve(syndrome.Coefficients().Transpose())
	if err != nil {
		return field.Vector{}, ErrSystem
	}
	// FE lies in S. It includes the syndrome and whatever else went into S, so it is S.
	if found.S.Dim() < products.Cols() {
		if coordinates, err = c.settle(coordinates, products, found.S.Dim()); err != nil {
			return field.Vector{}, err
		}
	}
	X, err := c.Formal.Solve(coordinates.Reshape(E.Dim(), c.Formal.Rows()).Transpose())
	if err != nil {
		return field.Vector{}, ErrSystem
	}
	return X.MulVector(E.Basis()), nil
}

// settle chooses the coordinates where the products span only dimFE dimensions.
// Any multiple of a relation among them may then be added to each column. Those
// multiples are the unknowns, and are far fewer than the entries of X. The equations
// say that what vanishes on the formal matrix vanishes on the coordinates too.
func (c *Code) settle(coordinates, products field.Matrix, dimFE int) (field.Matrix, error) {
	d, tall := c.F.Dim(), c.Formal.Rows()
	dimE, missing := products.Cols()/d, products.Cols()-dimFE
	if max(float64(tall), float64(dimE*missing)*float64(max(c.Checks, d)))*float64(tall) > maxSystem {
		return field.Matrix{}, ErrTooLarge
	}
	relations, vanishing := products.Kernel(), c.Formal.Transpose().Kernel().Transpose()
	conditions := vanishing.Cols()
	byBlock, effects := vanishing.Reshape(d, c.Checks*conditions), make([]field.Matrix, dimE)
	for j := range effects {
		effects[j] = relations.Slice(0, missing, j*d, (j+1)*d).Mul(byBlock).Reshape(missing*c.Checks, conditions).Transpose()
	}
	excess := coordinates.Reshape(dimE, tall).Mul(vanishing).Reshape(1, dimE*conditions).Transpose()
	multiples, err := effects[0].Stack(effects[1:]...).Solve(excess)
	if err != nil {
		return field.Matrix{}, ErrSystem
	}
	return coordinates.Sub(relations.Transpose().Mul(multiples.Transpose().Reshape(missing, c.Checks))), nil
}
