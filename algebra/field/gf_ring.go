package field

import (
	"sync/atomic"

	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/gf"
)

// A gfRing works on whole vectors and matrices, by calls of the kernels.
type gfRing struct {
	unpacked
	field *dense.Even
	ext   *gf.Extension
}

func newGFRing(f *dense.Even, modulus []Scalar) ring {
	renamed := make([]gf.Scalar, len(modulus))
	for i, c := range modulus {
		renamed[i] = f.In(uint64(c))
	}
	return &gfRing{unpacked{f, len(modulus) - 1}, f, f.Stored().ExtensionBy(renamed)}
}

func (r *gfRing) wrap(stored *gf.Matrix) grid { return grid{r.field.Wrap(stored)} }
func unwrap(g grid) *gf.Matrix                { return dense.Unwrap(g.Matrix) }

func (r *gfRing) in(x words) gf.Element {
	v := r.ext.NewVector(1)
	for j, c := range x {
		v.Set(0, j, r.field.In(c))
	}
	return v.Element(0)
}

func (r *gfRing) out(x gf.Element) words { return r.load(r.wrap(x.Vector()), 0) }

func (r *gfRing) mul(x, y words) words       { return r.out(r.ext.Mul(r.in(x), r.in(y))) }
func (r *gfRing) inv(x words) words          { return r.out(r.ext.Inv(r.in(x))) }
func (r *gfRing) isUnit(x words) bool        { return r.multiplier(x).rank(r.m) == r.m }
func (r *gfRing) multiplier(x words) grid    { return r.wrap(r.ext.Multiplier(r.in(x))) }
func (r *gfRing) scale(v grid, x words) grid { return v.mul(r.multiplier(x)) }

// fewFactors is the most elements in a for which their multipliers cost less than
// an operator for b.
const fewFactors = 4

func (r *gfRing) product(a, b grid, inner, cols int) grid {
	count := unwrap(a).Rows()
	if count > fewFactors {
		return productByOperator(r, a, b, inner, cols)
	}
	multipliers, product := r.ext.NewVector(count*r.m), r.ext.NewVector(count/inner*cols)
	r.ext.SetMultipliers(multipliers, unwrap(a))
	for at := range count {
		i, l := at/inner, at%inner
		product.RowRange(i*cols, (i+1)*cols).AddProduct(unwrap(b).RowRange(l*cols, (l+1)*cols), multipliers.EveryNthRow(at, count))
	}
	return r.wrap(product)
}

func (r *gfRing) operator(entries grid, rows, cols int) operator {
	matrix := r.ext.AsMatrix(rows, cols, unwrap(entries)).Operator()
	var spare atomic.Pointer[gf.OperatorScratch] // from one call to the next
	return func(vectors grid) grid {
		columns, scratch := unwrap(vectors), spare.Swap(nil)
		if scratch == nil {
			scratch = r.ext.NewOperatorScratch(rows, cols)
		}
		defer spare.Store(scratch)
		count := columns.Rows() / cols
		products := r.ext.NewVector(count * rows)
		for i := range count {
			matrix.Apply(products.RowRange(i*rows, (i+1)*rows), columns.RowRange(i*cols, (i+1)*cols), scratch)
		}
		return r.wrap(products)
	}
}

func (r *gfRing) reduce(entries grid, rows, cols, limit int) []int {
	return r.ext.AsMatrix(rows, cols, unwrap(entries)).ReduceVarTime(limit)
}
