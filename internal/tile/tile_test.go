package tile

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/kernel"
)

// onEveryTier holds the assembly and its twins to the same schoolbook products.
func onEveryTier(t *testing.T, test func(*testing.T, *rand.Rand)) {
	defer func(best kernel.Tier) { tier = best }(tier)
	for _, tier = range kernel.Tiers() {
		t.Run(tier.String(), func(t *testing.T) { test(t, rand.New(rand.NewPCG(1, 2))) })
	}
}

// shapes returns the greatest shape, the least, and some near the end of a tile or a step.
func shapes(random *rand.Rand, depth, length int) [][2]int {
	near := func() int { return max(1, 8*random.IntN(15)+random.IntN(3)-1) }
	list := [][2]int{{depth, length}, {1, 1}, {depth - 1, 1}, {1, length - 1}}
	for range 30 {
		list = append(list, [2]int{near(), near()})
	}
	return list
}

// edgy returns values that are all the same extreme, or extremes mixed with uniform ones.
func edgy[T uint8 | int16 | uint64](random *rand.Rand, count int, extremes ...T) []T {
	list := slices.Repeat([]T{extremes[random.IntN(len(extremes))]}, count)
	if random.IntN(4) > 0 {
		for i := range list {
			if list[i] = T(random.Uint64()); random.IntN(3) == 0 {
				list[i] = extremes[random.IntN(len(extremes))]
			}
		}
	}
	return list
}

func TestBits(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for _, shape := range shapes(random, BitDepth, BitRows) {
			depth, rows, cols := shape[0], shape[1], []int{1, 32, 33, 64}[random.IntN(4)]
			words := func(count int) []uint64 { return edgy[uint64](random, count, 0, 1, 1<<63, math.MaxUint64) }
			a, b, got := words((rows+1)*ceilDiv(depth, 64)), words(depth), words(rows+1)
			want := slices.Clone(got)
			for k := range b {
				b[k] >>= 64 - cols
				for i := range rows {
					want[i] ^= b[k] * (a[k/64*(rows+1)+i] >> (k % 64) & 1)
				}
			}
			l := PackBits(a, rows+1, rows, depth)
			l.AddBits(got[:rows], b, cols)
			if l.Release(); !slices.Equal(got, want) {
				t.Fatalf("the product of %d by %d and %d columns is wrong", rows, depth, cols)
			}
		}
	})
}

func TestBytes(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		linear := func(size int) (table [16]byte) {
			for bit := 1; bit < 16; bit *= 2 {
				image := byte(random.IntN(size))
				for i := range bit {
					table[bit+i] = table[i] ^ image
				}
			}
			return table
		}
		terms := make([]Term, 2)
		for i := range terms {
			terms[i].In, terms[i].Out = [2][16]byte{linear(16), linear(16)}, linear(256)
			for a := range terms[i].Tables {
				terms[i].Tables[a] = linear(16)
			}
		}
		matrix := func(rows, cols int) *kernel.Matrix {
			stride := kernel.Padded(cols) + kernel.Block
			return &kernel.Matrix{Data: edgy[byte](random, (rows+1)*stride, 0, 1, 0x80, 0xff), Rows: rows, Cols: cols, Stride: stride}
		}
		for _, shape := range shapes(random, ByteDepth, ByteCols) {
			rows, depth, cols := 1+random.IntN(17), shape[0], shape[1]
			c, a, b := matrix(rows, cols), matrix(rows, depth), matrix(depth, cols)
			want := slices.Clone(c.Data)
			for at := range rows * depth * len(terms) {
				term, i, k := &terms[at/depth/rows], at/depth%rows, at%depth
				for j, y := range b.Data[k*b.Stride:][:kernel.Padded(cols)] {
					want[i*c.Stride+j] ^= term.Out[term.Tables[a.Data[i*a.Stride+k]][term.In[0][y&15]^term.In[1][y>>4]]]
				}
			}
			if AddBytes(c, a, b, terms); !slices.Equal(c.Data, want) {
				t.Fatalf("the product of %d by %d and %d columns is wrong", rows, depth, cols)
			}
		}
	})
}

func TestDot(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		for _, shape := range shapes(random, DotDepth, DotCols) {
			depth, cols := shape[0], shape[1]
			d := NewDot(depth, cols)
			var want [Lines][DotCols]int64
			for k := range depth {
				row, column := edgy[int16](random, DotCols, 0, -1, math.MinInt16, math.MaxInt16), edgy[byte](random, Lines, 0, 255)
				row[0], column[0] = math.MinInt16, 255 // The first sum is the greatest that can be.
				d.SetRow(k, (*[DotCols]int16)(row))
				for i, x := range column {
					d.Band[i][k] = int16(x)
					for j, y := range row[:cols] {
						want[i][j] += int64(x) * int64(y)
					}
				}
			}
			d.Sweep()
			for i := range want {
				if !slices.EqualFunc(d.Sums[i][:cols], want[i][:cols], func(got int32, want int64) bool { return int64(got) == want }) {
					t.Fatalf("line %d of the product with %d by %d is wrong", i, depth, cols)
				}
			}
			d.Release()
		}
	})
}

func checkResidues[T uint8 | uint16](t *testing.T, random *rand.Rand, p int64) {
	row, greatest := make([]T, DotCols-1), 255*DotDepth*(p/2)
	var sums [DotCols]int32
	for i := range row {
		// Sums next to a multiple of p, or halfway between two, test the rounding.
		sum := []int64{greatest, greatest / p * p, random.Int64N(greatest) / p * p, random.Int64N(greatest)/p*p + p/2}[i%4]
		sums[i], row[i] = int32(sum-random.Int64N(2))*int32(1-i/4%2*2), T([]int64{0, 1, p - 1}[i%3])
	}
	want := slices.Clone(row)
	for i := range AddResidues(row, sums[:], uint64(p)) {
		want[i] = T(((int64(want[i])+int64(sums[i]))%p + p) % p)
	}
	if !slices.Equal(row, want) {
		t.Errorf("modulo %d: got %v, want %v", p, row, want)
	}
}

func TestResidues(t *testing.T) {
	onEveryTier(t, func(t *testing.T, random *rand.Rand) {
		checkResidues[uint8](t, random, 3)
		checkResidues[uint8](t, random, 251)
		checkResidues[uint16](t, random, 257)
		checkResidues[uint16](t, random, 65521)
	})
}
