//go:build !amd64 || purego

package tile

func (l *Lookup) sliceRows(first, step int, rows []uint64) { l.sliceRowsPortable(first, step, rows) }
func (l *Lookup) tabulateRows(step int, rows []uint64)     { l.tabulateRowsPortable(step, rows) }
func (l *Lookup) addRows(rows []uint64, first int)         { l.addRowsPortable(rows, first) }

func (l *Lookup) mapNibbles(step int, row []byte, by *[2][16]byte) {
	l.mapNibblesPortable(step, row, by)
}

func (l *Lookup) pairTables(line int, first, second []byte, tables *[256][16]byte, _ int) {
	l.pairTablesPortable(line, first, second, tables)
}

func (l *Lookup) addNibbles(first, second []byte, line int, by *[16]byte, _ int) {
	l.addNibblesPortable(first, second, line, by)
}

func widenBytes[T Unsigned]([]int16, []T, int) int { return 0 }

// AddResidues has no kernel here, and leaves all the sums to its caller.
func AddResidues[T Unsigned]([]T, []int32, uint64) int { return 0 }
