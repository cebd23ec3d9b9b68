//go:build purego || !(amd64 || arm64)

package kernel

type assembly struct{}

func assemblyTiers() []Tier { return nil }

func (f *Field) prepareAssembly() assembly { return assembly{} }

func (f *Field) mulAdd(dst *Matrix, a *scalars, b *Matrix) { f.mulAddPortable(dst, a, b) }

func (f *Field) copyRows(dst, src []byte, dstStride, srcStride, rows, size int) {
	copyRowsPortable(dst, src, dstStride, srcStride, rows, size)
}

func (f *Field) transposeBytes(dst, src *Matrix) { transposeBytesPortable(dst, src) }

func (f *Field) eliminate(m *Matrix, row, col, count int, sweep Sweep) int {
	return f.eliminateByProducts(m, row, col, count, sweep)
}
