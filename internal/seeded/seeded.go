// Package seeded turns the number after --seed into random choices, so that a set
// and a seed name the same toy key in every command and on the web page.
package seeded

import (
	"encoding/binary"
	"math/rand/v2"

	"github.com/ranksign/ranksign"
)

// Source returns the random numbers of a seed, apart for each purpose. A purpose
// has at most 24 bytes.
func Source(seed uint64, purpose string) *rand.ChaCha8 {
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	copy(key[8:], purpose)
	return rand.NewChaCha8(key)
}

// KeySeed returns the bytes that the key of a seed is derived from.
func KeySeed(seed uint64) []byte {
	keySeed := make([]byte, ranksign.SeedSize)
	_, _ = Source(seed, "key").Read(keySeed) // It never fails.
	return keySeed
}
