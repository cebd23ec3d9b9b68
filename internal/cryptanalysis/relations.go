package cryptanalysis

import (
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// relations are linear relations among the rows of the matrices D_i = H'^[i].
//
// Kernel j holds those among D_0 ... D_(d-1) and D_(d+j). Frobenius fixes P, and
// d + 1 images of (F_0 ... F_(d-1)) are dependent, with some coefficients l_i. So
// in a RankSign key a relation takes l_i y (A^[i])^-1 of D_i, for one y that
// cancels the c random columns.
type relations struct {
	first, second *gf.ExtMatrix // a column is a relation's coefficients of D_0, and of D_1
	kernelOf      []int         // for each column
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

// findRelations computes count kernels with one elimination.
func (r *run) findRelations(count int) (*relations, error) {
	a, d, k := r.params.A(), r.params.D, r.ext

	// Every D_i starts with the identity, so the coefficients of D_0 are the sum
	// of the others, and what is left are relations among the D_i - D_0.
	right := r.matrix.Columns(a, r.matrix.Cols()).Transpose()
	system, image := k.NewMatrix(right.Rows(), (d-1+count)*a), right
	for i := range d - 1 + count {
		image = image.Frobenius()
		for row := range right.Rows() {
			block := system.Row(row).RowRange(i*a, (i+1)*a)
			block.Copy(image.Row(row))
			block.Add(right.Row(row))
		}
	}
	shared := (d - 1) * a
	rank := len(system.ReducePivots(shared))

	found := &relations{first: k.NewMatrix(a, 0), second: k.NewMatrix(a, 0)}
	for j := 0; j < count && rank == shared; j++ {
		found.addKernel(system.Columns(shared+j*a, shared+(j+1)*a), d)
	}
	if err := r.finish("relations", "relations among Frobenius images of H'",
		Dimension{"images", d + count}, Dimension{"kernels", found.kernels}, Dimension{"relations", len(found.kernelOf)}); err != nil {
		return nil, err
	}
	if rank < shared {
		// The first d images of d independent elements form an invertible Moore matrix.
		return nil, fmt.Errorf("%w: its first %d Frobenius images span %d dimensions, not %d", errUnstructured, d, a+rank, d*a)
	}
	if found.kernels == 0 {
		return nil, fmt.Errorf("%w: no relation among %d Frobenius images involves both of the first two", errDegenerate, d+count)
	}
	return found, nil
}

// addKernel adds the relations of one more image. The first (d-1)a rows of
// reduced write it in terms of D_1 ... D_(d-1), and the last c are what remains.
func (rel *relations) addKernel(reduced *gf.ExtMatrix, d int) {
	a := reduced.Cols()
	kernel := reduced.RowRange((d-1)*a, reduced.Rows()).Kernel()
	sum := reduced.Extension().IdentityMatrix(a)
	for i := range d - 1 {
		sum.Entries().Add(reduced.RowRange(i*a, (i+1)*a).Entries())
	}
	first, second := sum.Mul(kernel), reduced.RowRange(0, a).Mul(kernel)
	if first.Entries().IsZero() || second.Entries().IsZero() {
		return // l_0 or l_1 is zero, so these relations do not link D_0 with D_1.
	}
	rel.first, rel.second = rel.first.Beside(first), rel.second.Beside(second)
	for range kernel.Cols() {
		rel.kernelOf = append(rel.kernelOf, rel.kernels)
	}
	rel.kernels++
}
