//go:build !amd64 || purego

package gf2

func (f *Field) mul(z, x, y []uint64) { f.mulBarrett(z, x, y) }

func (f *Field) addScaled(dst, v *Matrix, x []uint64) { f.addScaledByRows(dst, v, x, 0) }

func spread(dst, first, last []uint64, down uint, mask uint64) {
	spreadPortable(dst, first, last, down, mask)
}

func transform(pairs []pair, matrix *[2]pair) { transformPortable(pairs, matrix) }
