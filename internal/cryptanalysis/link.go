package cryptanalysis

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
)

// spareKernels is how many more kernels are taken for a key that misses the
// generic dimensions.
const spareKernels = 8

// A link is the linear map B that takes each relation's coefficients of D_0 to
// a multiple of its coefficients of D_1. Up to a factor it is A (A^[1])^-1. That
// there is one is what tells a RankSign key from a random code.
type link struct {
	from, to field.ExtMatrix // independent columns, and their images
}

// findLink takes as many kernels as it needs to find B. If all the relations lie
// in a subspace of K^a, it finds B on that subspace.
func (r *run) findLink() (*link, error) {
	count, most := min(r.genericKernels(), r.mostKernels()), r.mostKernels()
	found, err := r.linkFromKernels(count)
	if count < most && (errors.Is(err, errDegenerate) || err == nil && found.from.Cols() < r.params.A()) {
		return r.linkFromKernels(min(count+spareKernels, most))
	}
	return found, err
}

func (r *run) linkFromKernels(count int) (*link, error) {
	rel, err := r.findRelations(count)
	if err != nil {
		return nil, err
	}

	// In reduced form, each column is written in terms of the pivots' columns.
	first, pivots := rel.first.Echelon()
	second, secondPivots := rel.second.Echelon()
	if err := r.finish("dependencies", "dependencies among their first blocks",
		Dimension{"rank", len(pivots)}, Dimension{"dependencies", first.Cols() - len(pivots)}); err != nil {
		return nil, err
	}

	var factors []field.Element
	solutions := 0
	if slices.Equal(pivots, secondPivots) {
		factors, solutions = rel.solveFactors(first, second, pivots)
	}
	if err := r.finish("factors", "factors that carry them to the second",
		Dimension{"unknowns", rel.kernels}, Dimension{"solutions", solutions}); err != nil {
		return nil, err
	}
	switch {
	case solutions == 0:
		return nil, fmt.Errorf("%w: no linear map links the relations among its Frobenius images", errUnstructured)
	case solutions > 1:
		return nil, fmt.Errorf("%w: the relations among %d Frobenius images do not determine a linear map", errDegenerate, r.params.D+count)
	}
	to := rel.scaleRows(rel.second.PickCols(pivots...).Transpose(), pivots, factors).Transpose()
	return &link{rel.first.PickCols(pivots...), to}, nil
}

// solveFactors seeks a nonzero factor mu for each kernel, such that the second
// blocks times their factors obey the dependencies of the first. It returns one
// solution and the dimension of their space, which is 0 if there is none.
//
// first and second are the blocks in reduced form. Entry (i, j) gives the
// equation mu(pivot i) first_ij = mu(j) second_ij.
func (rel *relations) solveFactors(first, second field.ExtMatrix, pivots []int) (factors []field.Element, dimension int) {
	factors, settled := make([]field.Element, rel.kernels), make([]bool, rel.kernels)

	// With two terms to an equation, one factor settles all that are joined to it.
	var settle func(kernel int, factor field.Element)
	settle = func(kernel int, factor field.Element) {
		factors[kernel], settled[kernel] = factor, true
		for i, pivot := range pivots {
			for j, right := range rel.kernelOf {
				left, above, below := rel.kernelOf[pivot], first, second
				if right == kernel {
					left, right, above, below = right, left, below, above
				}
				if left != kernel || settled[right] {
					continue
				}
				if x, y := above.At(i, j), below.At(i, j); !x.IsZero() && !y.IsZero() {
					settle(right, factor.Mul(x).Mul(y.Inv()))
				}
			}
		}
	}
	for kernel := range rel.kernels {
		if !settled[kernel] {
			settle(kernel, first.Extension().One())
			dimension++
		}
	}

	// The equations of the pivots' own columns hold for any factors.
	dependent := otherIndices(pivots, first.Cols())
	left := rel.scaleRows(first.PickCols(dependent...), pivots, factors)
	right := rel.scaleRows(second.Slice(0, len(pivots), 0, second.Cols()).PickCols(dependent...).Transpose(), dependent, factors)
	if !left.Transpose().Entries().Equal(right.Entries()) {
		return nil, 0
	}
	return factors, dimension
}

// scaleRows returns a row for each of the listed relations: row i of m, times the
// factor of the kernel that relation list[i] came from.
func (rel *relations) scaleRows(m field.ExtMatrix, list []int, factors []field.Element) field.ExtMatrix {
	rows := make([]field.Vector, len(list))
	for i, relation := range list {
		rows[i] = m.Row(i).Scale(factors[rel.kernelOf[relation]])
	}
	return m.Extension().Matrix(rows...)
}
