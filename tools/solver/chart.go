package main

import (
	"encoding/json"
	"io"
	"time"
)

// A series is one line of the chart. Its codes have m = n.
type series struct {
	Panel   string    `json:"panel"`
	Label   string    `json:"label"`
	Lengths []int     `json:"lengths"`
	Seconds []float64 `json:"seconds"`

	shape func(n int) shape
}

// A point is the mean of this many instances, or of as many as fit in the time.
const (
	mostRuns    = 16
	mostSeconds = 3
)

func allSeries() []series {
	const low, high, easy = "Random, k = n/2, q = 13, rank 2", "Random, k = n/2, q = 2, rank 3", "Easy or structured, q = 2"
	random := func(panel, method string, q uint64, rank int, lengths ...int) series {
		return series{Panel: panel, Label: method, Lengths: lengths, shape: func(n int) shape { return shape{method, "random", q, n, n, n / 2, rank} }}
	}
	special := func(label string, shape func(n int) shape) series {
		return series{Panel: easy, Label: label, Lengths: []int{16, 32, 64, 128, 256}, shape: shape}
	}
	return []series{
		random(low, "levy-perret", 13, 2, 10, 12, 14, 16),
		random(low, "support", 13, 2, 10, 14, 20, 24),
		random(low, "minors", 13, 2, 10, 14, 20, 28, 40, 64, 96, 128),
		random(high, "support", 2, 3, 10, 14, 18, 22, 24),
		random(high, "minors", 2, 3, 10, 14, 18, 22, 26, 32, 48, 64, 80),
		special("overbeck: rank n/4", func(n int) shape { return shape{"overbeck", "gpt", 2, n, n, 3 * n / 8, n / 4} }),
		special("linear: rank n/2", func(n int) shape { return shape{"linear", "random", 2, n, n, n / 2, n / 2} }),
		special("annulator: k = 3, rank n/8", func(n int) shape { return shape{"annulator", "random", 2, n, n, 3, n / 8} }),
		special("lrpc: d = 2, rank n/16", func(n int) shape { return shape{"lrpc", "lrpc", 2, n, n, n / 2, n / 16} }),
	}
}

func (s solver) chart(out io.Writer) error {
	all := allSeries()
	for i := range all {
		for _, n := range all[i].Lengths {
			total, runs := 0.0, 0
			for start := time.Now(); runs < mostRuns && time.Since(start).Seconds() < mostSeconds; runs++ {
				r, err := s.solve(all[i].shape(n), runs, "")
				if err != nil {
					return err
				}
				total += r.Seconds
			}
			all[i].Seconds = append(all[i].Seconds, total/float64(runs))
		}
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "\t")
	return encoder.Encode(struct {
		Machine string   `json:"machine"`
		Series  []series `json:"series"`
	}{machine(), all})
}
