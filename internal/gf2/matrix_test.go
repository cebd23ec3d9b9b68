package gf2

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/kernel"
)

// onEveryTier runs a test or benchmark with the same seed on each tier.
func onEveryTier[T interface{ Run(string, func(T)) bool }](t T, run func(T, *rand.Rand)) {
	defer func(best kernel.Tier) { tier = best }(tier)
	for _, tier = range kernel.Tiers() {
		t.Run(tier.String(), func(t T) { run(t, rand.New(rand.NewPCG(1, 2))) })
	}
}

// edgeSize favours the sizes at which a group, a strip, a table or a buffer ends.
func edgeSize(random *rand.Rand) int {
	edges := []int{0, 1, 8, 64, 64, 72, 128, 160, 240, 256}
	if random.IntN(3) == 0 {
		return random.IntN(140)
	}
	return max(0, edges[random.IntN(len(edges))]+random.IntN(3)-1)
}

// edgeWord favours words that are empty, full or sparse.
func edgeWord(random *rand.Rand) uint64 {
	bit := uint64(1) << random.IntN(64)
	return []uint64{0, ^uint64(0), 1, 1 << 63, bit, bit - 1, random.Uint64(), random.Uint64()}[random.IntN(8)]
}

func uniform(rows, cols int, random *rand.Rand) *Matrix {
	m := NewMatrix(rows, cols)
	m.Randomize(random)
	return m
}

func product(a, b *Matrix) *Matrix {
	c := NewMatrix(a.Rows(), b.Cols())
	c.AddProduct(a, b)
	return c
}

func transposed(m *Matrix) *Matrix {
	t := NewMatrix(m.Cols(), m.Rows())
	t.SetTranspose(m)
	return t
}

func clone(m *Matrix) *Matrix {
	c := NewMatrix(m.Rows(), m.Cols())
	c.Add(m)
	return c
}

// edgeMatrix returns a window inside a larger matrix: uniform, of edge words,
// of low rank, or with empty and repeated rows and columns.
func edgeMatrix(random *rand.Rand, rows, cols int) *Matrix {
	m := uniform(rows+2, cols, random)
	switch random.IntN(4) {
	case 0:
		for i := range m.rows {
			m.SetRow(i, edgeWords(random, cols))
		}
	case 1:
		rank := random.IntN(min(rows, cols) + 1)
		m = product(uniform(m.rows, rank, random), uniform(rank, cols, random))
	case 2:
		for s := range m.strips() {
			strip, mask := m.strip(s), edgeWord(random)
			for i := range strip {
				strip[i] = strip[i-i%3] & mask
			}
		}
	}
	return m.RowRange(1, rows+1)
}

func edgeWords(random *rand.Rand, bits int) []uint64 {
	words := make([]uint64, Words(bits))
	for i := range words {
		words[i] = edgeWord(random) & lowBits(bits-64*i)
	}
	return words
}

func fromEntries(rows, cols int, entry func(i, j int) uint64) *Matrix {
	m := NewMatrix(rows, cols)
	for i := range rows {
		for j := range cols {
			m.Set(i, j, entry(i, j))
		}
	}
	return m
}

func rowsOf(m *Matrix) [][]uint64 {
	rows := make([][]uint64, m.Rows())
	for i := range rows {
		rows[i] = make([]uint64, Words(m.Cols()))
		m.Row(rows[i], i)
	}
	return rows
}

func bit(words []uint64, i int) uint64 { return words[i/64] >> (i % 64) & 1 }

func addTo(dst, src []uint64) {
	for i, word := range src {
		dst[i] ^= word
	}
}

func checkRows(t *testing.T, what string, got *Matrix, want [][]uint64) {
	t.Helper()
	if !slices.EqualFunc(rowsOf(got), want, slices.Equal) {
		t.Fatalf("%s of %d by %d is wrong", what, got.Rows(), got.Cols())
	}
}

func TestProductIsSumOfRows(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for trial := range 150 {
			rows, inner := edgeSize(random), edgeSize(random)
			if trial < 4 {
				rows, inner = 2051, 515
			}
			a := edgeMatrix(random, rows, inner)
			b := edgeMatrix(random, a.Cols(), edgeSize(random))
			want := rowsOf(NewMatrix(rows, b.Cols()))
			for k, row := range rowsOf(b) {
				for i := range want {
					if a.At(i, k) == 1 {
						addTo(want[i], row)
					}
				}
			}
			checkRows(t, "a product", product(a, b), want)
		}
	})
}

// gaussJordan reduces rows one pivot at a time.
func gaussJordan(rows [][]uint64, cols int) (pivots []int) {
	for j := range cols {
		rest := rows[len(pivots):]
		i := slices.IndexFunc(rest, func(row []uint64) bool { return bit(row, j) == 1 })
		if i < 0 {
			continue
		}
		rest[0], rest[i] = rest[i], rest[0]
		for i, row := range rows {
			if i != len(pivots) && bit(row, j) == 1 {
				addTo(row, rest[0])
			}
		}
		pivots = append(pivots, j)
	}
	return pivots
}

