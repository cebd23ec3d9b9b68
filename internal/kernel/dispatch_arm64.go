//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

func assemblyTiers() []Tier {
	if cpu.ARM64.HasASIMD && cpu.ARM64.HasPMULL {
		return []Tier{NEON}
	}
	return nil
}

// assembly is what the kernels know of a field of bytes: for each nibble of an
// unreduced product, the remainders of its 16 values.
type assembly struct{ remainders [64]byte }

func (f *Field) prepareAssembly() (a assembly) {
	power := uint64(1)
	for bit := range 16 {
		table := a.remainders[bit/4*16:][:16]
		for nibble := range table {
			table[nibble] ^= byte(power) * byte(nibble>>(bit%4)&1)
		}
		power = f.timesX(power)
	}
	return a
}

//go:noescape
func mulAddBytesNEON(remainders *[64]byte, dst, a, b *byte, aColStep, bStride, inner, blocks int)

//go:noescape
func mulAddWordsNEON(factor uint64, dst, a, b *byte, aColStep, bStride, inner, blocks, shift int)

func (f *Field) mulAdd(dst *Matrix, a *scalars, b *Matrix) {
	if f.tier == Portable || f.size == 2 {
		f.mulAddPortable(dst, a, b)
	} else {
		f.mulAddNEON(dst, a, b)
	}
}

func (f *Field) mulAddVarTime(dst *Matrix, a *scalars, b *Matrix) { f.mulAdd(dst, a, b) }

func (f *Field) mulAddForPairs(dst *Matrix, a *scalars, b *Matrix) {
	if f.tier == Portable {
		f.mulAddBytes(dst, a, b)
	} else {
		f.mulAddNEON(dst, a, b)
	}
}

func (f *Field) mulAddNEON(dst *Matrix, a *scalars, b *Matrix) {
	for i := range dst.Rows {
		d, x, y := &dst.Data[i*dst.Stride], &a.data[i*a.rowStep], &b.Data[0]
		if f.size == 1 {
			mulAddBytesNEON(&f.assembly.remainders, d, x, y, a.colStep, b.Stride, b.Rows, f.blocks(b))
		} else {
			mulAddWordsNEON(f.reductionFactor(), d, x, y, a.colStep, b.Stride, b.Rows, f.blocks(b), 64-f.bits)
		}
	}
}

func (f *Field) copyRows(dst, src []byte, dstStride, srcStride, rows, size int) {
	copyRowsPortable(dst, src, dstStride, srcStride, rows, size)
}

func (f *Field) multiples(m *Matrix, n int, carry *Matrix) { f.multiplesByProducts(m, n, carry) }

func (f *Field) convert(dst, src *Matrix, by *linearMap) { f.convertPortable(dst, src, by) }

func (*Field) moveWords(_, _ []byte, _ int, _ bool) int { return 0 }

func (f *Field) transpose(dst, src *Matrix) { f.transposePortable(dst, src) }

func (f *Field) eliminate(m *Matrix, row, col, count int, sweep Sweep) int {
	return f.eliminateByProducts(m, row, col, count, sweep)
}
