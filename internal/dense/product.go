package dense

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Mul returns the product ab.
func Mul(a, b Matrix) Matrix {
	product := a.Field().NewMatrix(Whole(a).Rows, Whole(b).Cols)
	AddProduct(product, a, b)
	return product
}

// AddProduct adds ab to c, which shares no scalar with either. A large product
// runs on all cores, and a small one allocates nothing.
func AddProduct(c, a, b Matrix) {
	rows, depth := a.Size()
	addTerm(context.Background(), c, a, b, term{rows: rows, depth: depth, cols: Whole(b).Cols}, allCores)
}

// A corner is the row and column at which a block starts.
type corner struct{ row, col int }

// A term is a product of blocks: one of a, rows by depth, times one of b, depth
// by cols, is added to one of c.
type term struct {
	c, a, b           corner
	rows, depth, cols int
}

// part returns the term that starts at row i, step k and column j of t, and is
// at most of the given size.
func (t term) part(i, k, j, rows, depth, cols int) term {
	return term{
		corner{t.c.row + i, t.c.col + j}, corner{t.a.row + i, t.a.col + k}, corner{t.b.row + k, t.b.col + j},
		min(rows, t.rows-i), min(depth, t.depth-k), min(cols, t.cols-j),
	}
}

// cores says where a product may run.
type cores bool

const oneCore, allCores cores = false, true

// addTerm is the blocked product. Once ctx is done it leaves c in any state.
func addTerm(ctx context.Context, c, a, b Matrix, t term, on cores) {
	sizes, workers := c.Field().tuning(), 1
	if on == allCores {
		workers = sizes.workers(t)
	}
	switch {
	case workers > 1:
		sizes.cut(t, workers).share(ctx, workers, func(t term) { c.addBlock(a, b, t) })
	case t.isEmpty() || ctx.Err() != nil:
	case t.rows > sizes.rows || t.depth > sizes.depth || t.cols > sizes.cols:
		blocks := sizes.cut(t, 1)
		for piece := 0; blocks.addPiece(ctx, piece, func(t term) { c.addBlock(a, b, t) }); {
			piece++
		}
	default:
		c.addBlock(a, b, t)
	}
}

func (t term) isEmpty() bool { return t.rows == 0 || t.depth == 0 || t.cols == 0 }

// workers returns the number of goroutines that a product repays.
func (s *tuning) workers(t term) int {
	if work := float64(t.rows) * float64(t.depth) * float64(t.cols); work >= 2*float64(s.shared) {
		return int(min(work/float64(s.shared), float64(runtime.GOMAXPROCS(0))))
	}
	return 1
}

// A cutting cuts c into pieces, and the term of each piece into blocks.
type cutting struct {
	whole             term
	rows, depth, cols int // of a block
	down, across      int // pieces
}

// cut takes a term that is not empty. The pieces are nearly equal, and either many
// or the same number for each worker, so that none waits long for the last.
func (s *tuning) cut(t term, workers int) cutting {
	down, across := ceilDiv(t.rows, s.rows), ceilDiv(t.cols, s.cols)
	for down*across%workers != 0 && down*across < 8*workers {
		if t.rows/down >= t.cols/across {
			down++
		} else {
			across++
		}
	}
	size := func(length, parts int) int { return roundUp(ceilDiv(length, parts), s.align) }
	rows, cols := size(t.rows, down), size(t.cols, across)
	return cutting{t, rows, size(t.depth, ceilDiv(t.depth, s.depth)), cols, ceilDiv(t.rows, rows), ceilDiv(t.cols, cols)}
}

// addPiece adds the blocks of one piece. It reports false past the last piece, and once ctx is done.
func (c cutting) addPiece(ctx context.Context, piece int, add func(term)) bool {
	for k := 0; k < c.whole.depth; k += c.depth {
		if piece >= c.down*c.across || ctx.Err() != nil {
			return false
		}
		add(c.whole.part(piece%c.down*c.rows, k, piece/c.down*c.cols, c.rows, c.depth, c.cols))
	}
	return true
}

// share adds all the pieces. One goroutine finishes each, so no two write one
// scalar, and the result does not depend on their number.
func (c cutting) share(ctx context.Context, workers int, add func(term)) {
	var taken atomic.Int64
	work := func() {
		for more := true; more; {
			more = c.addPiece(ctx, int(taken.Add(1))-1, add)
		}
	}
	var others sync.WaitGroup
	for range workers - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
}
