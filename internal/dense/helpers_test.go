package dense_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// A trial is a field and a source of matrices over it.
type trial struct {
	dense.Field
	*rand.Rand
	q uint64
}

func newTrial(q uint64, modulus ...field.Scalar) trial {
	f, err := field.NewWithModulus(q, modulus)
	if err != nil {
		panic(err)
	}
	return trial{bridge.Field(f), rand.New(rand.NewPCG(q, 1)), q}
}

// eachField tries every way to store and to multiply, at its least and greatest q.
func eachField(t *testing.T, test func(*testing.T, trial)) {
	t.Run("renamed", func(t *testing.T) { test(t, newTrial(256, 1, 0, 1, 1, 1, 0, 0, 0, 1)) })
	for name, q := range map[string]uint64{
		"2": 2, "4": 4, "16": 16, "32": 32, "64": 64, "128": 128, "256": 256, "2^16": 1 << 16, "2^17": 1 << 17,
		"3": 3, "251": 251, "257": 257, "65521": 65521, "65537": 65537, "2^32-5": 1<<32 - 5,
		"9": 9, "3^6": 729, "251^2": 63001,
	} {
		t.Run(name, func(t *testing.T) { test(t, newTrial(q)) })
	}
}

// A table is a matrix as plain rows.
type table [][]uint64

func tableOf(m dense.Matrix) table {
	rows, cols := m.Size()
	entries := make(table, rows)
	for i := range entries {
		entries[i] = make([]uint64, cols)
		m.Run(entries[i], i, 0)
	}
	return entries
}

func (a table) equal(b table) bool { return slices.EqualFunc(a, b, slices.Equal) }

func (r trial) build(rows, cols int, entry func(i, j int) uint64) dense.Matrix {
	m := r.NewMatrix(rows, cols)
	for i := range rows {
		for j := range cols {
			m.Set(i, j, entry(i, j))
		}
	}
	return m
}

func (r trial) uniform(rows, cols int) dense.Matrix {
	m := r.NewMatrix(rows, cols)
	m.Randomize(r.Rand)
	return m
}

// size favours the sizes, up to about most, at which a tile, a panel or a word ends.
func (r trial) size(most int) int {
	if r.IntN(2) == 0 {
		return r.IntN(most)
	}
	return max(0, r.IntN(most/16+1)*16+r.IntN(3)-1)
}

// edgy returns a matrix that is uniform, of extreme scalars, of low rank, sparse,
// empty at the top, or of repeated rows and columns.
func (r trial) edgy(rows, cols int) dense.Matrix {
	noise, kind := r.uniform(rows, cols), r.IntN(7)
	extremes, sparseness := []uint64{0, 1, r.q / 2, (r.q + 1) / 2, r.q - 1}, 1+r.IntN(2*cols+1)
	if kind == 0 {
		rank := r.IntN(min(rows, cols) + 1)
		return dense.Mul(r.uniform(rows, rank), r.uniform(rank, cols))
	}
	return r.build(rows, cols, func(i, j int) uint64 {
		switch {
		case kind == 1:
			return extremes[r.IntN(len(extremes))]
		case kind == 2 && r.IntN(sparseness) > 0, kind == 3 && i+j < cols-1:
			return 0
		case kind == 4:
			return noise.At(i-i%2, j-j%3)
		}
		return noise.At(i, j)
	})
}

func (r trial) addMultiple(dst, src []uint64, c uint64) {
	for j, x := range src {
		if x != 0 && c != 0 {
			dst[j] = r.Add(dst[j], r.Mul(c, x))
		}
	}
}

// gaussJordan reduces a, one pivot at a time.
func (r trial) gaussJordan(a table, cols int) (pivots []int) {
	for j := range cols {
		rest := a[len(pivots):]
		found := slices.IndexFunc(rest, func(row []uint64) bool { return row[j] != 0 })
		if found < 0 {
			continue
		}
		pivotRow := make([]uint64, cols)
		r.addMultiple(pivotRow, rest[found], r.Inv(rest[found][j]))
		for _, row := range a {
			r.addMultiple(row, pivotRow, r.Neg(row[j]))
		}
		rest[found] = rest[0]
		rest[0], pivots = pivotRow, append(pivots, j)
	}
	return pivots
}

// A fuse is a context that ends once it has been asked some number of times.
type fuse struct {
	context.Context
	left atomic.Int64
}

func (f *fuse) Err() error {
	if f.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}
