package cryptanalysis

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ranksign/ranksign/internal/gf"
)

// spareKernels is how many more kernels are taken for a key that misses the
// generic dimensions.
const spareKernels = 8

// A link is the linear map T that takes each relation's coefficients of D_0 to
// a multiple of its coefficients of D_1. Up to a factor it is A (A^[1])^-1. That
// there is one is what tells a RankSign key from a random code.
type link struct {
	from, to *gf.ExtMatrix // independent columns, and their images
}

// findLink takes as many kernels as it needs to find T. If all the relations lie
// in a subspace of K^a, it finds T on that subspace.
func (r *run) findLink() (*link, error) {
	count, most := r.genericKernels(), r.params.M()-r.params.D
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
	first, second := rel.first.Clone(), rel.second.Clone()
	pivots, secondPivots := first.ReducePivots(first.Cols()), second.ReducePivots(second.Cols())
	if err := r.finish("dependencies", "dependencies among their first blocks",
		Dimension{"rank", len(pivots)}, Dimension{"dependencies", first.Cols() - len(pivots)}); err != nil {
		return nil, err
	}

	var factors *gf.Matrix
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
	to := rel.second.PickColumns(pivots)
	for i, col := range pivots {
		to.Col(i).Copy(r.ext.Scale(to.Col(i), factors.Element(rel.kernelOf[col])))
	}
	return &link{rel.first.PickColumns(pivots), to}, nil
}

// solveFactors seeks a nonzero factor mu for each kernel, such that the second
// blocks times their factors obey the dependencies of the first. It returns one
// solution and the dimension of their space, which is 0 if there is none.
//
// first and second are the blocks in reduced form. Entry (i, j) gives the
// equation mu(pivot i) first_ij = mu(j) second_ij.
func (rel *relations) solveFactors(first, second *gf.ExtMatrix, pivots []int) (*gf.Matrix, int) {
	k := first.Extension()
	factors, dimension := k.NewVector(rel.kernels), 0

	// With two terms to an equation, one factor settles all that are joined to it.
	var settle func(kernel int, factor gf.Element)
	settle = func(kernel int, factor gf.Element) {
		factors.Row(kernel).Copy(factor.Vector())
		for i, pivot := range pivots {
			for j, right := range rel.kernelOf {
				left, x, y := rel.kernelOf[pivot], first.At(i, j), second.At(i, j)
				if right == kernel {
					left, right, x, y = right, left, y, x
				}
				if left == kernel && factors.Element(right).IsZero() && !x.IsZero() && !y.IsZero() {
					settle(right, k.Mul(factor, k.Mul(x, k.Inv(y))))
				}
			}
		}
	}
	for kernel := range rel.kernels {
		if factors.Element(kernel).IsZero() {
			settle(kernel, k.Constant(1))
			dimension++
		}
	}

	scaled := k.NewMatrix(len(pivots), first.Cols())
	for i, pivot := range pivots {
		scaled.Row(i).Copy(k.Scale(first.Row(i), factors.Element(rel.kernelOf[pivot])))
	}
	for j, kernel := range rel.kernelOf {
		if !scaled.Col(j).Equal(k.Scale(second.Col(j).RowRange(0, len(pivots)), factors.Element(kernel))) {
			return nil, 0
		}
	}
	return factors, dimension
}
