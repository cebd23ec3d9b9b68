package gf

import (
	"math/rand/v2"
	"testing"
)

// In GF(4), zero pivots and singular matrices are common.
func testExtensions() []*Extension {
	return []*Extension{extensionOf(1, 2), extensionOf(8, 32), extensionOf(4, 40), extensionOf(16, 18), extensionOf(40, 18)}
}

func randomElements(k *Extension, rows, cols int, source rand.Source) *ExtMatrix {
	return k.AsMatrix(rows, cols, k.base.RandomMatrix(rows*cols, k.degree, source))
}

func cloneElements(m *ExtMatrix) *ExtMatrix { return m.ext.AsMatrix(m.rows, m.cols, m.entries.Clone()) }

// sumOfColumns returns mv by its definition.
func sumOfColumns(m *ExtMatrix, v *Matrix) *Matrix {
	sum := m.ext.NewVector(m.rows)
	for j := range m.cols {
		sum.AddProduct(m.Col(j), m.ext.Multiplier(v.Element(j)))
	}
	return sum
}

func TestOperatorsAreSumsOfProducts(t *testing.T) {
	source := rand.NewPCG(1, 1)
	for _, k := range testExtensions() {
		m, transpose, r := randomElements(k, 3, 5, source), k.NewMatrix(5, 3), 1+k.degree/3
		for j := range 5 {
			transpose.Row(j).Copy(m.Col(j))
		}
		C, basis := k.base.RandomMatrix(5, r, source), k.base.RandomMatrix(r, k.degree, source)
		basis.ColRange(0, r).SetIdentity()
		v := C.Mul(basis)
		for _, o := range []Operator{m.Operator(), transpose.TransposedOperator()} {
			plain, lowRank, again := k.NewVector(3), k.NewVector(3), k.NewMatrix(3, 5)
			o.Apply(plain, v, k.NewOperatorScratch(3, 5))
			o.ApplyLowRankVarTime(lowRank, C, basis.ColRange(r, k.degree), k.NewLowRankScratch(3, r))
			o.CopyTo(again)
			if want := sumOfColumns(m, v); !plain.Equal(want) || !lowRank.Equal(want) || !again.entries.Equal(m.entries) {
				t.Errorf("e = %d, m = %d: a wrong product or copy", k.base.bits, k.degree)
			}
		}
	}
}

func TestHalvesGiveTheSameProduct(t *testing.T) {
	source := rand.NewPCG(2, 3)
	for _, k := range append(testExtensions(), extensionOf(6, 3), extensionOf(16, 5), extensionOf(40, 7)) {
		for _, rows := range []int{1, 3, 8} {
			m, scratch := randomElements(k, rows, 5, source), k.newSumScratch(rows)
			scratch.halves = k.newKaratsuba(scratch.sum, rows, 5)
			o, got := m.Operator(), k.NewVector(rows)
			for range 2 { // The second time, the scratch is not fresh.
				v := k.base.RandomMatrix(5, k.degree, source)
				if o.Apply(got, v, scratch); !got.Equal(sumOfColumns(m, v)) {
					t.Errorf("e = %d, m = %d, %d rows: a wrong product", k.base.bits, k.degree, rows)
				}
			}
		}
	}
}

func TestReducedFormKeepsEveryColumn(t *testing.T) {
	source := rand.NewPCG(9, 10)
	for _, k := range testExtensions() {
		for range 1 + 400/(k.degree*k.degree) {
			m := randomElements(k, 3, 5, source)
			reduced, basis := cloneElements(m), k.NewMatrix(3, 3)
			for i, col := range reduced.ReduceVarTime(5) {
				basis.Col(i).Copy(m.Col(col))
				unit := k.NewVector(3)
				if unit.Set(i, 0, 1); !reduced.Col(col).Equal(unit) {
					t.Fatalf("m = %d: the column of pivot %d is not cleared", k.degree, i)
				}
			}
			// Each column of the result says how the pivots' columns make up the input's.
			for j := range 5 {
				if !sumOfColumns(basis, reduced.Col(j)).Equal(m.Col(j)) {
					t.Fatalf("m = %d: column %d is lost", k.degree, j)
				}
			}
		}
	}
}

func TestInverter(t *testing.T) {
	const n, extra = 4, 2
	source := rand.NewPCG(11, 12)
	for _, k := range testExtensions() {
		inverter, result := k.NewInverter(n, extra), k.NewMatrix(n+extra, n)
		for i := range 2 + 800/(k.degree*k.degree) {
			src := randomElements(k, n+extra, n, source)
			src.Col(0).RowRange(0, i%n).Clear() // so that large fields need a mend too
			M, want := k.AsMatrix(n, n, src.entries.RowRange(0, n*n)), k.NewMatrix(n+extra, n)
			invertible := len(cloneElements(M).ReduceVarTime(n)) == n
			if inverter.Invert(result, src) != invertible {
				t.Fatalf("m = %d: invertible is not %v", k.degree, invertible)
			}
			// Times M, the result is Y over the identity.
			want.entries.RowRange(0, extra*n).Copy(src.entries.RowRange(n*n, (n+extra)*n))
			for j := range n {
				want.Row(extra+j).Set(j, 0, 1)
				if invertible && !sumOfColumns(result, M.Col(j)).Equal(want.Col(j)) {
					t.Fatalf("m = %d: column %d is wrong", k.degree, j)
				}
			}
		}
	}
}