func TestEchelonMatchesGaussJordan(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for trial := range 400 {
			m, reduced := edgeMatrix(random, edgeSize(random), edgeSize(random)), trial%2 == 0
			limit, span := min(m.Cols(), 2*edgeSize(random)), rowsOf(m)
			pivots := slices.DeleteFunc(gaussJordan(span, m.Cols()), func(j int) bool { return j >= limit })
			if got := m.Echelon(nil, limit, reduced); !slices.Equal(got, pivots) {
				t.Fatalf("pivots %v, want %v", got, pivots)
			}
			for i := range m.Rows() {
				start := limit
				if i < len(pivots) {
					start = pivots[i]
				}
				for j := range min(start+1, limit) {
					if (m.At(i, j) == 1) != (j == start) {
						t.Fatalf("row %d does not start at column %d", i, start)
					}
				}
				if reduced && i < len(pivots) && slices.ContainsFunc(pivots[i+1:], func(j int) bool { return m.At(i, j) == 1 }) {
					t.Fatalf("row %d is not reduced", i)
				}
			}
			got := rowsOf(m)
			if gaussJordan(got, m.Cols()); !slices.EqualFunc(got, span, slices.Equal) {
				t.Fatalf("the span of %d by %d has changed", m.Rows(), m.Cols())
			}
		}
	})
}

func TestEchelonStaysInsideItsWindow(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for rows := range 20 {
			whole := uniform(rows+2, 200, random)
			before := rowsOf(whole)
			whole.RowRange(1, rows+1).Echelon(nil, 200, true)
			checkRows(t, "the row above", whole.RowRange(0, 1), before[:1])
			checkRows(t, "the row below", whole.RowRange(rows+1, rows+2), before[rows+1:])
		}
	})
}

func TestMovesKeepEveryEntry(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for range 40 {
			rows, cols := edgeSize(random), edgeSize(random)
			a, b := edgeMatrix(random, rows, cols), edgeMatrix(random, rows, cols)
			check := func(what string, got *Matrix, rows, cols int, entry func(i, j int) uint64) {
				if !got.Equal(fromEntries(rows, cols, entry)) {
					t.Fatalf("%s of %d by %d is wrong", what, rows, cols)
				}
			}
			check("Transpose", transposed(a), cols, rows, func(i, j int) uint64 { return a.At(j, i) })
			list := random.Perm(rows)[rows/3:]
			check("PickRows", a.PickRows(list), len(list), cols, func(i, j int) uint64 { return a.At(list[i], j) })
			sum, count := fromEntries(rows, cols, a.At), random.IntN(cols+1)
			to, from := random.IntN(cols-count+1), random.IntN(cols-count+1)
			sum.AddColumns(to, b, from, count)
			check("AddColumns", sum, rows, cols, func(i, j int) uint64 {
				if to <= j && j < to+count {
					return a.At(i, j) ^ b.At(i, j-to+from)
				}
				return a.At(i, j)
			})
		}
	})
}

func TestComparisonsSeeEveryBit(t *testing.T) {
	zero, m := NewMatrix(3, 130), NewMatrix(3, 130)
	for k := range 3 * 130 {
		if m.Set(k%3, k/3, 1); m.IsZero() || m.Equal(zero) {
			t.Fatalf("bit (%d, %d) is overlooked", k%3, k/3)
		}
		if m.Set(k%3, k/3, 0); !m.IsZero() || !m.Equal(zero) {
			t.Fatalf("bit (%d, %d) is not cleared", k%3, k/3)
		}
	}
	if zero.Equal(NewMatrix(3, 131)) {
		t.Error("matrices of different widths are equal")
	}
}

func TestCallersBugsPanic(t *testing.T) {
	m, other := NewMatrix(2, 3), NewMatrix(4, 5)
	for name, bug := range map[string]func(){
		"NewMatrix":    func() { NewMatrix(1, -1) },
		"At row":       func() { other.RowRange(0, 1).At(1, 0) },
		"At column":    func() { m.At(0, 3) },
		"Add":          func() { m.Add(other) },
		"Mul":          func() { product(m, other) },
		"Echelon":      func() { m.Echelon(nil, 4, true) },
		"RowRange":     func() { m.RowRange(1, 3) },
		"AddColumns":   func() { m.AddColumns(1, m, 0, 3) },
		"NewField":     func() { NewField([]uint64{1}) },
		"AddScaled":    func() { NewField([]uint64{7}).AddScaled(m, m, []uint64{1}) },
		"Field.Mul":    func() { NewField([]uint64{7}).Mul(nil, nil, nil) },
		"large degree": func() { NewField([]uint64{maxWords: 2}) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			bug()
		})
	}
}

func BenchmarkMatrix(b *testing.B) {
	onEveryTier(b, func(b *testing.B, random *rand.Rand) {
		for _, shape := range [][2]int{{83, 67}, {664, 173}, {2048, 2048}} {
			m, square := uniform(shape[0], shape[1], random), uniform(shape[1], shape[1], random)
			size := fmt.Sprintf("/%dx%d", shape[0], shape[1])
			benchmark(b, "Mul"+size, func() { product(m, square) })
			benchmark(b, "Transpose"+size, func() { transposed(m) })
			benchmark(b, "Echelon"+size, func() { clone(m).Echelon(nil, m.Cols(), false) })
			benchmark(b, "Reduced"+size, func() { clone(m).Echelon(nil, m.Cols(), true) })
		}
	})
}

func benchmark(b *testing.B, name string, work func()) {
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			work()
		}
	})
}
