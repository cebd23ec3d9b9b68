package gf

import (
	"bytes"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func rank(m *Matrix) int { return m.Clone().Echelon() }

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
			got[rank(m)]++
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
			reduced := m.Clone()
			pivots := reduced.EchelonVarTime(cols, true)
			if len(pivots) > middle || len(pivots) != rank(m.Transpose()) {
				t.Errorf("e = %d: rank %d, through %d columns", e, len(pivots), middle)
			}
			// The reduced form says how the pivots' columns make up all columns.
			basis := f.NewMatrix(rows, len(pivots))
			for i, col := range pivots {
				basis.ColRange(i, i+1).Copy(m.ColRange(col, col+1))
			}
			if !basis.Mul(reduced.RowRange(0, len(pivots))).Equal(m) {
				t.Errorf("e = %d: not the reduced form", e)
			}
		}
	}
}

// The signer relies on this: it never reduces the basis that it finds.
func TestNullSpaceIsSystematicWhenItCanBe(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, e := range []int{1, 2, 9} {
		f, seen := FieldOf(e), map[bool]int{}
		finder, identity := f.NewNullSpaceFinder(5, 14), f.NewMatrix(9, 9)
		identity.SetIdentity()
		for range 300 {
			m := f.RandomMatrix(5, 14, rng)
			if rng.IntN(4) == 0 {
				m.ColRange(11, 12).Clear()
			}
			basis, can := f.NewMatrix(9, 14), rank(m.ColRange(9, 14)) == 5
			if found := finder.Find(basis, m); found != (rank(m) == 5) {
				t.Fatalf("e = %d: found is %v, with rank %d", e, found, rank(m))
			} else if !found {
				continue
			}
			if rank(basis) != 9 || !m.Mul(basis.Transpose()).IsZero() {
				t.Fatalf("e = %d: not the null space", e)
			}
			if basis.IsSystematic() != can || basis.ColRange(0, 9).Equal(identity) != can {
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
		for _, cols := range []int{1, 7, 8, 19, 35, 50, 400, packingRoom + 3} {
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

func TestEmptyMatrices(t *testing.T) {
	k := extensionOf(8, 3)
	for _, shape := range [][2]int{{0, 0}, {0, 3}, {3, 0}} {
		rows, cols := shape[0], shape[1]
		scalars := k.base.NewMatrix(rows, cols)
		if rank(scalars) != 0 || !scalars.Transpose().Mul(scalars).IsZero() || !scalars.Unpack(nil) {
			t.Errorf("%d by %d scalars", rows, cols)
		}
		if len(k.NewMatrix(rows, cols).ReduceVarTime(cols)) != 0 {
			t.Errorf("%d by %d elements", rows, cols)
		}
	}
}
