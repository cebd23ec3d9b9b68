//go:build !purego

package tile

import "github.com/ranksign/ranksign/internal/kernel"

//go:noescape
func lookupNEON(sums, band, block *byte, steps, tiles, stride int)

//go:noescape
func dotNEON(sums *int32, band, block *int16, steps, tiles int)

func (l *Lookup) sweep(band, steps int) {
	if tier == kernel.Portable {
		l.sweepPortable(band, steps)
	} else {
		lookupNEON(&l.sums[band*Lines][0], &l.tables[band*Lines][0], &l.block[0], steps, l.tiles, l.stride)
	}
}

// Sweep multiplies the band by the right factor.
func (d *Dot) Sweep() {
	if tier == kernel.Portable {
		d.sweepPortable()
	} else {
		dotNEON(&d.Sums[0][0], &d.Band[0][0], &d.block[0], d.steps, d.tiles)
	}
}
