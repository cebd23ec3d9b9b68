package lrpc_test

import (
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
)

// BenchmarkDecodeErasures decodes at the size of RankSign's sets with n = 16.
func BenchmarkDecodeErasures(b *testing.B) {
	for _, q := range []uint64{1 << 8, 1 << 40, 251} {
		k, source := extension(q, 18), rand.NewPCG(1, 2)
		code, syndrome, T := must(lrpc.Random(k, 16, 8, 2, source)), k.RandomVector(8, source), rank.RandomSpace(k, 2, source)
		b.Run(k.Base().String(), func(b *testing.B) {
			for b.Loop() {
				must(code.DecodeErasures(syndrome, 6, T))
			}
		})
	}
}
