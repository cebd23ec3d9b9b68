package gf2

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// The references hold a polynomial as the integer with the same bits.

func asInteger(p []uint64) *big.Int {
	x := new(big.Int)
	for _, word := range slices.Backward(p) {
		x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(word))
	}
	return x
}

func remainder(x, f *big.Int) *big.Int {
	x, term := new(big.Int).Set(x), new(big.Int)
	for x.BitLen() >= f.BitLen() {
		x.Xor(x, term.Lsh(f, uint(x.BitLen()-f.BitLen())))
	}
	return x
}

func plainProduct(x, y, modulus []uint64) *big.Int {
	sum, term := new(big.Int), asInteger(x)
	for i := range 64 * len(y) {
		if bit(y, i) == 1 {
			sum.Xor(sum, term)
		}
		term.Lsh(term, 1)
	}
	return remainder(sum, asInteger(modulus))
}

func coprime(x, y *big.Int) bool {
	for y.Sign() != 0 {
		x, y = y, remainder(x, y)
	}
	return x.BitLen() == 1
}

// eachRing tries moduli, most of them reducible, of degrees around every word's end.
func eachRing(random *rand.Rand, moduli int, try func(m int, modulus []uint64)) {
	degrees := []int{1, 2, 3, 8, 67, 97}
	for end := 64; end <= MaxDegree; end += 64 {
		degrees = append(degrees, end-1, end, min(end+1, MaxDegree))
	}
	for _, m := range degrees {
		for range moduli {
			modulus := edgeWords(random, m+1)
			if random.IntN(3) == 0 { // a short tail
				clear(modulus)
				modulus[0] = random.Uint64() & lowBits(min(m, 1+random.IntN(64)))
			}
			modulus[m/64] |= 1 << (m % 64)
			try(m, modulus)
		}
	}
}

func TestMulMatchesLongDivision(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		eachRing(random, 40, func(m int, modulus []uint64) {
			f, x, y := NewField(modulus), edgeWords(random, m), edgeWords(random, m)
			product, square := plainProduct(x, y, modulus), plainProduct(x, x, modulus)
			f.Mul(y, x, y)
			f.Mul(x, x, x)
			if asInteger(y).Cmp(product) != 0 || asInteger(x).Cmp(square) != 0 {
				t.Fatalf("modulo %x: got %x and %x, want %x and %x", modulus, y, x, product, square)
			}
		})
	})
}

func TestInvFindsExactlyTheUnits(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		eachRing(random, 30, func(m int, modulus []uint64) {
			x := edgeWords(random, m)
			z := slices.Clone(x)
			ok := NewField(modulus).Inv(z, z)
			if ok != coprime(asInteger(modulus), asInteger(x)) {
				t.Fatalf("modulo %x: Inv(%x) reports %v", modulus, x, ok)
			}
			if ok && (degree(z) >= m || plainProduct(x, z, modulus).BitLen() != 1) {
				t.Fatalf("modulo %x: %x is not the inverse of %x", modulus, z, x)
			}
		})
	})
}

func TestTransformMatchesItsTwin(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		next := func() pair { return pair{edgeWord(random), edgeWord(random)} }
		for range 100 {
			got, matrix := []pair{next(), next(), next()}, [2]pair{next(), next()}
			want := slices.Clone(got)
			transform(got, &matrix)
			if transformPortable(want, &matrix); !slices.Equal(got, want) {
				t.Fatalf("by %x: got %x, want %x", matrix, got, want)
			}
		}
	})
}

func TestAddScaledMultipliesEachRow(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		eachRing(random, 6, func(m int, modulus []uint64) {
			f, x, v := NewField(modulus), edgeWords(random, m), edgeMatrix(random, edgeSize(random), m)
			sum, product := edgeMatrix(random, v.Rows()+1, m), make([]uint64, len(x))
			want := rowsOf(sum) // Its last row must stay as it is.
			for i, row := range rowsOf(v) {
				f.Mul(product, row, x)
				addTo(want[i], product)
			}
			f.AddScaled(sum.RowRange(0, v.Rows()), v, x)
			checkRows(t, "a scaled vector", sum, want)
		})
	})
}

func TestSquareSquaresEachRow(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		eachRing(random, 3, func(m int, modulus []uint64) {
			f, v := NewField(modulus), edgeMatrix(random, edgeSize(random), m)
			want := rowsOf(v)
			for _, row := range want {
				f.Mul(row, row, row)
			}
			checkRows(t, "a squared vector", f.Square(v), want)
		})
	})
}

func TestPlusTwistedAddsEachProduct(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		eachRing(random, 2, func(m int, modulus []uint64) {
			f, v := NewField(modulus), edgeMatrix(random, random.IntN(16), m)
			c, w := edgeMatrix(random, 1+random.IntN(4), m), edgeMatrix(random, 1+random.IntN(12), m)
			want, product := rowsOf(v), make([]uint64, f.words)
			for j, image := range rowsOf(w) {
				for i, factor := range rowsOf(c) {
					if i+j == len(want) {
						want = append(want, make([]uint64, f.words))
					}
					f.Mul(product, factor, image)
					addTo(want[i+j], product)
					f.Mul(image, image, image)
				}
			}
			checkRows(t, "a twisted convolution", f.PlusTwisted(v, c, w), want)
		})
	})
}

func BenchmarkField(b *testing.B) {
	onEveryTier(b, func(b *testing.B, random *rand.Rand) {
		for _, modulus := range [][]uint64{{0x27, 1 << 3}, {3, 1 << 63}, {0xc3, 0, 1 << 53}, {0: 0x125, maxWords: 1}} {
			f, m := NewField(modulus), degree(modulus)
			v, sum := uniform(56, m, random), NewMatrix(56, m)
			rows, z, i := rowsOf(v), make([]uint64, Words(m)), 0
			next := func() []uint64 { i++; return rows[i%32] }
			benchmark(b, fmt.Sprint("Mul/", m), func() { f.Mul(z, next(), next()) })
			benchmark(b, fmt.Sprint("Inv/", m), func() { f.Inv(z, next()) })
			benchmark(b, fmt.Sprint("AddScaled56/", m), func() { f.AddScaled(sum, v, next()) })
			benchmark(b, fmt.Sprint("Square56/", m), func() { f.Square(v) })
		}
	})
}
