package field

import "errors"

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
	g := a.field.clone(a.grid)
	return Matrix{a.field, g}, g.reduce(cols)
}

// Rank returns the dimension of the span of a's rows, and so of its columns.
func (a Matrix) Rank() int {
	rows, cols := a.grid.size()
	if head := headRows(rows, cols); head < rows && a.field.cut(a.grid, block{0, 0, head, cols}).rank() == cols {
		return cols
	}
	return a.field.clone(a.grid).rank()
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
	mustRange("columns", 0, cols, a.cols)
	if a.rows == 0 || cols == 0 {
		return a, nil
	}
	k := a.Extension()
	g := k.base.clone(a.entries.grid)
	return Vector{k, g}.Reshape(a.rows, a.cols), k.ring.reduce(g, a.rows, a.cols, cols)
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
	PickRows(list ...int) M
	PickCols(list ...int) M
	Stack(others ...M) M
	Reduce(cols int) (M, []int)
	// reduceBeside returns the first rows of (a | b), with pivots in a's columns only.
	reduceBeside(b M, rows int) (M, []int)
}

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

// unknowns returns the columns without a pivot. If values are listed for the
// pivots' unknowns and then for those, unknown j has the value at place[j].
func unknowns(pivots []int, cols int) (free, place []int) {
	free, place = make([]int, 0, cols-len(pivots)), make([]int, cols)
	for j := range cols {
		if i := j - len(free); i < len(pivots) && pivots[i] == j {
			place[j] = i
		} else {
			place[j] = len(pivots) + len(free)
			free = append(free, j)
		}
	}
	return free, place
}

// kernel sets each free unknown to 1 in turn, and reads off the others.
func kernel[M linear[M]](a M, field maker[M]) M {
	reduced, pivots := a.Reduce(a.Cols())
	free, place := unknowns(pivots, a.Cols())
	bound := reduced.Slice(0, len(pivots), 0, a.Cols()).PickCols(free...).Neg()
	return bound.Stack(field.Identity(len(free))).PickRows(place...).Transpose()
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
	if !reduced.Slice(len(pivots), a.Rows(), n, reduced.Cols()).IsZero() {
		return none, ErrNoSolution
	}
	x := reduced.Slice(0, len(pivots), n, reduced.Cols())
	if len(pivots) == n {
		return x, nil
	}
	free, place := unknowns(pivots, n)
	return x.Stack(field.ZeroMatrix(len(free), b.Cols())).PickRows(place...), nil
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
