package kernel

import "unsafe"

// A tile of a product's right factor stays in the first cache while every row
// of the left factor passes over it.
const (
	tileWidth = 8 * Block
	tileSize  = 128 * tileWidth
	tileReuse = 32 // the rows that it takes to repay copying a tile
)

// mulAddInTiles copies each tile of b together first, since rows that lie a
// power of two apart would evict one another.
func (f *Field) mulAddInTiles(dst *Matrix, a *scalars, b *Matrix) {
	var buffer [tileSize + 64]byte
	aligned := buffer[toCacheLine(&buffer[0]):]
	for top := 0; top < b.Rows; top += tileSize / tileWidth {
		rows := min(tileSize/tileWidth, b.Rows-top)
		factors := &scalars{a.data[top*a.colStep:], a.rowStep, a.colStep}
		for left := 0; left < b.Cols*f.size; left += tileWidth {
			width := min(tileWidth, b.Cols*f.size-left)
			tile := &Matrix{aligned, rows, width / f.size, Padded(width)}
			f.copyRows(tile.Data, b.Data[top*b.Stride+left:], tile.Stride, b.Stride, rows, tile.Stride)
			f.mulAdd(&Matrix{dst.Data[left:], dst.Rows, tile.Cols, dst.Stride}, factors, tile)
		}
	}
}

// toCacheLine returns the distance from b to the start of a line.
func toCacheLine(b *byte) uintptr { return -uintptr(unsafe.Pointer(b)) % 64 }
