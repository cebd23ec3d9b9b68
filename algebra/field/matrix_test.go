package field_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// A matrix is either kind, with entries of type E.
type matrix[M, E any] interface {
	Rows() int
	Cols() int
	At(i, j int) E
	IsZero() bool
	Equal(M) bool
	Add(M) M
	Sub(M) M
	Neg() M
	Scale(E) M
	Mul(M) M
	Transpose() M
	Slice(top, bottom, left, right int) M
	PickRows(...int) M
	PickCols(...int) M
	Stack(...M) M
	Beside(...M) M
	Echelon() (M, []int)
	Reduce(int) (M, []int)
	Rank() int
	Kernel() M
	Solve(M) (M, error)
	Inverse() (M, error)
}

// An algebra is a field, with the arithmetic that its matrices are held to.
type algebra[M matrix[M, E], E any] struct {
	maker interface {
		MatrixFunc(rows, cols int, entry func(i, j int) E) M
		RandomMatrix(rows, cols int, source rand.Source) M
		Identity(n int) M
	}
	zero, one E
	add, mul  func(E, E) E
	source    rand.Source
}

func (g algebra[M, E]) random(rows, cols int) M { return g.maker.RandomMatrix(rows, cols, g.source) }

func (g algebra[M, E]) check(t *testing.T, rows, inner, cols int) {
	t.Helper()
	build, a, b, c := g.maker.MatrixFunc, g.random(rows, inner), g.random(inner, cols), g.random(rows, inner)
	same(t, "ab", a.Mul(b), build(rows, cols, func(i, j int) E {
		sum := g.zero
		for l := range inner {
			sum = g.add(sum, g.mul(a.At(i, l), b.At(l, j)))
		}
		return sum
	}))
	x := g.random(1, 1).At(0, 0)
	same(t, "xa + c", a.Scale(x).Add(c), build(rows, inner, func(i, j int) E { return g.add(g.mul(x, a.At(i, j)), c.At(i, j)) }))
	same(t, "a - c + c", a.Sub(c).Add(c), a)
	equal(t, "a - a is zero", a.Add(a.Neg()).IsZero(), true)
	same(t, "the transpose", a.Transpose(), build(inner, rows, func(i, j int) E { return a.At(j, i) }))
	same(t, "a slice", a.Slice(rows/3, rows, inner/2, inner), build(rows-rows/3, inner-inner/2, func(i, j int) E { return a.At(i+rows/3, j+inner/2) }))
	same(t, "Stack", a.Stack(c, a).Slice(rows, 2*rows, 0, inner), c)
	same(t, "Beside", a.Beside(c, a), a.Transpose().Stack(c.Transpose(), a.Transpose()).Transpose())
	order := rand.New(g.source).Perm(rows)[:rows/2]
	same(t, "PickRows", a.PickRows(order...), build(len(order), inner, func(i, j int) E { return a.At(order[i], j) }))
	same(t, "PickCols", a.Transpose().PickCols(order...), a.PickRows(order...).Transpose())
	g.checkElimination(t, rows, min(rows, inner, cols), cols)
}

// checkElimination hides a known echelon form behind an invertible matrix.
func (g algebra[M, E]) checkElimination(t *testing.T, rows, rank, cols int) {
	t.Helper()
	pivots, noise := rand.New(g.source).Perm(cols)[:rank], g.random(rows, cols)
	slices.Sort(pivots)
	want := g.maker.MatrixFunc(rows, cols, func(i, j int) E {
		switch {
		case i < rank && j == pivots[i]:
			return g.one
		case i >= rank || j < pivots[i] || slices.Contains(pivots, j):
			return g.zero
		}
		return noise.At(i, j)
	})
	mix := g.unitTriangle(rows).Mul(g.unitTriangle(rows).Transpose()).PickRows(rand.New(g.source).Perm(rows)...)
	a := mix.Mul(want)
	got, gotPivots := a.Echelon()
	same(t, "the echelon form", got, want)
	equal(t, "the pivots are right", slices.Equal(gotPivots, pivots), true)
	equal(t, "the rank", a.Rank(), rank)
	recorded, _ := a.Beside(g.maker.Identity(rows)).Reduce(cols)
	same(t, "the row operations", recorded.Slice(0, rows, cols, cols+rows).Mul(a), want)

	kernel := a.Kernel()
	equal(t, "the kernel's size", [2]int{kernel.Rows(), kernel.Rank()}, [2]int{cols - rank, cols - rank})
	equal(t, "the kernel is killed", a.Mul(kernel.Transpose()).IsZero(), true)
	b := a.Mul(g.random(cols, 2))
	same(t, "a solution", a.Mul(must(a.Solve(b))), b)
	same(t, "the inverse", must(mix.Inverse()).Mul(mix), g.maker.Identity(rows))
	if rank < rows {
		_, err := a.Solve(mix.PickCols(rank))
		equal(t, "no solution", errors.Is(err, field.ErrNoSolution), true)
		_, err = a.Mul(g.random(cols, rows)).Inverse()
		equal(t, "no inverse", errors.Is(err, field.ErrSingular), true)
	}
}

