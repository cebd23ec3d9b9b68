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

// A gfGrid holds whole rows, never a view of some columns.
type gfGrid struct {
	layout *gfLayout
	matrix gf.Matrix
}

func (l *gfLayout) wrap(matrix *gf.Matrix) grid { return &gfGrid{l, *matrix} }
func unwrap(g grid) *gf.Matrix                  { return &g.(*gfGrid).matrix }

func (g *gfGrid) size() (rows, cols int)       { return g.matrix.Rows(), g.matrix.Cols() }
func (g *gfGrid) at(i, j int) Scalar           { return g.layout.out(g.matrix.At(i, j)) }
func (g *gfGrid) isZero() bool                 { return g.matrix.IsZero() }
func (g *gfGrid) equal(b grid) bool            { return g.matrix.Equal(unwrap(b)) }
func (g *gfGrid) set(i, j int, x Scalar)       { g.matrix.Set(i, j, g.layout.in(x)) }
func (g *gfGrid) randomize(source rand.Source) { g.matrix.Randomize(source) }
func (g *gfGrid) add(b grid)                   { g.matrix.Add(unwrap(b)) }
func (g *gfGrid) negate()                      {}
func (g *gfGrid) rank() int                    { return len(g.matrix.EchelonVarTime(g.matrix.Cols(), false)) }
func (g *gfGrid) reduce(limit int) []int       { return g.matrix.EchelonVarTime(limit, true) }

func (g *gfGrid) rowRange(from, to int) grid { return g.layout.wrap(g.matrix.RowRange(from, to)) }

func (g *gfGrid) mul(b grid) grid {
	product := g.layout.newGrid(g.matrix.Rows(), unwrap(b).Cols())
	unwrap(product).AddProduct(&g.matrix, unwrap(b))
	return product
}

func (g *gfGrid) transpose() grid {
	transpose := g.layout.newGrid(g.matrix.Cols(), g.matrix.Rows())
	unwrap(transpose).SetTranspose(&g.matrix)
	return transpose
}

func (g *gfGrid) paste(i, j int, src grid, from block) {
	part := unwrap(src).RowRange(from.row, from.row+from.rows).ColRange(from.col, from.col+from.cols)
	g.matrix.RowRange(i, i+from.rows).ColRange(j, j+from.cols).Copy(part)
}

// pickRows copies each run of evenly spaced rows at once. The lists that transpose
// or slice a matrix of elements are made of such runs.
func (g *gfGrid) pickRows(list []int) grid {
	picked := g.layout.field.NewMatrix(len(list), g.matrix.Cols())
	for from, to := 0, 1; from < len(list); from, to = to, to+1 {
		step := 1
		if to < len(list) && list[to] > list[from] {
			step = list[to] - list[from]
		}
		for to < len(list) && list[to] == list[to-1]+step {
			to++
		}
		picked.RowRange(from, to).Copy(g.matrix.EveryNthRow(list[from], step).RowRange(0, to-from))
	}
	return g.layout.wrap(picked)
}

// reshape takes fewer copies if it only joins rows, or only splits them.
func (g *gfGrid) reshape(rows, cols int) grid {
	old, reshaped := &g.matrix, g.layout.field.NewMatrix(rows, cols)
	switch width := old.Cols(); {
	case cols%width == 0:
		for i := range cols / width {
			reshaped.ColRange(i*width, (i+1)*width).Copy(old.EveryNthRow(i, cols/width))
		}
	case width%cols == 0:
		for i := range width / cols {
			reshaped.EveryNthRow(i, width/cols).Copy(old.ColRange(i*cols, (i+1)*cols))
		}
	default:
		return pasteRuns(g.layout.wrap(reshaped), g)
	}
	return g.layout.wrap(reshaped)
}
