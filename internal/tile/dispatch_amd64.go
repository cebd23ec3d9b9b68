//go:build !purego

package tile

import (
	"unsafe"

	"github.com/ranksign/ranksign/internal/kernel"
)

//go:generate go run -C ../kernel/_asm ./tile -pkg tile -out ../../tile/kernels_amd64.s -stubs ../../tile/kernels_amd64.go

func (l *Lookup) sweep(band, steps int) {
	if tier == kernel.Portable {
		l.sweepPortable(band, steps)
	} else {
		lookupAVX2(&l.sums[band*Lines][0], &l.tables[band*Lines][0], &l.block[0], steps, l.tiles, l.stride)
	}
}

// Sweep multiplies the band by the right factor.
func (d *Dot) Sweep() {
	if tier == kernel.Portable {
		d.sweepPortable()
	} else {
		dotAVX2(&d.Sums[0][0], &d.Band[0][0], &d.block[0], d.steps, d.tiles, d.steps*width)
	}
}

// sliceRows is given either the first halves, or one alone.
func (l *Lookup) sliceRows(first, step int, rows []uint64) {
	if tier == kernel.Portable || len(rows) == 0 {
		l.sliceRowsPortable(first, step, rows)
	} else {
		sliceRowsAVX2(&l.halfAt(first, step)[0], &rows[0], len(rows)/half, l.stride)
	}
}

func (l *Lookup) tabulateRows(step int, rows []uint64) {
	if tier == kernel.Portable || len(rows) == 0 {
		l.tabulateRowsPortable(step, rows)
	} else {
		tabulateRowsAVX2(&l.tables[0][16*step], &rows[0], len(rows)/8)
	}
}

func (l *Lookup) addRows(rows []uint64, first int) {
	if tier == kernel.Portable || len(rows) == 0 {
		l.addRowsPortable(rows, first)
	} else {
		addRowsAVX2(&rows[0], &l.sums[0][first*half], len(rows)/half)
	}
}

func (l *Lookup) mapNibbles(step int, row []byte, by *[2][16]byte) {
	if tier == kernel.Portable {
		l.mapNibblesPortable(step, row, by)
	} else {
		mapNibblesAVX2(&l.block[step*width], &row[0], by, len(row)/half, l.stride)
	}
}

// The kernels that are told how many bytes lie between a row and its place in the next
// band fetch that ahead. The processor cannot guess it, since a sweep comes between.

func (l *Lookup) pairTables(line int, first, second []byte, tables *[256][16]byte, ahead int) {
	if tier == kernel.Portable {
		l.pairTablesPortable(line, first, second, tables)
	} else {
		pairTablesAVX2(&l.tables[line][0], &first[0], &second[0], tables, len(first), ahead)
	}
}

func (l *Lookup) addNibbles(first, second []byte, line int, by *[16]byte, ahead int) {
	if tier == kernel.Portable {
		l.addNibblesPortable(first, second, line, by)
	} else {
		addNibblesAVX2(&first[0], &second[0], &l.sums[line][0], by, len(first)/half, ahead)
	}
}

// widenBytes is the start of [SetLine], and returns how many integers it did.
func widenBytes[T Unsigned](line []int16, row []T, stride int) int {
	size := sizeOf[T]()
	sixteens := len(row) * size / 16
	if tier == kernel.Portable || sixteens == 0 {
		return 0
	}
	widenBytesAVX2(&line[:16*sixteens][0], (*byte)(unsafe.Pointer(&row[0])), sixteens, Lines*stride*size)
	return 16 * sixteens / size
}

// AddResidues adds sums below 2^15 p in size to a row of residues modulo p, as far
// as it has a kernel for them, and returns how many it did.
func AddResidues[T Unsigned](row []T, sums []int32, p uint64) int {
	tiles := min(len(row), len(sums)) / tileCols
	if tier == kernel.Portable || tiles == 0 || sizeOf[T]() > 2 {
		return 0
	}
	if start := (*byte)(unsafe.Pointer(&row[0])); sizeOf[T]() == 1 {
		addResidues8AVX2(start, &sums[0], uint32(p), 1/float32(p), tiles)
	} else {
		addResidues16AVX2(start, &sums[0], uint32(p), 1/float32(p), tiles)
	}
	return tiles * tileCols
}