func (g algebra[M, E]) unitTriangle(n int) M {
	noise := g.random(n, n)
	return g.maker.Identity(n).Add(g.maker.MatrixFunc(n, n, func(i, j int) E {
		if j < i {
			return noise.At(i, j)
		}
		return g.zero
	}))
}

var smallShapes = [][3]int{{0, 0, 0}, {0, 2, 3}, {3, 0, 2}, {2, 3, 0}, {1, 1, 1}, {2, 2, 3}, {4, 4, 4}, {3, 5, 7}, {7, 3, 5}}

func TestMatrices(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		g := algebra[field.Matrix, field.Scalar]{f, 0, 1, f.Add, f.Mul, source}
		for _, s := range append(smallShapes, [3]int{33, 9, 65}) {
			g.check(t, s[0], s[1], s[2])
		}
		g.checkElimination(t, 70, 67, 130)
	})
}

func TestMatricesOfElements(t *testing.T) {
	eachExtension(t, []int{1, 4, 9}, func(t *testing.T, k *field.Extension, source rand.Source) {
		g := algebra[field.ExtMatrix, field.Element]{k, k.Zero(), k.One(), field.Element.Add, field.Element.Mul, source}
		for _, s := range smallShapes {
			g.check(t, s[0], s[1], s[2])
		}
	})
}

// The greatest scalars make the greatest sums, which a late reduction must hold.
func TestLongSums(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, _ rand.Source) {
		greatest, want := field.Scalar(f.Order()-1), field.Scalar(0)
		for n := 1; n < 100; n++ {
			want = f.Add(want, greatest)
			row := must(f.Matrix(slices.Repeat([]field.Scalar{greatest}, n)))
			ones := f.MatrixFunc(n, 1, func(_, _ int) field.Scalar { return 1 })
			equal(t, "the sum", row.Mul(ones).At(0, 0), want)
			equal(t, "the sum of squares", row.Mul(row.Transpose()).At(0, 0), f.Mul(want, greatest))
		}
	})
}

func TestReshape(t *testing.T) {
	eachField(t, func(t *testing.T, f *field.Field, source rand.Source) {
		a := f.RandomMatrix(12, 70, source)
		for _, cols := range []int{1, 35, 60, 70, 84, 210, 840} {
			want := f.MatrixFunc(840/cols, cols, func(i, j int) field.Scalar { return a.At((i*cols+j)/70, (i*cols+j)%70) })
			same(t, "the new shape", a.Reshape(840/cols, cols), want)
		}
	})
}

func TestVectors(t *testing.T) {
	eachExtension(t, []int{1, 9}, func(t *testing.T, k *field.Extension, source rand.Source) {
		f, x := k.Base(), k.RandomElement(source)
		a, p, v := k.RandomMatrix(3, 5, source), f.RandomMatrix(5, 4, source), k.RandomVector(5, source)
		same(t, "Elements", k.Vector(v.Elements()...), v)
		same(t, "Coefficients", must(k.Element(v.Coefficients().Row(2)...)), v.At(2))
		same(t, "Concat", v.Slice(0, 2).Concat(v.Slice(2, 2), v.Slice(2, 5)), v)
		same(t, "rows", k.Matrix(a.Row(0), a.Row(1), a.Row(2)), a)
		same(t, "a column", a.Col(4), a.Transpose().Row(4))
		same(t, "Entries", a.Entries().At(7), a.At(1, 2))
		same(t, "av", a.MulVector(v), a.Mul(v.Reshape(5, 1)).Entries())
		same(t, "Dot", a.Row(1).Dot(v), a.MulVector(v).At(1))
		same(t, "ap", a.MulScalars(p), a.Mul(k.Embed(p)))
		same(t, "pv", p.Transpose().MulVector(v), k.Embed(p.Transpose()).MulVector(v))
		same(t, "Scale", v.Scale(x).At(3), v.At(3).Mul(x))
		same(t, "Frobenius", a.Frobenius(2).At(2, 1), a.At(2, 1).Pow(f.Order()).Pow(f.Order()))
		equal(t, "RandomFullRank", f.RandomFullRank(4, 4, source).Rank(), 4)
	})
}

// zerosFirst is a source that starts with some zeros.
type zerosFirst struct {
	rand.Source
	count int
}

func (z *zerosFirst) Uint64() uint64 {
	if z.count--; z.count >= 0 {
		return 0
	}
	return z.Source.Uint64()
}

// A first draw of zeros must be thrown away at every margin below 128 bits.
func TestRandomFullRankChecksBelowItsMargin(t *testing.T) {
	for q, margins := range map[uint64][]int{2: {0, 2, 3, 64, 127}, 256: {1, 15}} {
		f := must(field.New(q))
		for _, margin := range margins {
			for _, shape := range [][2]int{{2, 2 + margin}, {2 + margin, 2}} {
				drawn := &zerosFirst{Source: rand.NewPCG(1, 2)}
				f.RandomMatrix(shape[0], shape[1], drawn)
				a := f.RandomFullRank(shape[0], shape[1], &zerosFirst{rand.NewPCG(1, 2), -drawn.count})
				equal(t, fmt.Sprintf("the rank of %v over %v", shape, f), a.Rank(), 2)
			}
		}
	}
}
