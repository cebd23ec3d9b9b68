package cryptanalysis

import (
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
)

// maxRows bounds the rows whose supports are intersected. Two nearly always
// suffice, but for q = 2 a row can be zero or repeat with probability 1/2.
const maxRows = 32

// A semilinear map takes a column vector x to M x^[1].
type semilinear struct{ matrix field.ExtMatrix }

// orbit applies the map m times. It returns the last image of x, and the sum of all.
func (s semilinear) orbit(x field.Vector) (last, sum field.Vector) {
	k := x.Extension()
	last, sum = x, k.ZeroVector(x.Len())
	for range k.Degree() {
		last = s.matrix.MulVector(last.Frobenius(1))
		sum = sum.Add(last)
	}
	return last, sum
}

// findSecretSpace returns a multiple of F.
//
// The map theta(y) = B^-1 y^[1] is Frobenius itself, times a factor, on the
// coordinates in which H' is (R | H) P. Without the factor, its fixed vectors are
// the combinations over GF(q) of the rows of that matrix, whose supports share F.
func (r *run) findSecretSpace(l *link) (rank.Space, error) {
	theta, err := r.findTheta(l)
	if err != nil {
		return rank.Space{}, err
	}
	if theta, err = r.normalize(theta); err != nil {
		return rank.Space{}, err
	}

	d, columns := r.params.D, r.systematic.Transpose()
	space, rows, rowRank := rank.Support(r.ext.VectorOf(r.ext.Base().Identity(r.params.M()))), 0, 0
	for ; rows < maxRows && space.Dim() > d && r.ctx.Err() == nil; rows++ {
		_, fixed := theta.orbit(r.ext.RandomVector(l.from.Cols(), r.source))
		if !fixed.IsZero() {
			support := rank.Support(columns.MulVector(l.from.MulVector(fixed)))
			space, rowRank = space.Intersect(support), max(rowRank, support.Dim())
		}
	}
	if err := r.finish("support", "secret rows, and the support they share",
		Dimension{"rows", rows}, Dimension{"rank", rowRank}, Dimension{"shared", space.Dim()}); err != nil {
		return rank.Space{}, err
	}
	if space.Dim() != d {
		return rank.Space{}, fmt.Errorf("%w: the supports of its rows share %d dimensions, not %d", errDegenerate, space.Dim(), d)
	}
	return space, nil
}

// findTheta returns theta in the basis l.from.
func (r *run) findTheta(l *link) (semilinear, error) {
	matrix, unsolved := l.to.Solve(l.from.Frobenius(1))
	if err := r.finish("map", "the semilinear map theta", Dimension{"size", l.from.Cols()}); err != nil {
		return semilinear{}, err
	}
	if unsolved != nil {
		return semilinear{}, fmt.Errorf("%w: its relations lie in a subspace that Frobenius moves", errDegenerate)
	}
	return semilinear{matrix}, nil
}

// normalize returns the multiple of theta that has order m. The m-th power of
// theta is a scalar, and multiplying theta by z multiplies that by z's norm.
func (r *run) normalize(theta semilinear) (semilinear, error) {
	k := r.ext
	probe := k.Vector(k.One()).Concat(k.ZeroVector(theta.matrix.Rows() - 1))
	image, _ := theta.orbit(probe)
	scalar := image.Coefficients().At(0, 0)
	if scalar == 0 || !image.Equal(probe.Scale(k.Constant(scalar))) {
		return semilinear{}, fmt.Errorf("%w: the map that links its relations has no power %d that is a scalar", errUnstructured, k.Degree())
	}
	z := withNorm(k, k.Base().Inv(scalar), r.source)
	return semilinear{theta.matrix.Scale(z)}, r.finish("norm", "a multiple of theta of order m", Dimension{"order", k.Degree()})
}
