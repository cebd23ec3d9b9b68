//go:build !(amd64 || arm64) || purego

package gf2

func addCarryless(z, x, y []uint64) { addCarrylessPortable(z, x, y) }
