package analysis

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

func TestValidShapesMissesNone(t *testing.T) {
	const e = 7
	listed := map[scheme.Shape]bool{}
	for s := range validShapes {
		if s.E == e {
			listed[s] = true
		}
	}
	valid := 0
	// d^2 <= n and r <= m/3 keep every valid shape inside these ranges.
	for d := range 13 {
		for n := range scheme.MaxLength + 1 {
			for erasures := range scheme.MaxDegree/3 + 1 {
				for c := range erasures + 1 {
					if s := (scheme.Shape{N: n, E: e, D: d, T: erasures, C: c}); s.Validate() == nil {
						valid++
						if !listed[s] {
							t.Fatalf("%v is missed", s)
						}
					}
				}
			}
		}
	}
	if valid != len(listed) {
		t.Errorf("%d shapes are listed and %d valid", len(listed), valid)
	}
}

func TestSearchAgreesWithEachSetsOwnReport(t *testing.T) {
	limits := Limits{MaxPublicKey: 1440, MaxSignature: 148, MinQ: 16, MinPaperCost: 80}
	want := map[string]Summary{}
	for s := range validShapes {
		if s.E >= 4 && s.PublicKeySize() <= 1440 && s.SignatureSize() <= 148 {
			if r := Analyze(textbook.Parameters(s.Set())); r.LeastPaperCost >= 80 {
				want[r.Set] = r.Summary
			}
		}
	}
	candidates, examined := limits.Candidates(func(s Sizes) int { return s.SignatureBytes }), 0
	found := slices.Collect(limits.Select(candidates, func(sets int64) { examined += int(sets) }))
	if examined != len(candidates) {
		t.Errorf("%d of %d sets were counted", examined, len(candidates))
	}
	if _, ok := want["n16-q8"]; !ok || len(found) != len(want) {
		t.Fatalf("found %d sets of %d; n16-q8 qualifies: %v", len(found), len(want), ok)
	}
	for _, summary := range found {
		if summary != want[summary.Set] {
			t.Errorf("found %+v, want %+v", summary, want[summary.Set])
		}
	}
	if !slices.IsSortedFunc(found, func(a, b Summary) int { return cmp.Compare(a.SignatureBytes, b.SignatureBytes) }) {
		t.Error("the sets are not in order of signature size")
	}
}

func TestEveryShapeHasSoundFigures(t *testing.T) {
	systems := new(systemCache)
	for s := range validShapes {
		if s.E != 1 && s.E != 40 {
			continue
		}
		p := textbook.Parameters(s.Set())
		least := paperCosts(p, systems).least()
		if DualProblem(p).IsEasy() || !(least > 0) || math.IsInf(least, 0) {
			t.Fatalf("%v: the dual is easy: %v, least cost %v", p, DualProblem(p).IsEasy(), least)
		}
		// As c < a, the bound's other term is above r in every set.
		if easy := p.R() >= p.A(); EaseOf(p).Easy != easy || easy && PaperTrials(p).DirectForgery != 0 {
			t.Fatalf("%v: %+v, with %+v", p, EaseOf(p), PaperTrials(p))
		}
		if s.E == 1 && s.C == 1 && DensityOf(p).Exponent != 0 {
			t.Fatalf("%v: %+v", p, DensityOf(p))
		}
	}
}

func TestFamilyScalesEveryDimension(t *testing.T) {
	family := Family(n16q8)
	// The eighth would have m = 144.
	if len(family) != 7 {
		t.Fatalf("got %v", family)
	}
	for i, s := range family {
		if scale := i + 1; s.M() != 18*scale || s.T != 2*scale || s.R() != 6*scale || s.D != 2 || s.Q != 256 {
			t.Errorf("member %d is %v", scale, s)
		}
	}
}

func BenchmarkSearchAllSets(b *testing.B) {
	for b.Loop() {
		Limits{}.Candidates(func(s Sizes) int { return s.PublicKeyBytes })
	}
}
