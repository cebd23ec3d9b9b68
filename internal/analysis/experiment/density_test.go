package experiment

import (
	"math"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/lrpc"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// eachMatrix fills m in every possible way.
func eachMatrix(m *gf.Matrix, visit func()) {
	e, scalars := m.Field().Bits(), m.Rows()*m.Cols()
	for all := range 1 << (e * scalars) {
		for i := range scalars {
			m.Set(i/m.Cols(), i%m.Cols(), gf.Scalar(all>>(e*i)&(1<<e-1)))
		}
		visit()
	}
}

// shareByDefinition applies Definition 5 to every support, for d = 2 and r' = 1, with no decoder.
func shareByDefinition(t *testing.T, s scheme.Shape, setting *densitySetting) float64 {
	params, err := scheme.NewParameters(s)
	if err != nil {
		t.Fatal(err)
	}
	k, good := params.Extension(), 0
	x := k.NewVector(1)
	eachMatrix(x, func() {
		support := subspace.Support(gf.Stack(setting.erasure, x))
		product := subspace.Product(k, subspace.Support(setting.f), support)
		quotient := subspace.Support(k.Scale(product.Basis(), k.Inv(setting.f.Element(1))))
		if product.Dim() == 2*s.R() && subspace.Intersection(product, quotient).Dim() == s.R() {
			good++
		}
	})
	supports := float64(good) / (math.Ldexp(1, s.E*s.R()) - math.Ldexp(1, s.E*s.T))
	// Condition (iii) asks that the a elements be independent modulo FT.
	return math.Ldexp(supports*fullRank(s.E, s.A(), s.A()), s.E*s.A()*(2*s.R()-s.M()))
}

func TestDensityAgreesWithEnumeration(t *testing.T) {
	plan := Plan{Trials: 10000, Seed: 1}
	for _, name := range []string{"n4-q1-d2-t1-c1", "n4-q2-d2-t1-c1"} {
		s := shape(t, name)
		setting, err := newDensitySetting(plan, s)
		if err != nil {
			t.Fatal(err)
		}
		want, theorem := shareByDefinition(t, s, setting), analysis.DensityOf(s)
		if want <= theorem.LowerBound || want >= theorem.UpperBound {
			t.Errorf("%v: the share %v is outside %+v", s, want, theorem)
		}
		rows, err := Density(t.Context(), plan, s, []int{s.E})
		if err != nil {
			t.Fatal(err)
		}
		checkShare(t, name, rows[0].Corrected.Decoded.Count, plan.Trials, want)

		if s.E == 1 {
			decoder := setting.newWorker().corrected
			eachMatrix(decoder.Syndrome, decoder.decode)
			if got := decoder.outcomes[lrpc.Decoded]; float64(got) != want*4096 {
				t.Errorf("%d of all 4096 syndromes decode, want %v", got, want*4096)
			}
		}
	}
}

func TestAlgorithm1AsPrintedDecodesOnlyForDOfTwo(t *testing.T) {
	const trials = 400
	for _, s := range scheme.PaperShapes() {
		rows, err := Density(t.Context(), Plan{Trials: trials, Seed: 2}, s, []int{s.E})
		if err != nil {
			t.Fatal(err)
		}
		corrected, asPrinted := rows[0].Corrected, rows[0].AsPrinted
		// The products of F and E are about as often independent as random elements of S.
		checkShare(t, s.String(), corrected.Decoded.Count, trials, fullRank(s.E, s.R(), s.R()))
		if f := corrected.Failures; int64(corrected.Decoded.Count)+f.DimS+f.DimE+f.DimFE != trials {
			t.Errorf("%v: %+v does not add up", s, corrected)
		}
		if s.D == 2 && asPrinted != corrected || s.D > 2 && asPrinted.Failures.DimE != trials {
			t.Errorf("%v: as printed %+v, corrected %+v", s, asPrinted, corrected)
		}
	}
}

// The first remark after Theorem 8 would drop one of the lower bound's two factors 1 - 1/(q-1).
func TestTheLowerBoundNeedsBothItsFactors(t *testing.T) {
	rows, err := Density(t.Context(), Plan{Trials: 2000, Seed: 3}, shape(t, "n16-q8"), []int{4})
	if err != nil {
		t.Fatal(err)
	}
	decoded, theorem := rows[0].Corrected.Decoded, rows[0].Theorem
	checkShare(t, "decoded", decoded.Count, 2000, theorem.LowerBound)
	if remark := theorem.UpperBound * 14 / 15; decoded.High > remark-0.04 {
		t.Errorf("%+v is close to %v", decoded, remark)
	}
}

func TestGrowingFieldsEndAtTheSetsOwn(t *testing.T) {
	for e, want := range map[int][]int{1: {1}, 5: {1, 2, 3, 4, 5}, 8: {1, 2, 3, 4, 6, 8}} {
		if got := GrowingFields(scheme.Shape{E: e}); !slices.Equal(got, want) {
			t.Errorf("e = %d: got %v, want %v", e, got, want)
		}
	}
}

func BenchmarkDensity100000(b *testing.B) {
	for b.Loop() {
		if _, err := Density(b.Context(), Plan{Trials: 100000}, scheme.PaperShapes()[1], []int{8}); err != nil {
			b.Fatal(err)
		}
	}
}
