//go:build purego || !(amd64 || arm64)

package kernel

type assembly struct{}

func assemblyTiers() []Tier { return nil }

func (f *Field) prepareAssembly() assembly { return assembly{} }

func (f *Field) mulAdd(dst *Matrix, a *scalars, b *Matrix) { f.mulAddPortable(dst, a, b) }

func (f *Field) mulAddVarTime(dst *Matrix, a *scalars, b *Matrix) { f.mulAdd(dst, a, b) }

func (f *Field) mulAddForPairs(dst *Matrix, a *scalars, b *Matrix) { f.mulAddBytes(dst, a, b) }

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
