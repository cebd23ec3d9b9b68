package kernel

import "unsafe"

// A tile of a product's right factor stays in the first cache while every row
// of the left factor passes over it.
const (
	tileWidth = 8 * Block
	tileSize  = 128 * tileWidth
	tileReuse = 32 // the rows that it takes to repay copying a tile

	ridingTerms = 256 // the length of the sums that it takes to repay three passes over a product
)

// mulAddInTiles copies each tile of b together first, since rows that lie a
// power of two apart would evict one another.
//
// In a subfield, which fills only half of a byte, the first columns ride on as
// many later ones: a (u + yv) is au + y av, so one product does the work of two.
func (f *Field) mulAddInTiles(dst *Matrix, a *scalars, b *Matrix) {
	riders := 0
	if f.form != nil && f.size == 1 && b.Rows >= ridingTerms && dst.Stride >= b.Cols {
		riders = b.Cols / (2 * Block) * Block
	}
	riding, carrying := &Matrix{dst.Data, dst.Rows, riders, dst.Stride}, &Matrix{dst.Data[riders:], dst.Rows, riders, dst.Stride}
	f.addTimesY(carrying, riding)

	var buffer [tileSize + 64]byte
	aligned := buffer[toCacheLine(&buffer[0]):]
	for top := 0; top < b.Rows; top += tileSize / tileWidth {
		rows, data := min(tileSize/tileWidth, b.Rows-top), b.Data[top*b.Stride:]
		factors := &scalars{a.data[top*a.colStep:], a.rowStep, a.colStep}
		for left := riders; left < b.Cols*f.size; left += tileWidth {
			width := min(tileWidth, b.Cols*f.size-left)
			tile := &Matrix{aligned, rows, width / f.size, Padded(width)}
			f.copyRows(tile.Data, data[left:], tile.Stride, b.Stride, rows, tile.Stride)
			f.addTimesY(tile, &Matrix{data[left-riders:], rows, min(width, 2*riders-left), b.Stride})
			f.mulAdd(&Matrix{dst.Data[left:], dst.Rows, tile.Cols, dst.Stride}, factors, tile)
		}
	}

	if riders > 0 {
		f.convert(riding, carrying, &f.form.rider)
		f.addTimesY(carrying, riding)
	}
}

// addTimesY adds y times src, which is whole blocks wide, to the first columns of dst.
func (f *Field) addTimesY(dst, src *Matrix) {
	y := &scalars{data: []byte{outsideSubfields}}
	for i := 0; src.Cols > 0 && i < src.Rows; i++ {
		f.mulAdd(&Matrix{dst.Data[i*dst.Stride:], 1, src.Cols, 0}, y, &Matrix{src.Data[i*src.Stride:], 1, src.Cols, 0})
	}
}

// toCacheLine returns the distance from b to the start of a line.
func toCacheLine(b *byte) uintptr { return -uintptr(unsafe.Pointer(b)) % 64 }
