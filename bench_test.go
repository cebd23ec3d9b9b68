package ranksign_test

import (
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/speed"
)

// BenchmarkSchemes times every set beside Ed25519 and ML-DSA-44. For the ratios,
// run go run ./internal/cmd/speed.
func BenchmarkSchemes(b *testing.B) {
	cases, err := speed.Cases(ranksign.PaperParameters())
	if err != nil {
		b.Fatal(err)
	}
	for _, c := range cases {
		b.Run(c.Scheme+"/"+string(c.Operation), func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				if err := c.Run(i); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
