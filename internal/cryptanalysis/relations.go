package cryptanalysis

import (
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
)

// relations are linear relations among the rows of the matrices D_i = H'^[i].
//
// Kernel j holds those among D_0 ... D_(d-1) and D_(d+j). Frobenius fixes P, and
// d + 1 images of (F_0 ... F_(d-1)) are dependent, with some coefficients l_i. So
// in a RankSign key a relation takes l_i y (A^[i])^-1 of D_i, for one y that
// cancels the c random columns.
type relations struct {
	first, second field.ExtMatrix // a column is a relation's coefficients of D_0, and of D_1
	kernelOf      []int           // for each column
	kernels       int
}

// genericKernels returns how many kernels, of a - c relations each, put at
// least one condition on a random code.
func (t *Target) genericKernels() int {
	a, size := t.params.A(), t.params.A()-t.params.C
	if size == 1 {
		return a + 2 // Any a + 1 lines in general position can be taken to any others.
	}
	return a/size + 1
}

// mostKernels returns how many kernels there are, since D_m is D_0 again.
func (t *Target) mostKernels() int { return t.params.M() - t.params.D }

// findRelations computes count kernels with one elimination.
func (r *run) findRelations(count int) (*relations, error) {
	a, d := r.params.A(), r.params.D

	// Every D_i has the identity in the same columns, so the coefficients of D_0 are
	// minus the sum of the others, and what is left are relations among the D_i - D_0.
	rest := r.systematic.PickCols(otherIndices(r.pivots, r.params.Length())...).Transpose()
	differences, image := make([]field.ExtMatrix, d-1+count), rest
	for i := range differences {
		image = image.Frobenius(1)
		differences[i] = image.Sub(rest)
	}
	shared := (d - 1) * a
	system, pivots := differences[0].Beside(differences[1:]...).Reduce(shared)

	found := &relations{first: r.ext.ZeroMatrix(a, 0), second: r.ext.ZeroMatrix(a, 0)}
	for j := 0; j < count && len(pivots) == shared && r.ctx.Err() == nil; j++ {
		found.addKernel(system.Slice(0, system.Rows(), shared+j*a, shared+(j+1)*a), d)
	}
	if err := r.finish("relations", "relations among Frobenius images of H'",
		Dimension{"images", d + count}, Dimension{"kernels", found.kernels}, Dimension{"relations", len(found.kernelOf)}); err != nil {
		return nil, err
	}
	if len(pivots) < shared {
		// The first d images of d independent elements form an invertible Moore matrix.
		return nil, fmt.Errorf("%w: its first %d Frobenius images span %d dimensions, not %d", errUnstructured, d, a+len(pivots), d*a)
	}
	if found.kernels == 0 {
		return nil, fmt.Errorf("%w: no relation among %d Frobenius images involves both of the first two", errDegenerate, d+count)
	}
	return found, nil
}

// addKernel adds the relations of one more image. The first (d-1)a rows of
// reduced write it in terms of D_1 ... D_(d-1), and the last c are what remains.
func (rel *relations) addKernel(reduced field.ExtMatrix, d int) {
	a := reduced.Cols()
	block := func(i int) field.ExtMatrix { return reduced.Slice(i*a, (i+1)*a, 0, a) }
	kernel := reduced.Slice((d-1)*a, reduced.Rows(), 0, a).Kernel().Transpose()
	sum := reduced.Extension().Identity(a)
	for i := range d - 1 {
		sum = sum.Sub(block(i))
	}
	both := sum.Stack(block(0)).Mul(kernel)
	first, second := both.Slice(0, a, 0, both.Cols()), both.Slice(a, 2*a, 0, both.Cols())
	if first.IsZero() || second.IsZero() {
		return // l_0 or l_1 is zero, so these relations do not link D_0 with D_1.
	}
	rel.first, rel.second = rel.first.Beside(first), rel.second.Beside(second)
	for range kernel.Cols() {
		rel.kernelOf = append(rel.kernelOf, rel.kernels)
	}
	rel.kernels++
}
