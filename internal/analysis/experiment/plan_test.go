package experiment

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/scheme"
)

func shape(t *testing.T, name string) scheme.Shape {
	t.Helper()
	s, err := scheme.ParseShape(name)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// checkShare fails if count is more than four standard deviations from its expected value.
func checkShare(t *testing.T, what string, count, trials int, want float64) {
	t.Helper()
	if mean := want * float64(trials); math.Abs(float64(count)-mean) > 4*math.Sqrt(mean*(1-want))+0.5 {
		t.Errorf("%s: %d of %d, want about %.1f", what, count, trials, mean)
	}
}

// fullRank returns the share of rows by cols matrices over GF(2^e) that have rank rows.
func fullRank(e, rows, cols int) float64 {
	share := 1.0
	for i := range rows {
		share *= 1 - math.Ldexp(1, e*(i-cols))
	}
	return share
}

type results struct {
	density     []DensityRow
	leakage     LeakageResult
	approximate []ApproximateRow
}

func runAll(ctx context.Context, plan Plan) (r results, errs [3]error) {
	s := scheme.Shape{N: 8, E: 2, D: 2, T: 2, C: 1}
	r.density, errs[0] = Density(ctx, plan, s, []int{1, 2})
	r.leakage, errs[1] = Leakage(ctx, plan, s)
	r.approximate, errs[2] = Approximate(ctx, plan, bounds.Code{E: 1, M: 6, N: 6, K: 3}, []int{3})
	return r, errs
}

func TestResultsDependOnTheSeedAndNotOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	run := func(cores int, seed uint64) results {
		runtime.GOMAXPROCS(cores)
		r, errs := runAll(t.Context(), Plan{Trials: 1100, Seed: seed})
		if err := errors.Join(errs[:]...); err != nil {
			t.Fatal(err)
		}
		return r
	}
	want := run(1, 7)
	if got := run(5, 7); !reflect.DeepEqual(got, want) {
		t.Errorf("five cores give %+v, and one %+v", got, want)
	}
	other := run(2, 8)
	if reflect.DeepEqual(other.density, want.density) || reflect.DeepEqual(other.leakage, want.leakage) ||
		reflect.DeepEqual(other.approximate, want.approximate) {
		t.Errorf("seeds 7 and 8 agree: %+v, %+v", want, other)
	}
}

type recorder []uint64

func (r *recorder) trial(source rand.Source) { *r = append(*r, source.Uint64()) }

func TestEachTrialRunsOnceOnItsOwnRandomness(t *testing.T) {
	for _, trials := range []int{1, 1023, 5003} {
		var reported atomic.Int64
		plan, seen := Plan{Trials: trials, Progress: func(n int64) { reported.Add(n) }}, map[uint64]bool{}
		for series := range 2 {
			workers, err := runTrials(t.Context(), plan, series, func() *recorder { return new(recorder) })
			if err != nil {
				t.Fatal(err)
			}
			for _, w := range workers {
				for _, x := range *w {
					seen[x] = true
				}
			}
		}
		if len(seen) != 2*trials || reported.Load() != int64(2*trials) {
			t.Errorf("twice %d trials: %d distinct, %d reported", trials, len(seen), reported.Load())
		}
	}
}

func TestCancellingStopsTheLongestRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, errs := runAll(ctx, Plan{Trials: MaxTrials, Progress: func(int64) { cancel() }})
	for i, err := range errs {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("experiment %d: %v", i, err)
		}
	}
}

func TestTrialsAreBounded(t *testing.T) {
	for _, trials := range []int{-1, 0, MaxTrials + 1} {
		_, errs := runAll(t.Context(), Plan{Trials: trials})
		for i, err := range errs {
			if err == nil || !strings.Contains(err.Error(), "from 1 to 1000000000") {
				t.Errorf("experiment %d with %d trials: %v", i, trials, err)
			}
		}
	}
}
