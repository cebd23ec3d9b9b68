package field

import (
	"context"

	"github.com/ranksign/ranksign/internal/dense"
)

// The project's own packages reach beneath the seam through internal/dense/bridge.
func init() {
	dense.Bridge = dense.Crossings[*Field, Matrix, ExtMatrix]{
		Field: func(f *Field) dense.Field { return f.layout.Field },
		Open:  func(a Matrix) dense.Matrix { return a.grid.Matrix },
		Seal: func(f *Field, m dense.Matrix) Matrix {
			mustSize(m.Size())
			return Matrix{field: f, grid: grid{m}}
		},
		Reduce: func(ctx context.Context, a ExtMatrix, cols int) (ExtMatrix, []int) { return a.reduce(ctx, cols) },
	}
}
