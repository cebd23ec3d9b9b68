package dense_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/dense"
)

// checkEchelon holds an elimination to the schoolbook method.
func (r trial) checkEchelon(t *testing.T, e *dense.Eliminator, m dense.Matrix, limit int, form dense.Form) {
	t.Helper()
	rows, cols := m.Size()
	span := tableOf(m)
	want := slices.DeleteFunc(r.gaussJordan(span, cols), func(j int) bool { return j >= limit })
	pivots, err := e.Echelon(t.Context(), m, limit, form)
	if err != nil || !slices.Equal(pivots, want) {
		t.Fatalf("%d by %d: pivots %v and error %v, want %v", rows, cols, pivots, err, want)
	}
	got := tableOf(m)
	for i, row := range got {
		start := slices.IndexFunc(row[:limit], func(x uint64) bool { return x != 0 })
		if i >= len(want) && start >= 0 || i < len(want) && (start != want[i] || row[start] != 1) {
			t.Fatalf("%d by %d: row %d starts at column %d", rows, cols, i, start)
		}
		if form == dense.Reduced && slices.ContainsFunc(want, func(j int) bool { return j != start && row[j] != 0 }) {
			t.Fatalf("%d by %d: row %d is not reduced", rows, cols, i)
		}
	}
	if r.gaussJordan(got, cols); !got.equal(span) {
		t.Fatalf("%d by %d: the span has changed", rows, cols)
	}
}

func TestEchelonMatchesGaussJordan(t *testing.T) {
	var e dense.Eliminator
	eachField(t, func(t *testing.T, r trial) {
		most := 70
		if r.q == 2 {
			most = 200
		}
		dense.Shrink(t, r.Field)
		for i := range 16 {
			rows, cols := r.size(most), r.size(most)
			r.checkEchelon(t, &e, r.edgy(rows, cols), min(cols, r.size(3*most)), i%2 == 0)
		}
	})
}

// A known reduced form, with gaps between its pivots, is hidden behind rows that
// start dependent. This size takes several levels of panels.
func TestLargeEchelonFindsHiddenForm(t *testing.T) {
	for q, n := range map[uint64]int{2: 2200, 16: 530, 256: 530, 251: 270, 65521: 140, 9: 140} {
		r := newTrial(q)
		hidden, rank := r.uniform(n, n+70), n-9
		var want []int
		for col := 0; len(want) < rank; col++ {
			if col%(n/3) < n/3-2 {
				hidden.Clear(dense.Block{Row: len(want), Rows: 1, Cols: col})
				hidden.Clear(dense.Block{Col: col, Rows: n, Cols: 1})
				hidden.Set(len(want), col, 1)
				want = append(want, col)
			}
		}
		hidden.Clear(dense.Block{Row: rank, Rows: n - rank, Cols: n + 70})
		mix := r.uniform(n, n)
		mix.Clear(dense.Block{Rows: n / 2, Cols: n / 4})
		m := dense.Mul(mix, hidden)
		original := dense.Clone(m)
		pivots, _ := new(dense.Eliminator).Echelon(t.Context(), m, n+70, dense.Reduced)
		if !slices.Equal(pivots, want) || !m.Equal(hidden) {
			t.Fatalf("q = %d: another reduced form, of rank %d", q, len(pivots))
		}
		x, row := make([]uint64, n+70), r.NewMatrix(1, n+70)
		dense.KernelVector(x, m, pivots, n+69)
		if row.SetRun(0, 0, x); row.IsZero() || !dense.Mul(original, dense.Transpose(row)).IsZero() {
			t.Errorf("q = %d: not a vector of the kernel", q)
		}
	}
}

func TestEchelonReportsProgressAndStops(t *testing.T) {
	r := newTrial(251)
	var reports []float64
	e := dense.Eliminator{Progress: func(done float64) { reports = append(reports, done) }}
	if _, err := e.Echelon(t.Context(), r.uniform(200, 210), 210, dense.Reduced); err != nil {
		t.Fatal(err)
	}
	if len(reports) < 3 || !slices.IsSorted(reports) || reports[0] <= 0 || reports[len(reports)-1] != 1 {
		t.Errorf("progress %v", reports)
	}
	ctx, stop := context.WithCancel(t.Context())
	calls := 0
	e.Progress = func(float64) { calls++; stop() }
	if _, err := e.Echelon(ctx, r.uniform(200, 210), 210, dense.Reduced); !errors.Is(err, context.Canceled) || calls != 1 {
		t.Errorf("error %v, after %d panels", err, calls)
	}
}

func TestAStaircaseIsReducedAsAnyMatrixIs(t *testing.T) {
	const rows, cols = 300, 280
	// The first stair has no rows, and the second too few for its columns.
	height := func(cols int) int { return []int{0, 20, 200, rows}[(cols-1)/70] }
	m := newTrial(251).uniform(rows, cols)
	for j := range cols {
		m.Clear(dense.Block{Row: height(j + 1), Col: j, Rows: rows - height(j+1), Cols: 1})
	}
	want, e := dense.Clone(m), dense.Eliminator{Height: height}
	pivots, err := e.Echelon(t.Context(), m, cols, dense.Reduced)
	if !slices.Equal(pivots, dense.Echelon(want, cols, dense.Reduced)) || !m.Equal(want) || err != nil {
		t.Errorf("another form, with %d pivots and the error %v", len(pivots), err)
	}
}

// Wherever it is stopped, the half-done work of one level must not trip the level above.
func TestEchelonStopsAnywhere(t *testing.T) {
	r := newTrial(7)
	dense.Shrink(t, r.Field)
	var e dense.Eliminator
	for asked := range int64(150) {
		ctx, m := &fuse{Context: t.Context()}, r.uniform(300, 200)
		ctx.left.Store(asked)
		m.Clear(dense.Block{Rows: 20, Cols: 12})
		if _, err := e.Echelon(ctx, m, 200, dense.Reduced); err == nil || ctx.left.Load() < -100 {
			t.Fatalf("with a fuse of %d: error %v, and %d more steps", asked, err, -ctx.left.Load())
		}
	}
}
