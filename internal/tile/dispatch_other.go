//go:build !amd64 || purego

package tile

func (l *Lookup) sliceRows(first, step int, rows []uint64) { l.sliceRowsPortable(first, step, rows) }
func (l *Lookup) tabulateRows(step int, rows []uint64)     { l.tabulateRowsPortable(step, rows) }
func (l *Lookup) addRows(rows []uint64, first int)         { l.addRowsPortable(rows, first) }

func widenBytes[T Unsigned]([]int16, []T, int) int { return 0 }

// AddResidues has no kernel here, and leaves all the sums to its caller.
func AddResidues[T Unsigned]([]T, *[DotCols]int32, uint64) int { return 0 }
