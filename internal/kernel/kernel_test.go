package kernel

import (
	"bytes"
	"math/rand/v2"
	"testing"
)

// Each test holds every tier, the portable one too, to a plain definition, and
// compares whole buffers so that a stray write shows.

func (f *Field) at(m *Matrix, i, j int) uint64     { return f.Load(m.Data[i*m.Stride+j*f.size:]) }
func (f *Field) set(m *Matrix, i, j int, x uint64) { f.Store(m.Data[i*m.Stride+j*f.size:], x) }

// add leaves any noise in a scalar's unused bits as it is.
func (f *Field) add(m *Matrix, i, j int, x uint64) {
	var term [8]byte
	f.Store(term[:], x)
	for k := range f.size {
		m.Data[i*m.Stride+j*f.size+k] ^= term[k]
	}
}

// edgeMatrix returns a matrix whose rows are padded with zeros, and lie in noise.
func edgeMatrix(f *Field, rng *rand.Rand, rows, cols int) *Matrix {
	width := Padded(cols * f.size)
	m := &Matrix{Rows: rows, Cols: cols, Stride: width + 8*rng.IntN(3)}
	m.Data = make([]byte, rows*m.Stride+2*Block)
	for i := range m.Data {
		m.Data[i] = byte(rng.Uint32())
	}
	for i := range rows {
		clear(m.Data[i*m.Stride:][:width])
		for j := range cols {
			f.set(m, i, j, edgeScalar(f, rng))
		}
	}
	return m
}

func clone(m *Matrix) *Matrix { return &Matrix{bytes.Clone(m.Data), m.Rows, m.Cols, m.Stride} }

func expectSame(t *testing.T, got, want *Matrix) {
	t.Helper()
	if !bytes.Equal(got.Data, want.Data) {
		t.Fatalf("%d by %d, stride %d:\n got %x\nwant %x", got.Rows, got.Cols, got.Stride, got.Data, want.Data)
	}
}

// colsIn returns a number of columns that takes exactly the given blocks.
func colsIn(f *Field, rng *rand.Rand, blocks int) int {
	return blocks*Block/f.size - rng.IntN(Block/f.size)
}

func checkMulAdd(t *testing.T, f *Field, rng *rand.Rand, rows, inner, cols int) {
	t.Helper()
	dst, a, b := edgeMatrix(f, rng, rows, cols), edgeMatrix(f, rng, rows, inner), edgeMatrix(f, rng, inner, cols)
	if rng.IntN(3) == 0 {
		dst.Stride = f.size * (1 + rng.IntN(9)) // overlapping rows
		dst.Data = append(dst.Data, make([]byte, rows*dst.Stride)...)
	}
	// The left factor needs no padding.
	transpose := edgeMatrix(f, rng, inner, rows+1)
	transpose.Cols--
	want, again, public := clone(dst), clone(dst), clone(dst)
	for i := range rows {
		for k := range inner {
			factor := f.at(a, i, k)
			f.set(transpose, k, i, factor)
			for j := range cols {
				f.add(want, i, j, schoolbook(factor, f.at(b, k, j), f.modulus))
			}
		}
	}
	f.MulAdd(dst, a, b)
	expectSame(t, dst, want)
	f.MulAddTransposed(again, transpose, b)
	expectSame(t, again, want)
	f.MulAddTransposedVarTime(public, transpose, b)
	expectSame(t, public, want)
}

func TestMulAdd(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		// These reach every tile, alone and after a full strip.
		for blocks := 1; blocks <= 13; blocks++ {
			for rows := 1; rows <= 7; rows += 1 + rows/3*3 {
				checkMulAdd(t, f, rng, rows, 1+rng.IntN(5), colsIn(f, rng, blocks))
			}
		}
		for rows := 4; rows <= 17; rows++ {
			checkMulAdd(t, f, rng, rows, 2, colsIn(f, rng, 3))
		}
		// These end a batch of tables at every place, and pass the largest left factors.
		for side := 1; side <= 34; side++ {
			checkMulAdd(t, f, rng, side, 35-side, 1)
		}
		checkMulAdd(t, f, rng, 33, 65, 1)
		checkMulAdd(t, f, rng, 129, 3, 2)
	})
}

