//go:build !purego

package gf2

import "github.com/ranksign/ranksign/internal/kernel"

//go:noescape
func addProductPMULL(z, x, y *uint64, words int)

func addProduct(z, x, y []uint64) {
	if tier == kernel.NEON {
		addProductPMULL(&z[:2*len(x)][0], &x[0], &y[:len(x)][0], len(x))
	} else {
		addProductPortable(z, x, y)
	}
}
