package field

import (
	"context"
	"errors"
)

var (
	// ErrNoSolution is the error of Solve for a system that has no solution.
	ErrNoSolution = errors.New("field: the linear system has no solution")
	// ErrSingular is the error of Inverse for a matrix that has no inverse.
	ErrSingular = errors.New("field: the matrix is singular")
)

// Echelon returns the reduced row echelon form of a, which has a's shape, and the
// column of the pivot of each row that is not zero.
func (a Matrix) Echelon() (reduced Matrix, pivots []int) { return a.Reduce(a.Cols()) }

// Reduce is [Matrix.Echelon] with pivots in the first cols columns only. The
// other columns undergo the same row operations.
func (a Matrix) Reduce(cols int) (reduced Matrix, pivots []int) {
	mustRange("columns", 0, cols, a.Cols())
	g := a.grid.clone()
	return Matrix{field: a.field, grid: g}, g.reduce(cols)
}

// Rank returns the dimension of the span of a's rows, and so of its columns.
func (a Matrix) Rank() int {
	rows, cols := a.made().Size()
	if head := headRows(rows, cols); head < rows && a.grid.rank(head) == cols {
		return cols
	}
	return a.grid.rank(rows)
}

// headRows returns the number of rows to try first. In a tall matrix, a few more
// rows than columns nearly always hold all the pivots.
func headRows(rows, cols int) int {
	if head := cols + 16; 2*head <= rows {
		return head
	}
	return rows
}

// Kernel returns a matrix whose rows are a basis of the x with ax = 0. For the x
// with xa = 0, take the kernel of the transpose.
func (a Matrix) Kernel() Matrix { return kernel(a, a.field) }

// Solve returns an x with ax = b, or [ErrNoSolution]. If there are many, it sets
// the unknowns without a pivot to zero; [Matrix.Kernel] leads to the rest.
func (a Matrix) Solve(b Matrix) (Matrix, error) { return solve(a, b, a.field) }

// Inverse returns the inverse of a square matrix, or [ErrSingular].
func (a Matrix) Inverse() (Matrix, error) { return inverse(a, a.field) }

// Echelon returns the reduced row echelon form of a, which has a's shape, and the
// column of the pivot of each row that is not zero.
func (a ExtMatrix) Echelon() (reduced ExtMatrix, pivots []int) { return a.Reduce(a.cols) }

// Reduce is [ExtMatrix.Echelon] with pivots in the first cols columns only. The
// other columns undergo the same row operations.
func (a ExtMatrix) Reduce(cols int) (reduced ExtMatrix, pivots []int) {
	return a.reduce(context.Background(), cols)
}

func (a ExtMatrix) reduce(ctx context.Context, cols int) (reduced ExtMatrix, pivots []int) {
	mustRange("columns", 0, cols, a.Cols())
	if a.rows == 0 || cols == 0 {
		return a, nil
	}
	k := a.Extension()
	g := a.entries.grid.clone()
	return Vector{ext: k, grid: g}.Reshape(a.rows, a.cols), k.large().Reduce(ctx, g.Matrix, a.rows, a.cols, cols)
}

// Rank returns the dimension over GF(q^m) of the span of a's rows. It is not the
// rank weight, which counts dimensions over GF(q).
func (a ExtMatrix) Rank() int {
	_, pivots := a.Echelon()
	return len(pivots)
}

// Kernel returns a matrix whose rows are a basis of the x with ax = 0. So the
// kernel of a code's parity-check matrix is a generator matrix, and the reverse.
func (a ExtMatrix) Kernel() ExtMatrix { return kernel(a, a.Extension()) }

// Solve returns an x with ax = b, or [ErrNoSolution]. If there are many, it sets
// the unknowns without a pivot to zero; [ExtMatrix.Kernel] leads to the rest.
func (a ExtMatrix) Solve(b ExtMatrix) (ExtMatrix, error) { return solve(a, b, a.Extension()) }

// Inverse returns the inverse of a square matrix, or [ErrSingular].
func (a ExtMatrix) Inverse() (ExtMatrix, error) { return inverse(a, a.Extension()) }

