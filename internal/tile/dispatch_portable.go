//go:build !(amd64 || arm64) || purego

package tile

func (l *Lookup) sweep(band, steps int) { l.sweepPortable(band, steps) }

// Sweep multiplies the band by the right factor.
func (d *Dot) Sweep() { d.sweepPortable() }
