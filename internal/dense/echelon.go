package dense

import (
	"context"
	"slices"
	"sync"
)

// A Form is a kind of row echelon form. In both, every pivot is one.
type Form bool

// The two forms. If the columns without a pivot are few and come last, as in a
// system with a small kernel, the reduced form costs hardly more than the other.
const (
	Unreduced Form = false // zeros below the pivots
	Reduced   Form = true  // and above them
)

// An Eliminator brings matrices to echelon form in place. It keeps its scratch,
// a few panels of at most about 1024 rows or columns, so that a loop over small
// matrices allocates nothing. The zero value is ready, for one goroutine at a time.
type Eliminator struct {
	// Progress, if it is set, is told after each panel what share of the work is done.
	Progress func(done float64)
	// Height, if it is set, saves work on a matrix with a staircase of zeros at its
	// lower left. It says how many rows hold all that is not zero in the first columns,
	// and never falls.
	Height func(cols int) int

	field  Field // of the scratch
	top    level[Matrix]
	copied Matrix // for [Rank]
}

// Echelon brings the first limit columns of m to the given form, by operations
// on whole rows. It returns the column of each row's pivot, in a slice that the
// next call overwrites. A large elimination runs on all cores.
//
// The error is that of ctx, and then m is left in any state.
func (e *Eliminator) Echelon(ctx context.Context, m Matrix, limit int, form Form) ([]int, error) {
	e.use(m.Field())
	e.top.progress, e.top.height = e.Progress, e.Height
	pivots := e.top.run(ctx, m, limit, form, e.field.tuning().widest)
	return pivots, ctx.Err()
}

func (e *Eliminator) use(f Field) {
	if f != e.field {
		e.field, e.top, e.copied = f, level[Matrix]{algebra: scalars{f}}, f.NewMatrix(0, 0)
	}
}

var eliminators = sync.Pool{New: func() any { return new(Eliminator) }}

// Echelon is [Eliminator.Echelon] for a caller that keeps no scratch and never
// stops. The pivots are its own.
func Echelon(m Matrix, limit int, form Form) []int {
	if m.Field().tuning().isDirect(m.Size()) {
		return m.eliminate(nil, limit, form)
	}
	e := eliminators.Get().(*Eliminator)
	defer eliminators.Put(e)
	pivots, _ := e.Echelon(context.Background(), m, limit, form) // That context never ends.
	return slices.Clone(pivots)
}

// Rank returns the rank of the first rows of m, and leaves m as it is.
func Rank(m Matrix, rows int) int {
	e, cols := eliminators.Get().(*Eliminator), Whole(m).Cols
	defer eliminators.Put(e)
	e.use(m.Field())
	e.copied.Reset(rows, cols)
	e.copied.Paste(0, 0, m, Block{Rows: rows, Cols: cols})
	pivots, _ := e.Echelon(context.Background(), e.copied, cols, Unreduced)
	return len(pivots)
}

// KernelVector sets x to the solution of mx = 0 that has a one in the given
// column without a pivot, and zeros in the others. m is in [Reduced] form.
func KernelVector(x []uint64, m Matrix, pivots []int, free int) {
	clear(x)
	x[free] = 1
	for i, col := range pivots {
		x[col] = m.Field().Neg(m.At(i, free))
	}
}
