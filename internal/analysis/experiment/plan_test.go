package experiment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func set(t *testing.T, name string) textbook.Parameters {
	t.Helper()
	p, err := textbook.ParametersByName(name)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func code(q int64, m, n, k int) rank.Dimensions {
	return rank.Dimensions{Q: big.NewInt(q), M: m, N: n, K: k}
}

// checkShare fails if count is more than four standard deviations from its expected value.
func checkShare(t *testing.T, what string, count, trials int64, want float64) {
	t.Helper()
	if mean := want * float64(trials); math.Abs(float64(count)-mean) > 4*math.Sqrt(mean*(1-want))+0.5 {
		t.Errorf("%s: %d of %d, want about %.1f", what, count, trials, mean)
	}
}

// fullRank returns the share of rows by cols matrices over GF(q) that have rank rows.
func fullRank(q uint64, rows, cols int) float64 {
	share := 1.0
	for i := range rows {
		share *= 1 - math.Pow(float64(q), float64(i-cols))
	}
	return share
}

// measure returns the row of a setting, which must be valid.
func measure[S Setting[C, R], C Counts[C], R any](t testing.TB, s S, plan Plan) R {
	t.Helper()
	if err := errors.Join(s.Validate(), plan.Validate()); err != nil {
		t.Fatal(err)
	}
	c, err := s.Measure(t.Context(), plan)
	if err != nil || !c.Fits(plan) {
		t.Fatalf("%v: %+v, %v", s, c, err)
	}
	return s.Row(plan, c)
}

func TestARowDependsOnTheSeedAlone(t *testing.T) {
	checkRepeatable(t, DensitySetting{"n8-gf3-d2-t2-c1"})
	checkRepeatable(t, LeakageSetting{"n8-q2-d2-t2-c1"})
	checkRepeatable(t, ApproximateSetting{2, 6, 6, 3, 2})
	checkRepeatable(t, setting(2, 9, 8, 4, 2, 2, 1))
}

// checkRepeatable varies the cores, the shards and the rule by which the row ends.
func checkRepeatable[S Setting[C, R], C Counts[C], R any](t *testing.T, s S) {
	t.Helper()
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	on := func(cores int, plan Plan) R {
		runtime.GOMAXPROCS(cores)
		return measure(t, s, plan)
	}
	plan, early := Plan{Trials: 200, Seed: 7}, Plan{Trials: MaxTrials, UntilFailures: 30}
	want := on(1, plan)
	if !reflect.DeepEqual(on(5, plan), want) || !reflect.DeepEqual(on(5, early), on(1, early)) {
		t.Errorf("%v: five cores and one differ", s)
	}
	if reflect.DeepEqual(on(2, Plan{Trials: 200, Seed: 8}), want) {
		t.Errorf("%v: seeds 7 and 8 agree", s)
	}
	var sum Counted[C]
	for i := range 3 {
		part, err := s.Measure(t.Context(), Plan{Trials: 200, Seed: 7, Shard: Shard{i + 1, 3}})
		if err != nil {
			t.Fatal(err)
		}
		sum.Add(part)
	}
	if got := s.Row(plan, sum); !reflect.DeepEqual(got, want) {
		t.Errorf("%v: three shards give %+v, want %+v", s, got, want)
	}
}

type recorder []uint64

func (r recorder) plus(other recorder) recorder { return append(r, other...) }
func (r recorder) fits(trials int64) bool       { return int64(len(r)) == trials }

// record fails in one trial of eight.
func record(r *recorder, source rand.Source) bool {
	x := source.Uint64()
	*r = append(*r, x)
	return x%8 == 0
}

func TestEachTrialRunsOnceOnItsOwnRandomness(t *testing.T) {
	for _, trials := range []int64{1, 5003} {
		var reported int64
		seen := map[uint64]bool{}
		for i := range 8 {
			plan := Plan{Trials: trials, Shard: Shard{i%4 + 1, 4}, Progress: func(n int64) { reported += n }}
			c, err := runTrials(t.Context(), plan.series(fmt.Sprint(i/4)), stateless(record))
			if err != nil || c.Trials != plan.Share() || !c.Counts.fits(c.Trials) {
				t.Fatalf("%d draws in %d of %d trials: %v", len(c.Counts), c.Trials, trials, err)
			}
			for _, x := range c.Counts {
				seen[x] = true
			}
		}
		if int64(len(seen)) != 2*trials || reported != 2*trials {
			t.Errorf("twice %d trials: %d distinct, %d reported", trials, len(seen), reported)
		}
	}
}

func TestARowEndsWithItsLastFailure(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	for _, plan := range []Plan{{Trials: 1e6, UntilFailures: 1}, {Trials: 1e6, UntilFailures: 3000}, {Trials: 100, UntilFailures: 50}} {
		var want recorder
		for source, failures := new(rand.PCG), int64(0); failures < plan.UntilFailures && int64(len(want)) < plan.Trials; {
			if plan.series("").seed(source, int64(len(want)+1)); record(&want, source) {
				failures++
			}
		}
		var reported int64
		plan.Progress = func(n int64) { reported += n }
		if c, err := runTrials(t.Context(), plan.series(""), stateless(record)); err != nil || !slices.Equal(c.Counts, want) || reported != plan.Trials {
			t.Errorf("until %d: %d trials, want %d; %d reported; %v", plan.UntilFailures, c.Trials, len(want), reported, err)
		}
	}
}

func TestAnInterruptedRunKeepsItsCounts(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	plan, s := Plan{Trials: MaxTrials, Progress: func(int64) { cancel() }}, DensitySetting{"n16-q8"}
	if c, err := s.Measure(ctx, plan); !errors.Is(err, context.Canceled) || !c.Fits(plan) {
		t.Errorf("got %+v, %v", c, err)
	}
	if c, err := s.Measure(ctx, plan); !errors.Is(err, context.Canceled) || c.Trials != 0 {
		t.Errorf("a run that never began gives %+v, %v", c, err)
	}
}

func TestAnInterruptedRunDoesNotWaitForSlowTrials(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 90*time.Second)
		defer cancel()
		start := time.Now()
		c, err := runTrials(ctx, Plan{Trials: 100}.series(""), stateless(func(c *Successes, _ rand.Source) bool {
			time.Sleep(time.Minute)
			*c++
			return false
		}))
		if waited := time.Since(start); c.Counts != 2 || c.Trials != 2 || err == nil || waited > 91*time.Second {
			t.Errorf("%+v after %v: %v", c, waited, err)
		}
		time.Sleep(time.Minute) // The abandoned trials must end by themselves.
	})
}

