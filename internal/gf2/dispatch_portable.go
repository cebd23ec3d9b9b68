//go:build !(amd64 || arm64) || purego

package gf2

func addProduct(z, x, y []uint64) { addProductPortable(z, x, y) }
