package main

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// These tests give the statistics made-up timings, so they do not depend on the machine.

func TestWelch(t *testing.T) {
	// Means 2 and 6, variances 1 and 4, three samples each.
	if got, want := welch([]float64{1, 2, 3}, []float64{4, 6, 8}), -4/math.Sqrt(5.0/3); math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestASmallShiftShowsThroughInterruptions(t *testing.T) {
	for shift, leaks := range map[float64]bool{0: false, 1: true} {
		rng, s := rand.New(rand.NewPCG(1, 2)), timings{}
		for i := range 40_000 {
			c := class(i % 2)
			ns := 1000 + 5*rng.NormFloat64() + shift*float64(c)
			if rng.IntN(50) == 0 {
				ns += 1e6 * rng.Float64()
			}
			s[c] = append(s[c], ns)
		}
		slices.Sort(s[fixed])
		slices.Sort(s[random])
		if got := s.largestT(); got >= threshold != leaks {
			t.Errorf("a shift of %v ns gives |t| = %v", shift, got)
		}
	}
}

func TestEveryTargetRunsOnBothClasses(t *testing.T) {
	all, err := targets(defaultSets[1:2])
	if err != nil {
		t.Fatal(err)
	}
	for _, target := range all {
		if s := measure(target, 128); len(s[fixed]) == 0 || len(s[random]) == 0 {
			t.Errorf("%s: a class is missing", target.name)
		}
	}
}
