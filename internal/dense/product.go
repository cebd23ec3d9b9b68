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
	case workers > 1 || t.rows > sizes.rows || t.depth > sizes.depth || t.cols > sizes.cols:
		sizes.eachBlock(ctx, t, workers, func(t term) { c.addBlock(a, b, t) })
	case !t.isEmpty() && ctx.Err() == nil:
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

// eachBlock cuts a term into blocks, and adds them until ctx is done. All those for
// one piece of c go to one goroutine, so no scalar is shared between two.
func (s *tuning) eachBlock(ctx context.Context, t term, workers int, add func(term)) {
	if t.isEmpty() {
		return
	}
	rows, cols := s.piece(t, workers)
	depth := roundUp(ceilDiv(t.depth, ceilDiv(t.depth, s.depth)), s.align)
	down, across := ceilDiv(t.rows, rows), ceilDiv(t.cols, cols)
	var taken atomic.Int64
	work := func() {
		for piece := int(taken.Add(1)) - 1; piece < down*across; piece = int(taken.Add(1)) - 1 {
			for k := 0; k < t.depth; k += depth {
				if ctx.Err() != nil {
					return
				}
				add(t.part(piece%down*rows, k, piece/down*cols, rows, depth, cols))
			}
		}
	}
	var others sync.WaitGroup
	for range workers - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
}

// piece returns the size of the pieces of c. They are nearly equal, and either
// many or the same number for each worker, so that none waits long for the last.
func (s *tuning) piece(t term, workers int) (rows, cols int) {
	down, across := ceilDiv(t.rows, s.rows), ceilDiv(t.cols, s.cols)
	for down*across%workers != 0 && down*across < 8*workers {
		if t.rows/down >= t.cols/across {
			down++
		} else {
			across++
		}
	}
	return roundUp(ceilDiv(t.rows, down), s.align), roundUp(ceilDiv(t.cols, across), s.align)
}
