package kernel

// A Tier is a family of kernels for one instruction set.
type Tier int

// The tiers.
const (
	Portable Tier = iota // Go, a word at a time
	NEON                 // arm64 with PMULL
	AVX2                 // amd64 with AVX2 and PCLMULQDQ, and VPCLMULQDQ if it is there
	AVX512               // amd64 with AVX-512, GFNI and VPCLMULQDQ
)

func (t Tier) String() string {
	return [...]string{Portable: "portable", NEON: "neon", AVX2: "avx2", AVX512: "avx512"}[t]
}

// Tiers returns the tiers that this build can run on this processor, slowest first.
func Tiers() []Tier { return append([]Tier{Portable}, assemblyTiers()...) }

// BestTier returns the fastest of [Tiers].
func BestTier() Tier {
	tiers := Tiers()
	return tiers[len(tiers)-1]
}
