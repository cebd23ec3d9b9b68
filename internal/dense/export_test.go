package dense

import "testing"

// Shrink makes f's blocks and panels tiny until the test ends, so that small
// matrices take every path of large ones.
func Shrink(t *testing.T, f Field) {
	sizes := f.tuning()
	usual, unit := *sizes, max(sizes.align, 4)
	*sizes = tuning{align: sizes.align, rows: unit, depth: unit, cols: 2 * unit, shared: 1 << 12, narrowest: unit, widest: 4 * unit, spare: sizes.spare, direct: 3, halved: 4, extended: 3, planar: 9}
	t.Cleanup(func() { *sizes = usual })
}
