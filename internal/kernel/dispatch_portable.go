package kernel

type tables struct{}

func assemblyTiers() []Tier { return nil }

func (f *Field) fillTables() {}

func (f *Field) mulAdd(dst, a, b *Matrix) { f.mulAddPortable(dst, a, b) }

func (f *Field) transposeBytes(dst, src *Matrix) { transposeBytesPortable(dst, src) }

func (f *Field) eliminate(m *Matrix, row, col, count int, sweep Sweep) int {
	return f.eliminateByProducts(m, row, col, count, sweep)
}
