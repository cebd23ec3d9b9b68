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
	edges := []int{0, 1, 8, 64, 64, 128, 248, 256}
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

// edgeMatrix returns a window inside a larger matrix: uniform, of edge words,
// of low rank, or with empty and repeated rows and columns.
func edgeMatrix(random *rand.Rand, rows, cols int) Matrix {
	m := Random(rows+2, cols, random)
	switch random.IntN(4) {
	case 0:
		for i := range m.rows {
			m.SetRow(i, edgeWords(random, cols))
		}
	case 1:
		rank := random.IntN(min(rows, cols) + 1)
		m = Random(m.rows, rank, random).Mul(Random(rank, cols, random))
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

func fromEntries(rows, cols int, entry func(i, j int) uint64) Matrix {
	m := NewMatrix(rows, cols)
	for i := range rows {
		for j := range cols {
			m.Set(i, j, entry(i, j))
		}
	}
	return m
}

func rowsOf(m Matrix) [][]uint64 {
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

func checkRows(t *testing.T, what string, got Matrix, want [][]uint64) {
	t.Helper()
	if !slices.EqualFunc(rowsOf(got), want, slices.Equal) {
		t.Fatalf("%s of %d by %d is wrong", what, got.Rows(), got.Cols())
	}
}

func TestProductIsSumOfRows(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for trial := range 150 {
			rows := edgeSize(random)
			if trial == 0 {
				rows = bandRows + 3
			}
			a := edgeMatrix(random, rows, edgeSize(random))
			b := edgeMatrix(random, a.Cols(), edgeSize(random))
			want := rowsOf(NewMatrix(rows, b.Cols()))
			for k, row := range rowsOf(b) {
				for i := range want {
					if a.At(i, k) == 1 {
						addTo(want[i], row)
					}
				}
			}
			checkRows(t, "a product", a.Mul(b), want)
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
		for range 300 {
			m := edgeMatrix(random, edgeSize(random), edgeSize(random))
			plain, want := m.Clone(), rowsOf(m)
			pivots := gaussJordan(want, m.Cols())
			for _, got := range [][]int{m.Echelon(true), plain.Echelon(false)} {
				if !slices.Equal(got, pivots) {
					t.Fatalf("pivots %v, want %v", got, pivots)
				}
			}
			checkRows(t, "a reduced form", m, want)
			for i, j := range pivots {
				if plain.At(i, j) != 1 || !plain.RowRange(i, i+1).Columns(0, j).IsZero() {
					t.Fatalf("row %d does not start at its pivot %d", i, j)
				}
			}
			if !plain.RowRange(len(pivots), plain.Rows()).IsZero() {
				t.Fatal("a row beneath the pivots is not zero")
			}
			span := rowsOf(plain)
			gaussJordan(span, m.Cols())
			checkRows(t, "the span of an echelon form", m, span)
		}
	})
}

func TestEchelonStaysInsideItsWindow(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for rows := range 20 {
			whole := Random(rows+2, 200, random)
			before := rowsOf(whole)
			whole.RowRange(1, rows+1).Echelon(true)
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
			check := func(what string, got Matrix, rows, cols int, entry func(i, j int) uint64) {
				if !got.Equal(fromEntries(rows, cols, entry)) {
					t.Fatalf("%s of %d by %d is wrong", what, rows, cols)
				}
			}
			both, from := [2]Matrix{a, b}, random.IntN(cols+1)
			width := random.IntN(cols - from + 1)
			check("Transpose", a.Transpose(), cols, rows, func(i, j int) uint64 { return a.At(j, i) })
			check("Add", a.Add(b), rows, cols, func(i, j int) uint64 { return a.At(i, j) ^ b.At(i, j) })
			check("Columns", a.Columns(from, from+width), rows, width, func(i, j int) uint64 { return a.At(i, from+j) })
			check("Stack", Stack(a, b), 2*rows, cols, func(i, j int) uint64 { return both[i/rows].At(i%rows, j) })
			check("Beside", Beside(a, b), rows, 2*cols, func(i, j int) uint64 { return both[j/cols].At(i, j%cols) })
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
		"Mul":          func() { m.Mul(other) },
		"Stack":        func() { Stack(m, other) },
		"Beside":       func() { Beside(m, other) },
		"RowRange":     func() { m.RowRange(1, 3) },
		"Columns":      func() { m.Columns(1, 4) },
		"NewField":     func() { NewField([]uint64{1}) },
		"Scale":        func() { NewField([]uint64{7}).Scale(m, []uint64{1}) },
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
			m, square := Random(shape[0], shape[1], random), Random(shape[1], shape[1], random)
			size := fmt.Sprintf("/%dx%d", shape[0], shape[1])
			benchmark(b, "Mul"+size, func() { m.Mul(square) })
			benchmark(b, "Transpose"+size, func() { m.Transpose() })
			benchmark(b, "Echelon"+size, func() { m.Clone().Echelon(false) })
			benchmark(b, "Reduced"+size, func() { m.Clone().Echelon(true) })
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
