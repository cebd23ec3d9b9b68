package experiment

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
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
func checkShare(t *testing.T, what string, count, trials int, want float64) {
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

type results struct {
	density     []DensityRow
	leakage     LeakageResult
	approximate []ApproximateRow
	failure     []FailureRow
}

func runAll(ctx context.Context, plan Plan) (r results, errs [4]error) {
	s := textbook.Parameters{N: 8, Q: 4, D: 2, T: 2, C: 1}
	r.density, errs[0] = Density(ctx, plan, s, []uint64{2, 3})
	r.leakage, errs[1] = Leakage(ctx, plan, s)
	r.approximate, errs[2] = Approximate(ctx, plan, code(2, 6, 6, 3), []int{3})
	r.failure, errs[3] = Failure(ctx, plan, []FailureSetting{{analysis.OrderOf(2), 9, 8, 4, 2, 2, 1}})
	return r, errs
}

func TestResultsDependOnTheSeedAndNotOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	run := func(cores int, seed uint64) results {
		runtime.GOMAXPROCS(cores)
		r, errs := runAll(t.Context(), Plan{Trials: 400, Seed: seed})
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
		reflect.DeepEqual(other.approximate, want.approximate) || reflect.DeepEqual(other.failure, want.failure) {
		t.Errorf("seeds 7 and 8 agree: %+v, %+v", want, other)
	}
}

type recorder []uint64

func (r *recorder) add(other *recorder) { *r = append(*r, *other...) }

func TestEachTrialRunsOnceOnItsOwnRandomness(t *testing.T) {
	for _, trials := range []int{1, 5003} {
		var reported int64
		plan, seen := Plan{Trials: trials, Progress: func(n int64) { reported += n }}, map[uint64]bool{}
		for _, name := range []string{"one", "other"} {
			draws, done, err := runTrials(t.Context(), plan.series(name), func(r *recorder, source rand.Source) {
				*r = append(*r, source.Uint64())
			})
			if err != nil || done != trials || len(draws) != trials {
				t.Fatalf("%d draws in %d of %d trials: %v", len(draws), done, trials, err)
			}
			for _, x := range draws {
				seen[x] = true
			}
		}
		if len(seen) != 2*trials || reported != int64(2*trials) {
			t.Errorf("twice %d trials: %d distinct, %d reported", trials, len(seen), reported)
		}
	}
}

func TestAnInterruptedRunKeepsItsCounts(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	plan := Plan{Trials: MaxTrials, Progress: func(int64) { cancel() }}
	rows, err := Density(ctx, plan, set(t, "n16-q8"), []uint64{4, 8})
	if !errors.Is(err, context.Canceled) || len(rows) != 1 {
		t.Fatalf("got %+v, %v", rows, err)
	}
	decoded, f := rows[0].Corrected.Decoded, rows[0].Corrected.Failures
	if done := rows[0].Done; int64(decoded.Count)+f.DimS+f.DimE+f.DimFE != int64(done) || decoded.Share != float64(decoded.Count)/float64(done) {
		t.Errorf("%+v does not add up", rows[0])
	}

	r, errs := runAll(ctx, plan)
	for i, err := range errs {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("experiment %d: %v", i, err)
		}
	}
	if !reflect.DeepEqual(r, results{}) {
		t.Errorf("runs that never began give %+v", r)
	}
}

func TestAnInterruptedRunDoesNotWaitForSlowTrials(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 90*time.Second)
		defer cancel()
		start := time.Now()
		total, done, err := runTrials(ctx, Plan{Trials: 100}.series(""), func(c *count, _ rand.Source) {
			time.Sleep(time.Minute)
			*c++
		})
		if waited := time.Since(start); total != 2 || done != 2 || err == nil || waited > 91*time.Second {
			t.Errorf("%d counts of %d trials after %v: %v", total, done, waited, err)
		}
		time.Sleep(time.Minute) // The abandoned trials must end by themselves.
	})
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