func TestImpossiblePlansNameTheirRule(t *testing.T) {
	for rule, plans := range map[string][]Plan{
		"from 1 to 10^15": {{Trials: -1}, {}, {Trials: MaxTrials + 1}},
		"no shard":        {{Trials: 1, Shard: Shard{0, 2}}, {Trials: 1, Shard: Shard{3, 2}}},
		"negative":        {{Trials: 1, UntilFailures: -1}},
		"cannot be split": {{Trials: 1, UntilFailures: 1, Shard: Shard{1, 2}}},
	} {
		for _, plan := range plans {
			if err := plan.Validate(); err == nil || !strings.Contains(err.Error(), rule) {
				t.Errorf("%+v: got %v, want %q", plan, err, rule)
			}
		}
	}
}

func TestImpossibleCountsDoNotFit(t *testing.T) {
	plan, one := Plan{Trials: 4, Shard: Shard{1, 2}}, tally{textbook.Accepted: 1}
	seenOnce, seenTwice := profile{{{1}}}, profile{{{2}}}
	for i, fits := range []bool{
		Counted[Successes]{3, 0}.Fits(plan), Counted[Successes]{0, 0}.Fits(plan),
		Counted[Successes]{2, 3}.Fits(plan), Counted[Successes]{2, -1}.Fits(plan),
		FailureCounts{DimS: 2, DimE: -1}.fits(2), FailureCounts{DimS: 2, DimE: 1}.fits(2),
		FailureCounts{math.MaxInt64, math.MaxInt64, 2, 0}.fits(2), DensityCounts{Corrected: one}.fits(1),
		LeakageCounts{Authentic: seenOnce, Attempts: one, Verdicts: one}.fits(1),
		LeakageCounts{Authentic: seenOnce, Simulated: seenTwice, Attempts: one, Verdicts: one}.fits(1),
		LeakageCounts{Verdicts: one}.fits(1), LeakageCounts{Attempts: one}.fits(1), LeakageCounts{Attempts: one, Verdicts: one}.fits(2),
	} {
		if fits {
			t.Errorf("case %d fits", i)
		}
	}
}
