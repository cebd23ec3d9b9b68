//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

// HasWideCLMUL reports whether VPCLMULQDQ works on registers of 256 bits, as it
// does from Zen 3 and Ice Lake on. Package cpu looks for it only beside AVX-512.
var HasWideCLMUL = cpu.X86.HasAVX2 && cpu.X86.HasPCLMULQDQ && extendedFeatures()>>10&1 == 1

// extendedFeatures returns ECX of CPUID's leaf 7, which exists wherever AVX2 does.
func extendedFeatures() uint32
