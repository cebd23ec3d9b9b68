package main

import "testing"

// BenchmarkTable times our side of each row, for profiling.
func BenchmarkTable(b *testing.B) {
	for _, r := range table() {
		b.Run(r.name, func(b *testing.B) {
			w, err := r.prepare()
			if err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				if err := w.run(i); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