// A new goroutine's stack is too small for a kernel's tables, so it moves during the call.
func TestOperandsMayStayOnTheStack(t *testing.T) {
	f, product := NewField(byteModulus, BestTier()), make(chan byte)
	multiply := func() byte {
		dst, a, b := [Block]byte{}, [Block]byte{0x57}, [Block]byte{0x83}
		f.MulAdd(&Matrix{dst[:], 1, 1, Block}, &Matrix{a[:], 1, 1, Block}, &Matrix{b[:], 1, 1, Block})
		return dst[0]
	}
	go func() { product <- multiply() }()
	if got := <-product; got != 0xc1 { // the example of FIPS 197
		t.Errorf("0x57 times 0x83 is not %#x", got)
	}
	if allocations := testing.AllocsPerRun(30, func() { multiply() }); allocations != 0 {
		t.Errorf("a product makes %v allocations", allocations)
	}
}

// The tiles must give what the kernel gives in one call, which TestMulAdd checks.
func TestMulAddInTiles(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, blocks := range []int{tileWidth/Block + 1, 2*tileWidth/Block + 3} {
			inner, cols := ridingTerms+1+rng.IntN(9), colsIn(f, rng, blocks)
			dst, a, b := edgeMatrix(f, rng, tileReuse, cols), edgeMatrix(f, rng, inner, tileReuse), edgeMatrix(f, rng, inner, cols)
			for _, dst.Stride = range []int{dst.Stride, 3 * f.size} { // The second makes rows overlap.
				want := clone(dst)
				f.mulAdd(want, &scalars{a.Data, f.size, a.Stride}, b)
				f.MulAddTransposed(dst, a, b)
				expectSame(t, dst, want)
			}
		}
	})
}

func TestImportAndExport(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, cols := range edgeSizes {
			m := edgeMatrix(f, rng, 3, cols+2)
			m.Cols = cols
			want := make([]byte, 3*cols*f.size+5)
			for i := range 3 * cols {
				f.store(want[i*f.size:], f.at(m, i/cols, i%cols))
			}
			got, again := make([]byte, len(want)), clone(m)
			if f.Export(got, m); !bytes.Equal(got, want) {
				t.Fatalf("exported %x, want %x", got, want)
			}
			for i := range 3 * cols {
				f.set(again, i/cols, i%cols, 1)
			}
			f.Import(again, want)
			expectSame(t, again, m)
		}
	})
}

func TestEveryProductAndInverseOfBytes(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, _ *rand.Rand) {
		q := 1 << min(f.bits, 8)
		all := &Matrix{make([]byte, q*f.size+Block), 1, q, Padded(q * f.size)}
		for j := range q {
			f.set(all, 0, j, uint64(j))
		}
		table := &Matrix{make([]byte, q*all.Stride), q, q, all.Stride}
		f.MulAddTransposed(table, all, all)
		for i := range q {
			for j := range q {
				if got := f.at(table, i, j); got != schoolbook(uint64(i), uint64(j), f.modulus) {
					t.Fatalf("%#x times %#x is not %#x", i, j, got)
				}
			}
			// Eliminating (i, 1) leaves (1, 1/i).
			row := &Matrix{make([]byte, Block), 1, 2, Block}
			f.set(row, 0, 0, uint64(i))
			f.set(row, 0, 1, 1)
			if f.Eliminate(row, 0, 0, 1, All) != min(i, 1) || schoolbook(uint64(i), f.at(row, 0, 1), f.modulus) != uint64(min(i, 1)) {
				t.Fatalf("eliminating (%#x, 1) gave %x", i, row.Data)
			}
		}
	})
}

// eliminateByDefinition does what the documentation of Eliminate says.
func eliminateByDefinition(f *Field, m *Matrix, row, col, end int, sweep Sweep) (count int) {
	addRow := func(to, from int, factor uint64) {
		for j := range m.Cols {
			f.set(m, to, j, f.at(m, to, j)^schoolbook(factor, f.at(m, from, j), f.modulus))
		}
	}
	for ; row < m.Rows && col < end; row, col, count = row+1, col+1, count+1 {
		for i := row + 1; i < m.Rows && f.at(m, row, col) == 0; i++ {
			addRow(row, i, min(f.at(m, i, col), 1))
		}
		if f.at(m, row, col) == 0 {
			break
		}
		addRow(row, row, 1^f.Inv(f.at(m, row, col)))
		for i := range m.Rows {
			if i > row || i < row && sweep == All {
				addRow(i, row, f.at(m, i, col))
			}
		}
	}
	return count
}

