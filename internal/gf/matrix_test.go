package gf

import (
	"bytes"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestRanksOfAllTinyMatrices(t *testing.T) {
	// The number of matrices of each rank, from the product formula.
	for _, c := range []struct {
		e, rows, cols int
		want          []int
	}{
		{1, 3, 3, []int{1, 49, 294, 168}},
		{1, 4, 3, []int{1, 105, 1470, 2520}},
		{2, 2, 3, []int{1, 315, 3780}},
	} {
		m, got := FieldOf(c.e).NewMatrix(c.rows, c.cols), make([]int, len(c.want))
		for pattern := range 1 << (c.e * c.rows * c.cols) {
			m.Unpack([]byte{byte(pattern), byte(pattern >> 8)})
			got[m.Rank()]++
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%d by %d over GF(2^%d): %v, want %v", c.rows, c.cols, c.e, got, c.want)
		}
	}
}

func TestLinearAlgebraLaws(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for e := 1; e <= MaxBits; e++ {
		f := FieldOf(e)
		for _, limit := range []int{4, 12, 40} {
			// A product through a narrow middle lacks rank.
			rows, middle, cols := 1+rng.IntN(limit), 1+rng.IntN(limit), 1+rng.IntN(limit)
			m := f.RandomMatrix(rows, middle, rng).Mul(f.RandomMatrix(middle, cols, rng))
			rank, null := m.Rank(), m.NullSpace()
			if rank > middle || rank != m.Transpose().Rank() {
				t.Errorf("e = %d: rank %d, through %d columns", e, rank, middle)
			}
			if null.Rows() != cols-rank || null.Rank() != null.Rows() || !m.Mul(null.Transpose()).IsZero() {
				t.Errorf("e = %d: not the null space", e)
			}
			for _, b := range []*Matrix{m.Mul(f.RandomMatrix(cols, 2, rng)), f.RandomMatrix(rows, 2, rng)} {
				if x, ok := m.Solve(b); ok != (Beside(m, b).Rank() == rank) || ok && !m.Mul(x).Equal(b) {
					t.Errorf("e = %d: wrong solution, or none", e)
				}
			}
			square := f.RandomMatrix(rows, rows, rng)
			if inverse, ok := square.Inverse(); ok != (square.Rank() == rows) || ok && !inverse.Mul(square).Equal(f.Identity(rows)) {
				t.Errorf("e = %d: wrong inverse, or none", e)
			}
		}
	}
}

// The signer relies on this: it never reduces the basis that it finds.
func TestNullSpaceIsSystematicWhenItCanBe(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, e := range []int{1, 2, 9} {
		f, seen := FieldOf(e), map[bool]int{}
		finder := f.NewNullSpaceFinder(5, 14)
		for range 300 {
			m := f.RandomMatrix(5, 14, rng)
			if rng.IntN(4) == 0 {
				m.ColRange(11, 12).Clear()
			}
			if m.Rank() < 5 {
				continue
			}
			basis, can := finder.Find(m), m.ColRange(9, 14).Rank() == 5
			if basis.IsSystematic() != can || basis.ColRange(0, 9).Equal(f.Identity(9)) != can {
				t.Fatalf("e = %d: systematic is %v, want %v", e, basis.IsSystematic(), can)
			}
			seen[can]++
		}
		if len(seen) != 2 {
			t.Errorf("e = %d: saw only %v", e, seen)
		}
	}
}

func TestPackingAgainstBigIntegers(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for e := 1; e <= MaxBits; e++ {
		for _, cols := range []int{1, 7, 8, 19, 35} {
			// A view, so that touching a neighbour shows.
			parent := FieldOf(e).RandomMatrix(3, cols+4, rng)
			m, integer := parent.ColRange(1, cols+1), new(big.Int)
			for i := 3*cols - 1; i >= 0; i-- {
				integer.Lsh(integer, uint(e)).Or(integer, new(big.Int).SetUint64(uint64(m.At(i/cols, i%cols))))
			}
			want := integer.FillBytes(make([]byte, m.PackedSize()))
			slices.Reverse(want)

			got := bytes.Repeat([]byte{0xff}, len(want)+9)
			if rest := m.Pack(got); !bytes.Equal(got[:len(want)], want) || bytes.Count(rest, []byte{0xff}) != 9 {
				t.Fatalf("e = %d: packed %x, want %x", e, got, want)
			}
			before := parent.Clone()
			m.Randomize(rng)
			if !m.Unpack(want) || !parent.Equal(before) {
				t.Fatalf("e = %d: unpacking %x gave other scalars", e, want)
			}
			for bit := 3 * cols * e; bit < 8*len(want); bit++ {
				padded := bytes.Clone(want)
				padded[bit/8] |= 1 << (bit % 8)
				if m.Unpack(padded) || !parent.Equal(before) {
					t.Fatalf("e = %d: padding bit %d was accepted or kept", e, bit)
				}
			}
		}
	}
}

func TestViewsLeaveTheirNeighbours(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for _, e := range []int{3, 8, 20} {
		f := FieldOf(e)
		a, b := f.RandomMatrix(3, 9, rng).ColRange(2, 6), f.RandomMatrix(4, 20, rng).ColRange(3, 14)
		product := a.Clone().Mul(b.Clone())
		for name, set := range map[string]func(*Matrix){
			"Copy":                 func(m *Matrix) { m.Copy(product) },
			"Add":                  func(m *Matrix) { m.Clear(); m.Add(product) },
			"SetProduct":           func(m *Matrix) { m.SetProduct(a, b) },
			"AddTransposedProduct": func(m *Matrix) { m.Clear(); m.AddTransposedProduct(a.Transpose(), b) },
			"SetTranspose":         func(m *Matrix) { m.SetTranspose(product.Transpose()) },
		} {
			parent := f.RandomMatrix(7, 40, rng)
			want := parent.Clone()
			for i := range 3 {
				for j := range 11 {
					want.Set(1+2*i, 25+j, product.At(i, j))
				}
			}
			if set(parent.EveryNthRow(1, 2).ColRange(25, 36)); !parent.Equal(want) {
				t.Errorf("e = %d: %s", e, name)
			}
		}
	}
}

func TestEliminationOverExtensions(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	// In GF(4), zero pivots and singular blocks are common.
	for _, k := range []*Extension{extensionOf(1, 2), extensionOf(4, 40), extensionOf(16, 18)} {
		for range 1 + 400/(k.degree*k.degree) {
			m := k.MatrixOf(3, 5, k.base.RandomMatrix(15, k.degree, rng))
			reduced := m.Clone()
			pivots := reduced.ReducePivots(5)
			// Each column of the result says how the pivots' columns make up the input's.
			for j := range 5 {
				column := k.NewVector(3)
				for i, pivot := range pivots {
					column.Add(k.Scale(m.Col(pivot), reduced.At(i, j)))
					if j == pivot && !reduced.At(i, j).Equal(k.Constant(1)) {
						t.Fatalf("pivot %d is not 1", i)
					}
				}
				if !column.Equal(m.Col(j)) {
					t.Fatalf("m = %d: column %d is lost", k.degree, j)
				}
			}
		}
	}
}

func TestEmptyMatrices(t *testing.T) {
	k := extensionOf(8, 3)
	for _, shape := range [][2]int{{0, 0}, {0, 3}, {3, 0}} {
		rows, cols := shape[0], shape[1]
		scalars, elements := k.base.NewMatrix(rows, cols), k.NewMatrix(rows, cols)
		if scalars.Rank() != 0 || scalars.NullSpace().Rows() != cols || !scalars.Transpose().Mul(scalars).IsZero() {
			t.Errorf("%d by %d scalars", rows, cols)
		}
		if len(elements.ReducePivots(cols)) != 0 || elements.Kernel().Cols() != cols || !elements.MulVector(k.NewVector(cols)).IsZero() {
			t.Errorf("%d by %d elements", rows, cols)
		}
	}
}
