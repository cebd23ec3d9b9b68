package guess

import (
	"context"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// Dimension returns that of the spaces to guess, for a word of weight r in a code
// over GF(q^m) of length n: the greatest that leaves no more unknowns than equations,
// but at least r.
func Dimension(m, n, checks, r int) int { return max(m*checks/n, r) }

// A Guesser looks for a solution of weight at most r among the words whose elements
// all lie in a space V. It works in place, for one goroutine, and allocates only
// when it has found a light word.
//
// A word is settled by its elements in the free columns, so their coordinates on a
// basis of V are the only unknowns. The equations say that the other elements, the
// bound ones, lie in V too: each is taken to zero by the m - dim V linear forms that
// vanish on V.
type Guesser struct {
	code           Code
	f              *field.Field
	m, dim, r      int
	checks, free   int
	boundFromFree  field.ExtMatrix // row j has the bound elements of the word that is 1 in free column j
	expanded       []dense.Matrix  // the results of expand, if they are few enough to keep
	basis, forms   dense.Matrix    // of V
	images         split           // a row for each unknown: the coefficients of the bound elements
	transposed     split           // of images, split by bound element
	system         split           // a row for each equation, split by bound element
	unknowns, word dense.Matrix
	scratch        dense.Matrix

	// Each elimination overwrites the pivots of the last, and the system's are needed longest.
	small, large dense.Eliminator
	columns      []int    // of the system, without a pivot
	mixture, x   []uint64 // the values of those unknowns, and of all
}

// A split is a matrix, with views of its rows in equal parts.
type split struct {
	dense.Matrix
	parts []dense.Matrix
}

func newSplit(f dense.Field, parts, rows, cols int) split {
	s := split{f.NewMatrix(parts*rows, cols), make([]dense.Matrix, parts)}
	for i := range s.parts {
		s.parts[i] = s.RowRange(i*rows, (i+1)*rows)
	}
	return s
}

// maxExpanded is the most scalars that a guesser keeps of its code's matrix.
const maxExpanded = 1 << 26

// NewGuesser returns a guesser of spaces of dimension dim, which is from r to m.
func NewGuesser(code Code, dim, r int) *Guesser {
	ext, checks, free := code.H.Extension(), code.H.Rows(), code.H.Cols()-code.H.Rows()
	f, m := bridge.Field(ext.Base()), ext.Degree()
	g := &Guesser{
		code: code, f: ext.Base(), m: m, dim: dim, r: r, checks: checks, free: free,
		boundFromFree: code.H.PickCols(code.Free()...).Transpose().Neg(),
		basis:         f.NewMatrix(dim, m),
		forms:         f.NewMatrix(m-dim, m),
		images:        newSplit(f, free, dim, checks*m),
		transposed:    newSplit(f, checks, m, free*dim),
		system:        newSplit(f, checks, m-dim, free*dim),
		unknowns:      f.NewMatrix(0, 0),
		word:          f.NewMatrix(0, 0),
		scratch:       f.NewMatrix(0, 0),
		x:             make([]uint64, max(free*dim, m)),
		mixture:       make([]uint64, free*dim),
		columns:       make([]int, 0, max(free*dim, m)),
	}
	if float64(checks*m)*float64(free*m) <= maxExpanded {
		for j := range free {
			g.expanded = append(g.expanded, g.expand(j))
		}
	}
	return g
}

// Bytes returns about the memory of a guesser for a code over GF(q^m) of that shape.
func Bytes(ext *field.Extension, checks, free, dim int) float64 {
	m := ext.Degree()
	rows := float64(3*free*dim) + min(float64(free*m), maxExpanded/float64(checks*m+1))
	return rows * float64(bridge.Field(ext.Base()).RowBytes(checks*m))
}

// expand returns the matrix that takes the coefficients of free element j to its
// share of those of the bound elements.
func (g *Guesser) expand(j int) dense.Matrix {
	if j < len(g.expanded) {
		return g.expanded[j]
	}
	expanded := g.basis.Field().NewMatrix(g.m, g.checks*g.m)
	for i := range g.checks {
		multiplier := bridge.Open(g.boundFromFree.At(j, i).Multiplier())
		expanded.Paste(0, i*g.m, multiplier, dense.Whole(multiplier))
	}
	return expanded
}

// Guess tries a uniform space. Once the context is done it finds nothing.
func (g *Guesser) Guess(ctx context.Context, source rand.Source) (solution field.Vector, found bool) {
	for ctx.Err() == nil {
		zero(g.basis)
		g.basis.Randomize(source)
		if g.findForms(ctx) {
			return g.solve(ctx, source)
		}
	}
	return field.Vector{}, false
}

// Within tries the span of a basis, whose length is the guesser's dimension. If that
// is r, it misses no solution there.
func (g *Guesser) Within(ctx context.Context, basis field.Vector, source rand.Source) (solution field.Vector, found bool) {
	zero(g.basis)
	g.basis.Paste(0, 0, bridge.Open(basis.Coefficients()), dense.Whole(g.basis))
	if !g.findForms(ctx) {
		return field.Vector{}, false
	}
	return g.solve(ctx, source)
}

func zero(m dense.Matrix) { m.Clear(dense.Whole(m)) }

// findForms sets the forms, and reports whether the basis is independent.
func (g *Guesser) findForms(ctx context.Context) bool {
	pivots, err := g.small.Echelon(ctx, g.basis, g.m, dense.Reduced)
	if err != nil || len(pivots) < g.dim {
		return false
	}
	g.columns = AppendFree(g.columns[:0], pivots, g.m)
	for i, col := range g.columns {
		dense.KernelVector(g.x[:g.m], g.basis, pivots, col)
		g.forms.SetRun(i, 0, g.x[:g.m])
	}
	return true
}

func (g *Guesser) solve(ctx context.Context, source rand.Source) (field.Vector, bool) {
	zero(g.images.Matrix)
	for j, part := range g.images.parts {
		if ctx.Err() != nil {
			return field.Vector{}, false
		}
		dense.AddProduct(part, g.basis, g.expand(j))
	}
	g.transposed.SetTranspose(g.images.Matrix)
	zero(g.system.Matrix)
	for i, part := range g.system.parts {
		dense.AddProduct(part, g.forms, g.transposed.parts[i])
	}
	pivots, err := g.large.Echelon(ctx, g.system.Matrix, g.free*g.dim, dense.Reduced)
	if err != nil {
		return field.Vector{}, false
	}
	return g.sift(ctx, pivots, source)
}
