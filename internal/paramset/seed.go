package paramset

import (
	"encoding/binary"
	"math/rand/v2"
)

// SeedSize is the size in bytes of what a key is derived from.
const SeedSize = 32

// SeededSource turns the number after --seed into random numbers, apart for each
// purpose. A purpose has at most 24 bytes.
func SeededSource(seed uint64, purpose string) *rand.ChaCha8 {
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	copy(key[8:], purpose)
	return rand.NewChaCha8(key)
}

// KeySeed returns the bytes that the key of a seed is derived from, so that a set
// and a seed name the same toy key in every command and on the web page.
func KeySeed(seed uint64) []byte {
	keySeed := make([]byte, SeedSize)
	_, _ = SeededSource(seed, "key").Read(keySeed) // It never fails.
	return keySeed
}
