package guess

import (
	"context"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// sift looks for a solution among the words of the reduced system's kernel. Heavier
// words turn up beside the one sought by chance, and elimination may have mixed it
// with them. So it tries every line of a small kernel. Of a large one it tries a
// basis, and then random mixtures.
func (g *Guesser) sift(ctx context.Context, pivots []int, source rand.Source) (solution field.Vector, found bool) {
	g.columns = AppendFree(g.columns[:0], pivots, g.free*g.dim)
	q, mixture := g.f.Order(), g.mixture[:len(g.columns)]
	clear(mixture)
	if Lines(q, len(mixture)) <= FewLines {
		for !found && NextLine(mixture, q) {
			solution, found = g.examine(ctx, pivots)
		}
		return solution, found
	}
	for try := 0; !found && try < len(mixture)+FewLines && ctx.Err() == nil; try++ {
		if clear(mixture); try < len(mixture) {
			mixture[try] = 1
		} else {
			for i := range mixture {
				mixture[i] = uint64(g.f.RandomScalar(source))
			}
		}
		solution, found = g.examine(ctx, pivots)
	}
	return solution, found
}

// examine returns the solution that the mixture stands for, if its word is light.
func (g *Guesser) examine(ctx context.Context, pivots []int) (field.Vector, bool) {
	f, x := g.basis.Field(), g.x[:g.free*g.dim]
	clear(x)
	for at, col := range g.columns {
		if x[col] = g.mixture[at]; x[col] != 0 {
			factor := f.Neg(x[col])
			for i, pivot := range pivots {
				x[pivot] = f.Add(x[pivot], f.Mul(factor, g.system.At(i, col)))
			}
		}
	}
	// The free elements alone are nearly always too heavy.
	if !g.isLight(ctx, g.setUnknowns(g.free, g.dim)) {
		return field.Vector{}, false
	}
	g.scratch.Reset(1, g.checks*g.m)
	dense.AddProduct(g.scratch, g.setUnknowns(1, len(x)), g.images.Matrix)
	g.word.Reset(g.free+g.checks, g.m)
	for i := range g.checks {
		g.word.Paste(g.free+i, 0, g.scratch, dense.Block{Col: i * g.m, Rows: 1, Cols: g.m})
	}
	g.scratch.Reset(g.free, g.m)
	dense.AddProduct(g.scratch, g.setUnknowns(g.free, g.dim), g.basis)
	g.word.Paste(0, 0, g.scratch, dense.Whole(g.scratch))
	if !g.isLight(ctx, g.word) {
		return field.Vector{}, false
	}
	elements := g.code.H.Extension().VectorOf(bridge.Seal(g.f, dense.Clone(g.scratch)))
	return g.code.Solution(g.code.Complete(elements))
}

// setUnknowns returns the values of all unknowns as a matrix of the given shape.
func (g *Guesser) setUnknowns(rows, cols int) dense.Matrix {
	g.unknowns.Reset(rows, cols)
	for i := range rows {
		g.unknowns.SetRun(i, 0, g.x[i*cols:(i+1)*cols])
	}
	return g.unknowns
}

// isLight reports whether a matrix has rank at most r, and spoils it.
func (g *Guesser) isLight(ctx context.Context, m dense.Matrix) bool {
	pivots, err := g.small.Echelon(ctx, m, dense.Whole(m).Cols, dense.Unreduced)
	return err == nil && len(pivots) <= g.r
}
