package cryptanalysis

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
)

// Trying every combination of columns gives the exact mean.
func TestMeanTrialsByExhaustion(t *testing.T) {
	for _, set := range []string{"n8-q1-d2-t2-c2", "n9-q1-d3-t2-c1", "n4-q2-d2-t2-c1"} {
		target, secret := newVictim(set, newSource())
		p, useful := target.params, 0
		guess, all := p.Field().NewMatrix(p.Length(), 1), 1<<(p.E*p.Length())
		for bits := range all {
			guess.Unpack([]byte{byte(bits), byte(bits >> 8)}[:gf.PackedSize(p.E, p.Length())])
			space, ok := target.parallelSupport(target.matrix.MulScalars(guess).Entries())
			if ok && isMultiple(target.ext, space.Basis(), secret.F) {
				useful++
			}
		}
		if got, want := Log2MeanTrials(p.Shape), math.Log2(float64(all)/float64(useful)); math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: the formula gives 2^%f, but %d of %d combinations are useful", set, got, useful, all)
		}
	}
}

func TestDifferential(t *testing.T) {
	const keys = 100
	source := newSource()
	for _, set := range []string{"n8-q2-d2-t1-c1", "n9-q1-d3-t2-c2"} {
		var sum, calls int64
		var mean float64
		for range keys {
			target, secret := newVictim(set, source)
			key, trials, err := target.Differential(t.Context(), source, func() { calls++ })
			if err != nil {
				t.Fatal(err)
			}
			checkTrapdoor(t, target, key.Trapdoor())
			if !isMultiple(target.ext, key.Trapdoor().F, secret.F) {
				t.Fatalf("%s: F is no multiple of the secret space", set)
			}
			sum, mean = sum+trials, math.Exp2(Log2MeanTrials(target.Shape()))
		}
		// The count is geometric, so the sum has a relative deviation of a tenth.
		if ratio := float64(sum) / keys / mean; calls != sum || math.Abs(ratio-1) > 0.35 {
			t.Errorf("%s: %d trials and %d calls for %d keys, with a mean of %.1f", set, sum, calls, keys, mean)
		}
	}
}

func TestDifferentialGivesUpOnARandomCode(t *testing.T) {
	source := newSource()
	_, trials, err := randomTarget("n8-q2-d2-t1-c1", source).Differential(t.Context(), source, nil)
	if !errors.Is(err, ErrNoTrapdoor) || trials != 20*(1<<18)/(255*5) {
		t.Errorf("after %d trials: %v", trials, err)
	}
}

func TestDifferentialStopsWhenCancelled(t *testing.T) {
	source := newSource()
	target, _ := newVictim("n16-q40", source)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, trials, err := target.Differential(ctx, source, cancel); !errors.Is(err, context.Canceled) || trials != 1 {
		t.Errorf("after %d trials: %v", trials, err)
	}
}

func BenchmarkDifferential(b *testing.B) {
	source := newSource()
	target, _ := newVictim("n8-q2-d2-t1-c1", source)
	var sum int64
	for b.Loop() {
		_, trials, err := target.Differential(b.Context(), source, nil)
		if err != nil {
			b.Fatal(err)
		}
		sum += trials
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(sum), "ns/trial")
}
