package cryptanalysis

import (
	"context"
	"errors"
	"flag"
	"math"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

var runs = flag.Int("runs", 60, "run each search on `N` fresh keys of each set")

var searches = map[string]*Search{"differential": Differential, "support": Support, "dual": Dual, "direct": Direct}

// Trying every guess gives the exact mean.
func TestMeanTrialsByExhaustion(t *testing.T) {
	for _, set := range []string{"n8-q1-d2-t1-c1", "n9-q1-d3-t2-c1", "n4-q2-d2-t1-c1", "n4-gf3-d2-t1-c0"} {
		target, secret := newVictim(set, newSource())
		check := func(name string, scalars int, trial func(guess field.Matrix) (rank.Space, bool)) {
			all, useful := allMatrices(target.ext.Base(), 1, scalars), 0
			for _, guess := range all {
				if space, ok := trial(guess); ok && isMultiple(space.Basis(), secret.F) {
					useful++
				}
			}
			if got := searches[name].Log2MeanTrials(target.params); math.Abs(got-math.Log2(float64(len(all))/float64(useful))) > 1e-9 {
				t.Errorf("%s, %s: the formula gives 2^%f, but %d of %d guesses are useful", name, set, got, useful, len(all))
			}
		}
		check("differential", target.params.Length(), func(guess field.Matrix) (rank.Space, bool) {
			return target.parallelSupport(target.matrix.MulScalars(guess.Transpose()).Entries())
		})
		check("support", target.params.M(), func(guess field.Matrix) (rank.Space, bool) {
			return target.spaceOfQuotient(target.ext.VectorOf(guess).At(0))
		})
	}
}

// A system has a good line of solutions as often as the formula says, over all systems.
func TestAnySolutionByExhaustion(t *testing.T) {
	const good = 0.3
	f := must(field.New(3))
	for _, shape := range [][2]int{{1, 3}, {2, 2}, {2, 3}, {3, 2}} {
		equations, unknowns := shape[0], shape[1]
		all, sum := allMatrices(f, equations, unknowns), 0.0
		for _, system := range all {
			sum += 1 - math.Pow(1-good, (math.Pow(3, float64(unknowns-system.Rank()))-1)/2)
		}
		if got, want := math.Exp2(log2AnySolution(3, unknowns, equations, math.Log2(good))), sum/float64(len(all)); math.Abs(got-want) > 1e-9 {
			t.Errorf("%d equations in %d unknowns: got %v, want %v", equations, unknowns, got, want)
		}
	}
}

func TestMeanTrialsAreFiniteForExtremeSets(t *testing.T) {
	for _, set := range []string{"n4-q1-d2-t1-c0", "n124-q40-d2-t11-c4", "n124-q40-d2-t11-c0", "n121-gf4294967291-d11-t9-c7", "n48-q1-d2-t23-c23"} {
		for name, search := range searches {
			if got := search.Log2MeanTrials(must(textbook.ParametersByName(set))); !(got >= 0 && got < 1e6) {
				t.Errorf("%s, %s: 2^%v", name, set, got)
			}
		}
	}
}

func checkFinding(t *testing.T, name string, target *Target, secret textbook.Trapdoor, found *Finding) {
	t.Helper()
	p, H := target.params, target.matrix
	var sound bool
	switch name {
	case "dual":
		weight := rank.Weight(found.Word)
		sound = weight > 0 && weight <= p.D+p.C && H.Stack(target.ext.Matrix(found.Word)).Rank() == p.A()
	case "direct":
		sound = rank.Weight(found.Word) == p.R() && H.MulVector(found.Word).Equal(found.Syndrome)
	default:
		checkKey(t, target, found.Key)
		sound = isMultiple(found.Key.Trapdoor().F, secret.F)
	}
	if !sound {
		t.Fatalf("%s, %s: a wrong finding: %v", name, p, found)
	}
}

func TestSearchesTakeTheExpectedTrials(t *testing.T) {
	for name, sets := range map[string][]string{
		"differential": {"n8-q1-d2-t1-c1", "n9-q1-d3-t2-c2", "n4-gf7-d2-t1-c1"},
		"support":      {"n9-q1-d3-t1-c1", "n4-gf3-d2-t1-c0", "n4-q2-d2-t1-c1"},
		"dual":         {"n8-gf7-d2-t1-c1", "n8-q1-d2-t2-c2", "n9-q2-d3-t1-c1"},
		"direct":       {"n8-gf7-d2-t1-c1", "n12-q1-d2-t2-c2", "n8-gf7-d2-t2-c2"},
	} {
		for _, set := range sets {
			p, source := must(textbook.ParametersByName(set)), newSource()
			var sum, reported int64
			for range *runs {
				target, secret := newVictim(set, source)
				found, trials, err := searches[name].Run(t.Context(), target, source, func(made int64) { reported += made })
				if err != nil {
					t.Fatalf("%s, %s: %v", name, set, err)
				}
				checkFinding(t, name, target, secret, found)
				sum += trials
			}
			counted, expected := float64(sum)/float64(*runs), math.Exp2(searches[name].Log2MeanTrials(p))
			t.Logf("%-12s %s: counted %.2f, expected %.2f", name, set, counted, expected)
			// The count is geometric, so its deviation is at most its mean. The last term is for the model.
			if reported != sum || math.Abs(counted/expected-1) > 3/math.Sqrt(float64(*runs))+0.05 {
				t.Errorf("%s, %s: %d trials were made, and %d reported", name, set, sum, reported)
			}
		}
	}
}

func TestOnlyTheDirectAttackSucceedsOnARandomCode(t *testing.T) {
	for name, want := range map[string]error{"differential": ErrNoTrapdoor, "support": ErrNoTrapdoor, "dual": ErrNoWord, "direct": nil} {
		source := newSource()
		target := randomTarget("n8-q1-d2-t2-c1", source)
		limit := int64(20 * math.Exp2(searches[name].Log2MeanTrials(target.params)))
		if _, trials, err := searches[name].Run(t.Context(), target, source, nil); !errors.Is(err, want) || want != nil && trials != limit {
			t.Errorf("%s, after %d of %d trials: %v", name, trials, limit, err)
		}
	}
}

func TestSearchesStopWhenCancelled(t *testing.T) {
	source := newSource()
	target, _ := newVictim("n16-q40", source)
	for name, search := range searches {
		ctx, cancel := context.WithCancel(t.Context())
		if _, trials, err := search.Run(ctx, target, source, func(int64) { cancel() }); !errors.Is(err, context.Canceled) || trials != 1 {
			t.Errorf("%s, after %d trials: %v", name, trials, err)
		}
		cancel()
	}
}

func BenchmarkSearch(b *testing.B) {
	for _, name := range []string{"differential", "support", "dual", "direct"} {
		b.Run(name, func(b *testing.B) {
			source := newSource()
			target, _ := newVictim("n8-q2-d2-t1-c1", source)
			var sum int64
			for b.Loop() {
				_, trials, err := searches[name].Run(b.Context(), target, source, nil)
				if err != nil {
					b.Fatal(err)
				}
				sum += trials
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(sum), "ns/trial")
		})
	}
}
