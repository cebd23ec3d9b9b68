package field

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/gf"
)

// A gfLayout is GF(2^e) on the kernels that the signer uses. Those know one
// modulus for each e. Under another, each scalar is renamed on its way in and out.
type gfLayout struct {
	field           *gf.Field
	inward, outward bitMap
}

func (l *gfLayout) in(a Scalar) gf.Scalar  { return gf.Scalar(l.inward.apply(a)) }
func (l *gfLayout) out(a gf.Scalar) Scalar { return l.outward.apply(Scalar(a)) }

func (l *gfLayout) add(a, b Scalar) Scalar { return a ^ b }
func (l *gfLayout) neg(a Scalar) Scalar    { return a }
func (l *gfLayout) mul(a, b Scalar) Scalar { return l.out(l.field.Mul(l.in(a), l.in(b))) }
func (l *gfLayout) inv(a Scalar) Scalar    { return l.out(l.field.Inv(l.in(a))) }

func (l *gfLayout) newGrid(rows, cols int) grid { return l.wrap(l.field.NewMatrix(rows, cols)) }

// A gfGrid holds a whole matrix, never a view.
type gfGrid struct {
	layout *gfLayout
	matrix *gf.Matrix
}

func (l *gfLayout) wrap(matrix *gf.Matrix) grid { return &gfGrid{l, matrix} }
func unwrap(g grid) *gf.Matrix                  { return g.(*gfGrid).matrix }

func (g *gfGrid) size() (rows, cols int)       { return g.matrix.Rows(), g.matrix.Cols() }
func (g *gfGrid) at(i, j int) Scalar           { return g.layout.out(g.matrix.At(i, j)) }
func (g *gfGrid) isZero() bool                 { return g.matrix.IsZero() }
func (g *gfGrid) equal(b grid) bool            { return g.matrix.Equal(unwrap(b)) }
func (g *gfGrid) mul(b grid) grid              { return g.layout.wrap(g.matrix.Mul(unwrap(b))) }
func (g *gfGrid) transpose() grid              { return g.layout.wrap(g.matrix.Transpose()) }
func (g *gfGrid) pickRows(list []int) grid     { return g.layout.wrap(g.matrix.PickRows(list)) }
func (g *gfGrid) set(i, j int, x Scalar)       { g.matrix.Set(i, j, g.layout.in(x)) }
func (g *gfGrid) randomize(source rand.Source) { g.matrix.Randomize(source) }
func (g *gfGrid) add(b grid)                   { g.matrix.Add(unwrap(b)) }
func (g *gfGrid) negate()                      {}
func (g *gfGrid) rank() int                    { return len(g.matrix.EchelonVarTime(g.matrix.Cols(), false)) }
func (g *gfGrid) reduce(limit int) []int       { return g.matrix.EchelonVarTime(limit, true) }

func (g *gfGrid) paste(i, j int, src grid, from block) {
	part := unwrap(src).RowRange(from.row, from.row+from.rows).ColRange(from.col, from.col+from.cols)
	g.matrix.RowRange(i, i+from.rows).ColRange(j, j+from.cols).Copy(part)
}

// A gfRing works on whole vectors and matrices, by calls of the kernels.
type gfRing struct {
	unpacked
	layout *gfLayout
	ext    *gf.Extension
}

func (l *gfLayout) newRing(modulus []Scalar) ring {
	renamed := make([]gf.Scalar, len(modulus))
	for i, c := range modulus {
		renamed[i] = l.in(c)
	}
	return &gfRing{unpacked{l, len(modulus) - 1}, l, l.field.ExtensionBy(renamed)}
}

func (r *gfRing) in(x words) gf.Element {
	v := r.ext.NewVector(1)
	for j, c := range x {
		v.Set(0, j, r.layout.in(Scalar(c)))
	}
	return v.Element(0)
}

func (r *gfRing) out(x gf.Element) words { return r.load(r.layout.wrap(x.Vector()), 0) }

func (r *gfRing) mul(x, y words) words       { return r.out(r.ext.Mul(r.in(x), r.in(y))) }
func (r *gfRing) inv(x words) words          { return r.out(r.ext.Inv(r.in(x))) }
func (r *gfRing) isUnit(x words) bool        { return r.multiplier(x).rank() == r.m }
func (r *gfRing) multiplier(x words) grid    { return r.layout.wrap(r.ext.Multiplier(r.in(x))) }
func (r *gfRing) scale(v grid, x words) grid { return v.mul(r.multiplier(x)) }

func (r *gfRing) product(a, b grid, inner, cols int) grid {
	return productByOperator(r, a, b, inner, cols)
}

func (r *gfRing) operator(entries grid, rows, cols int) operator {
	matrix := r.ext.AsMatrix(rows, cols, unwrap(entries)).Operator()
	return func(vectors grid) grid {
		columns := unwrap(vectors)
		count := columns.Rows() / cols
		products, scratch := r.ext.NewVector(count*rows), r.ext.NewOperatorScratch(rows)
		for i := range count {
			matrix.Apply(products.RowRange(i*rows, (i+1)*rows), columns.RowRange(i*cols, (i+1)*cols), scratch)
		}
		return r.layout.wrap(products)
	}
}

func (r *gfRing) reduce(entries grid, rows, cols, limit int) []int {
	return r.ext.AsMatrix(rows, cols, unwrap(entries)).ReducePivots(limit)
}
