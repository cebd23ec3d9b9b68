package cryptanalysis

import (
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/subspace"
)

// maxRows bounds the rows whose supports are intersected. Two nearly always
// suffice, but for q = 2 a row can be zero or repeat with probability 1/2.
const maxRows = 32

// A semilinear map takes a column vector x to M x^[1].
type semilinear struct {
	ext     *gf.Extension
	size    int
	matrix  *gf.Operator
	scratch *gf.OperatorScratch
}

func newSemilinear(m *gf.ExtMatrix) *semilinear {
	k := m.Extension()
	return &semilinear{k, m.Rows(), m.Operator(), k.NewOperatorScratch(m.Rows())}
}

// orbit applies the map m times. It returns the last image of x, and the sum of all.
func (s *semilinear) orbit(x *gf.Matrix) (last, sum *gf.Matrix) {
	last, sum = x.Clone(), s.ext.NewVector(s.size)
	for range s.ext.Degree() {
		s.matrix.Apply(last, s.ext.Frobenius(last), s.scratch)
		sum.Add(last)
	}
	return last, sum
}

// findSecretSpace returns a multiple of F.
//
// The map theta(y) = T^-1 y^[1] is Frobenius itself, times a factor, on the
// coordinates in which H' is (R | H) P. Without the factor, its fixed vectors are
// the combinations over GF(q) of the rows of that matrix, whose supports share F.
func (r *run) findSecretSpace(l *link) (subspace.Space, error) {
	matrix, err := r.findTheta(l)
	if err != nil {
		return subspace.Space{}, err
	}
	theta, err := r.normalize(matrix)
	if err != nil {
		return subspace.Space{}, err
	}

	d, columns := r.params.D, r.matrix.Transpose()
	space, rows, rowRank := subspace.Support(r.params.Field().Identity(r.params.M())), 0, 0
	for ; rows < maxRows && space.Dim() > d && r.ctx.Err() == nil; rows++ {
		_, fixed := theta.orbit(r.params.Field().RandomMatrix(theta.size, r.params.M(), r.source))
		if !fixed.IsZero() {
			support := subspace.Support(columns.MulVector(l.from.MulVector(fixed)))
			space, rowRank = subspace.Intersection(space, support), max(rowRank, support.Dim())
		}
	}
	if err := r.finish("support", "secret rows, and the support they share",
		Dimension{"rows", rows}, Dimension{"rank", rowRank}, Dimension{"shared", space.Dim()}); err != nil {
		return subspace.Space{}, err
	}
	if space.Dim() != d {
		return subspace.Space{}, fmt.Errorf("%w: the supports of its rows share %d dimensions, not %d", errDegenerate, space.Dim(), d)
	}
	return space, nil
}

// findTheta returns the matrix of theta in the basis l.from.
func (r *run) findTheta(l *link) (*gf.ExtMatrix, error) {
	size := l.from.Cols()
	system := l.to.Beside(l.from.Frobenius())
	system.ReducePivots(size)
	if err := r.finish("map", "the semilinear map theta", Dimension{"size", size}); err != nil {
		return nil, err
	}
	if !system.RowRange(size, system.Rows()).Entries().IsZero() {
		return nil, fmt.Errorf("%w: its relations lie in a subspace that Frobenius moves", errDegenerate)
	}
	return system.RowRange(0, size).Columns(size, 2*size), nil
}

// normalize returns the multiple of theta that has order m. The m-th power of
// theta is a scalar, and multiplying theta by z multiplies that by z's norm.
func (r *run) normalize(matrix *gf.ExtMatrix) (*semilinear, error) {
	k, size := r.ext, matrix.Rows()
	probe := k.NewVector(size)
	probe.Set(0, 0, 1)
	image, _ := newSemilinear(matrix).orbit(probe)
	scalar := image.At(0, 0)
	probe.Set(0, 0, scalar)
	if scalar == 0 || !image.Equal(probe) {
		return nil, fmt.Errorf("%w: the map that links its relations has no power %d that is a scalar", errUnstructured, k.Degree())
	}
	z := k.WithNorm(k.Base().Inv(scalar), r.source)
	theta := newSemilinear(k.MatrixOf(size, size, k.Scale(matrix.Entries(), z)))
	return theta, r.finish("norm", "a multiple of theta of order m", Dimension{"order", k.Degree()})
}
