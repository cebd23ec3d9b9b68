package main

import (
	"testing"

	"github.com/ranksign/ranksign"
)

// BenchmarkSchemes times every set beside Ed25519 and ML-DSA-44. For the ratios,
// run go run -C tools ./speed.
func BenchmarkSchemes(b *testing.B) {
	cases, err := Cases(ranksign.PaperParameters())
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