// linear is what the algorithms below need of either kind of matrix.
type linear[M any] interface {
	shaped
	IsZero() bool
	Equal(b M) bool
	Mul(b M) M
	Neg() M
	Transpose() M
	Slice(top, bottom, left, right int) M
	Reduce(cols int) (M, []int)
	// paste and setOne change a matrix that is still being built.
	paste(i, j int, src M, from block)
	setOne(i, j int)
	// reduceBeside returns the first rows of (a | b), with pivots in a's columns only.
	reduceBeside(b M, rows int) (M, []int)
}

func (a Matrix) paste(i, j int, src Matrix, from block) { a.grid.paste(i, j, src.grid, from) }

func (a Matrix) setOne(i, j int)    { a.grid.set(i, j, 1) }
func (a ExtMatrix) setOne(i, j int) { a.entries.grid.set(i*a.cols+j, 0, 1) }

func (a Matrix) reduceBeside(b Matrix, rows int) (Matrix, []int) {
	a.field.mustBe(b.field)
	both := a.field.ZeroMatrix(rows, a.Cols()+b.Cols())
	both.grid.paste(0, 0, a.grid, block{0, 0, rows, a.Cols()})
	both.grid.paste(0, a.Cols(), b.grid, block{0, 0, rows, b.Cols()})
	return both, both.grid.reduce(a.Cols())
}

func (a ExtMatrix) reduceBeside(b ExtMatrix, rows int) (ExtMatrix, []int) {
	return a.Slice(0, rows, 0, a.cols).Beside(b.Slice(0, rows, 0, b.cols)).Reduce(a.cols)
}

// maker is either kind of field.
type maker[M any] interface {
	ZeroMatrix(rows, cols int) M
	Identity(n int) M
}

// A run is a stretch of columns that all have a pivot, or are all free. It starts
// at column col, which is number index among those of its kind.
type run struct{ col, index, length int }

// runs splits the columns into runs, of which there are usually two or three.
func runs(pivots []int, cols int) (bound, free []run) {
	for i, col := 0, 0; col < cols; {
		start := col
		for ; i < len(pivots) && pivots[i] == col; i++ {
			col++
		}
		if col > start {
			bound = append(bound, run{start, i - (col - start), col - start})
			continue
		}
		if col = cols; i < len(pivots) {
			col = pivots[i]
		}
		free = append(free, run{start, start - i, col - start})
	}
	return bound, free
}

// kernel sets each free unknown to 1 in turn, and reads off the others.
func kernel[M linear[M]](a M, field maker[M]) M {
	reduced, pivots := a.Reduce(a.Cols())
	values := reduced.Slice(0, len(pivots), 0, a.Cols()).Transpose().Neg()
	basis := field.ZeroMatrix(a.Cols()-len(pivots), a.Cols())
	bound, free := runs(pivots, a.Cols())
	for _, f := range free {
		for _, b := range bound {
			basis.paste(f.index, b.col, values, block{f.col, b.index, f.length, b.length})
		}
		for i := range f.length {
			basis.setOne(f.index+i, f.col+i)
		}
	}
	return basis
}

func solve[M linear[M]](a, b M, field maker[M]) (M, error) {
	mustFit(a.Rows() == b.Rows(), "Solve", a, b)
	n := a.Cols()
	var none M
	if head := headRows(a.Rows(), n); head < a.Rows() {
		if reduced, pivots := a.reduceBeside(b, head); len(pivots) == n {
			if x := reduced.Slice(0, n, n, reduced.Cols()); a.Mul(x).Equal(b) {
				return x, nil
			}
			return none, ErrNoSolution
		}
	}
	reduced, pivots := a.reduceBeside(b, a.Rows())
	if len(pivots) < a.Rows() && !reduced.Slice(len(pivots), a.Rows(), n, reduced.Cols()).IsZero() {
		return none, ErrNoSolution
	}
	x := field.ZeroMatrix(n, b.Cols())
	bound, _ := runs(pivots, n)
	for _, r := range bound {
		x.paste(r.col, 0, reduced, block{r.index, n, r.length, b.Cols()})
	}
	return x, nil
}

func inverse[M linear[M]](a M, field maker[M]) (M, error) {
	if a.Rows() != a.Cols() {
		bug("Inverse needs a square matrix, not one of %d by %d", a.Rows(), a.Cols())
	}
	x, err := solve(a, field.Identity(a.Rows()), field)
	if err != nil {
		return x, ErrSingular
	}
	return x, nil
}
