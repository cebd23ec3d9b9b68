//go:build !purego

package gf2

import "github.com/ranksign/ranksign/internal/kernel"

//go:noescape
func addCarrylessPMULL(z, x, y *uint64, words int)

func addCarryless(z, x, y []uint64) {
	if tier == kernel.NEON {
		addCarrylessPMULL(&z[:2*len(x)][0], &x[0], &y[:len(x)][0], len(x))
	} else {
		addCarrylessPortable(z, x, y)
	}
}
