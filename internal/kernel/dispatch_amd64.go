//go:build !purego

package kernel

import (
	"bytes"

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

// An arithmetic is one way to multiply by a scalar. The generator describes them.
type arithmetic int

const (
	portable    arithmetic = iota
	nibble                 // AVX2, e <= 4
	nibbles                // AVX2, e <= 8
	nibblePairs            // AVX2, e = 16
	clmul                  // AVX2, any other e
	gfni                   // AVX-512, e divides 8
	affine                 // AVX-512, any other e < 8
	gfniPairs              // AVX-512, e = 16
	gfniFives              // AVX-512, e = 40
	vclmul                 // AVX-512, any other e
)

// pivotBlocks is the widest row that each elimination kernel can hold in registers.
var pivotBlocks = [...]int{
	nibble: 4, nibbles: 4, nibblePairs: 2, clmul: 4, gfni: 4, affine: 4, gfniPairs: 4, gfniFives: 8, vclmul: 8,
}

func (f *Field) chooseArithmetic() arithmetic {
	switch {
	case f.tier == Portable:
		return portable
	case f.tier == AVX512 && f.bits == 16:
		return gfniPairs
	case f.tier == AVX512 && f.bits == 40:
		return gfniFives
	case f.tier == AVX512 && f.bits > 8:
		return vclmul
	case f.tier == AVX512 && (f.modulus == byteModulus || f.form != nil):
		return gfni
	case f.tier == AVX512 && f.bits < 8:
		return affine
	case f.bits == 16:
		return nibblePairs
	case f.bits > 8:
		return clmul
	case f.bits > 4:
		return nibbles
	}
	return nibble
}

func (f *Field) mulAdd(dst *Matrix, a *scalars, b *Matrix) {
	c, d, x, y, blocks := f.assembly.constants, &dst.Data[0], &a.data[0], &b.Data[0], f.blocks(b)
	switch f.assembly.arithmetic {
	case gfni:
		mulAddGFNI(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case gfniPairs:
		mulAddGFNIPairs(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case gfniFives:
		mulAddGFNIFives(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case nibblePairs:
		mulAddNibblePairs(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case affine:
		mulAddAffine(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case vclmul:
		mulAddVCLMUL(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case nibble:
		mulAddNibble(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case nibbles:
		mulAddNibbles(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	case clmul:
		mulAddCLMUL(c, d, x, y, dst.Stride, a.rowStep, a.colStep, b.Stride, dst.Rows, b.Rows, blocks)
	default:
		f.mulAddPortable(dst, a, b)
	}
}

func (f *Field) mulAddForPairs(dst *Matrix, a *scalars, b *Matrix) { f.mulAddBytes(dst, a, b) }

func (f *Field) eliminate(m *Matrix, row, col, count int, sweep Sweep) int {
	var top *byte
	if sweep == All {
		top = &m.Data[0]
	}
	if blocks := f.blocks(m); blocks <= pivotBlocks[f.assembly.arithmetic] {
		c, pivotRow, rows := f.assembly.constants, &m.Data[row*m.Stride], m.Rows-row
		switch f.assembly.arithmetic {
		case gfni:
			return count - eliminateGFNI(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case gfniPairs:
			return count - eliminateGFNIPairs(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case gfniFives:
			return count - eliminateGFNIFives(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case nibblePairs:
			return count - eliminateNibblePairs(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case affine:
			return count - eliminateAffine(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case vclmul:
			return count - eliminateVCLMUL(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case clmul:
			return count - eliminateCLMUL(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case nibble:
			return count - eliminateNibble(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		case nibbles:
			return count - eliminateNibbles(c, top, pivotRow, rows, m.Stride, col, count, blocks)
		}
	}
	return f.eliminateByProducts(m, row, col, count, sweep)
}

// onesAndZeros holds the mask for every end of a row.
var onesAndZeros = append(bytes.Repeat([]byte{0xff}, Block), make([]byte, Block)...)

func (f *Field) multiples(m *Matrix, n int, carry *Matrix) {
	size := m.Cols * f.size
	c, d, s, k, edge := f.assembly.constants, &m.Data[n*m.Stride], &m.Data[0], &carry.Data[0], &onesAndZeros[Block]
	switch f.assembly.arithmetic {
	case gfni:
		multiplesGFNI(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case gfniPairs:
		multiplesGFNIPairs(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case gfniFives:
		multiplesGFNIFives(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case nibblePairs:
		multiplesNibblePairs(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case affine:
		multiplesAffine(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case vclmul:
		multiplesVCLMUL(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case nibble:
		multiplesNibble(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case nibbles:
		multiplesNibbles(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	case clmul:
		multiplesCLMUL(c, d, s, k, edge, m.Stride, m.Rows-n, size, carry.Cols*f.size)
	default:
		f.multiplesByProducts(m, n, carry)
	}
}

func (f *Field) copyRows(dst, src []byte, dstStride, srcStride, rows, size int) {
	if f.tier == AVX512 && size <= 4*Block {
		copyRowsAVX512(&dst[0], &src[0], dstStride, srcStride, rows, size)
	} else {
		copyRowsPortable(dst, src, dstStride, srcStride, rows, size)
	}
}

func (f *Field) convert(dst, src *Matrix, by *linearMap) {
	if f.tier != AVX512 {
		f.convertPortable(dst, src, by)
		return
	}
	tables, d, s := &by.tables[0], &dst.Data[0], &src.Data[0]
	switch size := src.Cols * f.size; f.size {
	case 1:
		convertAVX512Size1(tables, d, s, dst.Stride, src.Stride, src.Rows, size)
	case 2:
		convertAVX512Size2(tables, d, s, dst.Stride, src.Stride, src.Rows, size)
	default:
		convertAVX512Size8(tables, d, s, dst.Stride, src.Stride, src.Rows, size)
	}
}

// moveWords squeezes or spreads the first words, which pack into size bytes each,
// and returns their number. Some processors without AVX-512 have its instructions
// too, but take a time that depends on the data.
func (f *Field) moveWords(packed, words []byte, size int, squeeze bool) int {
	if f.tier != AVX512 || len(packed) < 8 || len(words) < 8 {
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

func (f *Field) transpose(dst, src *Matrix) {
	switch d, s := &dst.Data[0], &src.Data[0]; {
	case f.tier == AVX512 && f.size == 1:
		transposeAVX512Size1(d, s, dst.Stride, src.Stride, src.Rows, src.Cols)
	case f.tier == AVX512 && f.size == 2:
		transposeAVX512Size2(d, s, dst.Stride, src.Stride, src.Rows, src.Cols)
	case f.tier == AVX512:
		transposeAVX512Size8(d, s, dst.Stride, src.Stride, src.Rows, src.Cols)
	case f.tier == AVX2 && f.size == 1:
		transposeAVX2(d, s, dst.Stride, src.Stride, src.Rows, src.Cols)
	default:
		f.transposePortable(dst, src)
	}
}
