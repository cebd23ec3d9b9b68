//go:build !purego

package kernel

import (
	"bytes"
	"unsafe"

	"golang.org/x/sys/cpu"
)

//go:generate go run -C _asm . -pkg kernel -out ../kernels_amd64.s -stubs ../kernels_amd64.go

// assemblyTiers names every feature that a tier's kernels use. Package cpu
// checks that the system saves the registers, and honours GODEBUG=cpu.X=off.
func assemblyTiers() []Tier {
	x := &cpu.X86
	if !x.HasAVX || !x.HasAVX2 || !x.HasPCLMULQDQ {
		return nil
	}
	if !x.HasAVX512 || !x.HasAVX512F || !x.HasAVX512DQ || !x.HasAVX512BW || !x.HasAVX512VL ||
		!x.HasAVX512VBMI || !x.HasAVX512GFNI || !x.HasAVX512VPCLMULQDQ || !x.HasBMI2 {
		return []Tier{AVX2}
	}
	return []Tier{AVX2, AVX512}
}

// lend returns a pointer to b[i] for a kernel, which keeps none. The compiler cannot
// know that of a function in a table, and would move every buffer to the heap, so
// the pointer passes through an integer. No call may lie between, not even one of the
// race detector's, since the stack could move there.
//
//go:nocheckptr
//go:norace
func lend(b []byte, i int) *byte {
	address := uintptr(unsafe.Pointer(&b[i]))
	return *(**byte)(unsafe.Pointer(&address))
}

// mulAdd cuts a into the largest pieces that the kernel takes.
func (f *Field) mulAdd(dst *Matrix, a *scalars, b *Matrix) {
	k := &f.assembly
	if k.mulAdd == nil {
		f.mulAddPortable(dst, a, b)
		return
	}
	for top := 0; top < dst.Rows; top += k.leftFactor.rows {
		for term := 0; term < b.Rows; term += k.leftFactor.width {
			rows, inner := min(dst.Rows-top, k.leftFactor.rows), min(b.Rows-term, k.leftFactor.width)
			d, x, y := lend(dst.Data, top*dst.Stride), lend(a.data, top*a.rowStep+term*a.colStep), lend(b.Data, term*b.Stride)
			k.mulAdd(k.constants, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, rows, inner, f.blocks(b))
		}
	}
}

// mulAddVarTime takes a public a whose columns have no gaps.
func (f *Field) mulAddVarTime(dst *Matrix, a *scalars, b *Matrix) {
	if tables := f.assembly.allTables; tables != nil {
		mulAddNibblesVarTime(tables, &dst.Data[0], &a.data[0], &b.Data[0], dst.Stride, a.colStep, b.Stride, dst.Rows, b.Rows, f.blocks(b))
	} else {
		f.mulAdd(dst, a, b)
	}
}

func (f *Field) mulAddForPairs(dst *Matrix, a *scalars, b *Matrix) { f.mulAddBytes(dst, a, b) }

func (f *Field) eliminate(m *Matrix, row, col, count int, sweep Sweep) int {
	k, blocks := &f.assembly, f.blocks(m)
	if k.eliminate == nil || m.Rows > k.system.rows || blocks > k.system.width {
		return f.eliminateByProducts(m, row, col, count, sweep)
	}
	var top *byte
	if sweep == All {
		top = lend(m.Data, 0)
	}
	return count - k.eliminate(k.constants, top, lend(m.Data, row*m.Stride), m.Rows-row, m.Stride, col, count, blocks)
}

// onesAndZeros holds the mask for every end of a row.
var onesAndZeros = append(bytes.Repeat([]byte{0xff}, Block), make([]byte, Block)...)

func (f *Field) multiples(m *Matrix, n int, carry *Matrix) {
	if k := &f.assembly; k.multiples != nil {
		dst, src, edge := lend(m.Data, n*m.Stride), lend(m.Data, 0), &onesAndZeros[Block]
		k.multiples(k.constants, dst, src, lend(carry.Data, 0), edge, m.Stride, m.Rows-n, m.Cols*f.size, carry.Cols*f.size)
	} else {
		f.multiplesByProducts(m, n, carry)
	}
}

func (f *Field) copyRows(dst, src []byte, dstStride, srcStride, rows, size int) {
	if k := &f.assembly; k.copyRows != nil && size <= 4*Block {
		k.copyRows(lend(dst, 0), lend(src, 0), dstStride, srcStride, rows, size)
	} else {
		copyRowsPortable(dst, src, dstStride, srcStride, rows, size)
	}
}

func (f *Field) convert(dst, src *Matrix, by *linearMap) {
	if k := &f.assembly; k.convert != nil {
		k.convert(&by.tables[0], lend(dst.Data, 0), lend(src.Data, 0), dst.Stride, src.Stride, src.Rows, src.Cols*f.size)
	} else {
		f.convertPortable(dst, src, by)
	}
}

func (f *Field) transpose(dst, src *Matrix) {
	if k := &f.assembly; k.transpose != nil {
		k.transpose(lend(dst.Data, 0), lend(src.Data, 0), dst.Stride, src.Stride, src.Rows, src.Cols)
	} else {
		f.transposePortable(dst, src)
	}
}

// moveWords squeezes or spreads the first words, which pack into size bytes each,
// and returns their number. Its instructions are slow, by an amount that depends on
// their operands, on AMD's processors from before VPCLMULQDQ.
func (f *Field) moveWords(packed, words []byte, size int, squeeze bool) int {
	if !f.assembly.movesBits || len(packed) < 8 || len(words) < 8 {
		return 0
	}
	count, mask := min(len(words)/8, (len(packed)-8)/size+1), uint64(1)<<f.bits-1
	if f.size == 1 {
		mask *= lowBits
	}
	if squeeze {
		squeezeBMI2(&packed[0], &words[0], size, 8, count, mask)
	} else {
		spreadBMI2(&words[0], &packed[0], 8, size, count, mask)
	}
	return count
}
