package main

import (
	"math"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

// scalingTime is how long goroutines are compared for: far longer than it takes
// to wake an idle core.
const scalingTime = 100 * time.Millisecond

// measure times all cases side by side, and takes each set's other costs.
func (r *report) measure(sets []*ranksign.Parameters, rounds int) error {
	cases, err := Cases(sets)
	if err != nil {
		return err
	}
	jobs := make([]timing.Job, len(cases))
	for i, c := range cases {
		jobs[i] = timing.Each(c.Run)
	}
	times, err := timing.Compare(rounds, jobs...)
	if err != nil {
		return err
	}
	for i, c := range cases {
		r.Results = append(r.Results, result{c.Scheme, c.Operation, math.Round(times[i])})
		if c.Operation == Sign && !slices.Contains([]string{Ed25519, MLDSA44, Hybrid}, c.Scheme) {
			cost, err := keySizes(sets[len(r.Sets)])
			if err != nil {
				return err
			}
			if cost.TwoSigners, err = speedupOfTwo(c, 1+int(float64(scalingTime)/times[i]), (rounds+3)/4); err != nil {
				return err
			}
			r.Sets = append(r.Sets, cost)
		}
	}
	return nil
}

// speedupOfTwo returns the throughput of two goroutines over that of one,
// when each runs a case count times.
func speedupOfTwo(c Case, count, rounds int) (float64, error) {
	var times [3][]float64 // by the number of goroutines
	for range rounds {
		for goroutines := 1; goroutines <= 2; goroutines++ {
			var group errgroup.Group
			start := time.Now()
			for range goroutines {
				group.Go(func() error {
					_, err := timing.Each(c.Run)(0, count)
					return err
				})
			}
			if err := group.Wait(); err != nil {
				return 0, err
			}
			times[goroutines] = append(times[goroutines], float64(time.Since(start)))
		}
	}
	return math.Round(100*2*timing.Usual(times[1])/timing.Usual(times[2])) / 100, nil
}

// keySizes measures the heap that a parsed key of each kind keeps alive.
func keySizes(p *ranksign.Parameters) (setCost, error) {
	cost := setCost{Scheme: p.String()}
	key, err := ranksign.GenerateKey(p)
	if err != nil {
		return cost, err
	}
	encoding := key.PublicKey().Bytes()
	if cost.PublicKeyBytes, err = heapPerValue(func() (*ranksign.PublicKey, error) { return ranksign.NewPublicKey(p, encoding) }); err != nil {
		return cost, err
	}
	cost.PrivateKeyBytes, err = heapPerValue(func() (*ranksign.PrivateKey, error) { return ranksign.GenerateKey(p) })
	return cost, err
}

func heapPerValue[T any](build func() (*T, error)) (int, error) {
	var values [32]*T
	before := liveHeap()
	for i := range values {
		var err error
		if values[i], err = build(); err != nil {
			return 0, err
		}
	}
	defer runtime.KeepAlive(&values)
	return (liveHeap() - before) / len(values), nil
}

func liveHeap() int {
	// The second collection empties the pools.
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}
