package dense

import "context"

// Crossings lead between this package and package field, whose types *Field,
// Matrix and ExtMatrix are F, M and X.
type Crossings[F, M, X any] struct {
	Field  func(F) Field
	Open   func(M) Matrix
	Seal   func(F, Matrix) M
	Reduce func(ctx context.Context, a X, cols int) (X, []int)
}

// Bridge holds the [Crossings], which package field sets and package bridge reads.
// It has no precise type since field imports this package.
var Bridge any