func TestEliminate(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for blocks := 1; blocks <= 10; blocks++ {
			for _, sweep := range []Sweep{Below, All} {
				rows, cols := 1+rng.IntN(9), colsIn(f, rng, blocks)
				row, col := rng.IntN(rows), rng.IntN(min(cols, 40))
				end := col + rng.IntN(cols-col+1)
				if blocks == 1 && sweep == All || blocks == 2 { // the most rows that have tables, and more
					rows, row, end = 128+64*(blocks-1), 0, min(col+2, cols)
				}
				m := edgeMatrix(f, rng, rows, cols)
				// A run of zeros from some pivot down, at times to the last row.
				gap, gapEnd := rng.IntN(3), rng.IntN(rows+2)
				for i := row; i < rows; i++ {
					for j := range cols {
						if j < col || j <= col+gap && i >= row+gap && i < gapEnd {
							f.set(m, i, j, 0)
						}
					}
				}
				want := clone(m)
				if got, count := f.Eliminate(m, row, col, end, sweep), eliminateByDefinition(f, want, row, col, end, sweep); got != count {
					t.Fatalf("took %d pivots, want %d", got, count)
				}
				expectSame(t, m, want)
			}
		}
	})
}

var edgeSizes = []int{1, 2, 3, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33, 64, 70}

func TestTransposeAndCopyRows(t *testing.T) {
	for _, tier := range Tiers() {
		for _, modulus := range []uint64{0x11b, 0x1002b, 0x10000000039} {
			f, rng := NewField(modulus, tier), rand.New(rand.NewPCG(modulus, 3))
			for _, rows := range edgeSizes {
				for _, cols := range edgeSizes {
					// Narrowing a matrix leaves scalars where its padding would be.
					src, transpose, duplicate := edgeMatrix(f, rng, rows, cols+5), edgeMatrix(f, rng, cols, rows+5), edgeMatrix(f, rng, rows, cols+3)
					src.Cols, transpose.Cols = cols, rows
					wantTranspose, wantDuplicate := clone(transpose), clone(duplicate)
					for i := range rows {
						for j := range cols {
							f.set(wantTranspose, j, i, f.at(src, i, j))
							f.set(wantDuplicate, i, j, f.at(src, i, j))
						}
					}
					f.Transpose(transpose, src)
					expectSame(t, transpose, wantTranspose)
					f.CopyRows(duplicate.Data, src.Data, duplicate.Stride, src.Stride, rows, cols*f.size)
					expectSame(t, duplicate, wantDuplicate)
				}
			}
		}
	}
}

func TestMultiples(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, cols := range edgeSizes {
			n := 1 + rng.IntN(3)
			m, carry := edgeMatrix(f, rng, 3*n, cols), edgeMatrix(f, rng, 1, 1+rng.IntN(cols))
			want := clone(m)
			for i := n; i < m.Rows; i++ {
				for j := range cols {
					var x uint64
					if j > 0 {
						x = f.at(want, i-n, j-1)
					}
					if j < carry.Cols {
						x ^= f.Mul(f.at(want, i-n, cols-1), f.at(carry, 0, j))
					}
					f.set(want, i, j, x)
				}
			}
			f.Multiples(m, n, carry)
			expectSame(t, m, want)
		}
	})
}

// Assembly checks no bounds, so its callers must.
func TestShortBuffersPanic(t *testing.T) {
	f := NewField(0x11b, BestTier())
	whole := func() *Matrix { return &Matrix{make([]byte, 2*Block), 2, 2, Block} }
	short := &Matrix{make([]byte, 2*Block-1), 2, 2, Block}
	for name, call := range map[string]func(){
		"product's dst":       func() { f.MulAdd(short, whole(), whole()) },
		"product's a":         func() { f.MulAdd(whole(), short, whole()) },
		"product's b":         func() { f.MulAdd(whole(), whole(), short) },
		"transposition's dst": func() { f.Transpose(short, whole()) },
		"transposition's src": func() { f.Transpose(whole(), short) },
		"elimination":         func() { f.Eliminate(short, 0, 0, 2, All) },
		"product by X":        func() { f.Multiples(short, 1, &Matrix{whole().Data, 1, 2, Block}) },
		"copy's dst":          func() { f.CopyRows(short.Data, whole().Data, Block, Block, 2, Block) },
		"copy's src":          func() { f.CopyRows(whole().Data, short.Data, Block, Block, 2, Block) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			call()
		})
	}
}
