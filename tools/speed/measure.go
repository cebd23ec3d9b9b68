package main

import (
	"math"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/ranksign/ranksign"
)

// batchTime is how long a case runs in one round. It is long enough to take in
// the garbage collections that the case causes.
const batchTime = 10 * time.Millisecond

// scalingTime is how long goroutines are compared for: far longer than it takes
// to wake an idle core.
const scalingTime = 100 * time.Millisecond

// measure goes round all cases, so that a drift of the machine reaches all of
// them alike, and keeps each one's usual time.
func (r *report) measure(sets []*ranksign.Parameters, rounds int) error {
	cases, err := Cases(sets)
	if err != nil {
		return err
	}
	times, next := make([][]float64, len(cases)), make([]int, len(cases))
	for range rounds {
		for i, c := range cases {
			count, elapsed, err := runBatch(c, next[i])
			if err != nil {
				return err
			}
			next[i] += count
			times[i] = append(times[i], float64(elapsed)/float64(count))
		}
	}
	for i, c := range cases {
		r.Results = append(r.Results, result{c.Scheme, c.Operation, math.Round(usual(times[i]))})
		if c.Operation == Sign && c.Scheme != Ed25519 && c.Scheme != MLDSA44 {
			cost, err := keySizes(sets[len(r.Sets)])
			if err != nil {
				return err
			}
			if cost.TwoSigners, err = speedupOfTwo(c, 1+int(float64(scalingTime)/usual(times[i])), (rounds+3)/4); err != nil {
				return err
			}
			r.Sets = append(r.Sets, cost)
		}
	}
	return nil
}

// runBatch runs a case for about batchTime, from the given input on.
func runBatch(c Case, first int) (count int, elapsed time.Duration, err error) {
	start := time.Now()
	for elapsed < batchTime && err == nil {
		// Reading the clock after every run would show in the fastest cases.
		step := 1 + count/4
		err = repeat(c, first+count, step)
		count, elapsed = count+step, time.Since(start)
	}
	return count, elapsed, err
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
				group.Go(func() error { return repeat(c, 0, count) })
			}
			if err := group.Wait(); err != nil {
				return 0, err
			}
			times[goroutines] = append(times[goroutines], float64(time.Since(start)))
		}
	}
	return math.Round(100*2*usual(times[1])/usual(times[2])) / 100, nil
}

func repeat(c Case, first, count int) error {
	for i := range count {
		if err := c.Run(first + i); err != nil {
			return err
		}
	}
	return nil
}

// usual returns the lower quartile, since other work on a machine only adds time.
func usual(times []float64) float64 { return slices.Sorted(slices.Values(times))[len(times)/4] }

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
