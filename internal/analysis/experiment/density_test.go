package experiment

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/dense/bridge"
	"github.com/ranksign/ranksign/textbook"
)

// eachVector visits every vector of n elements.
func eachVector(k *field.Extension, n int, visit func(field.Vector)) {
	q := k.Base().Order()
	for all := range uint64(math.Pow(float64(q), float64(n*k.Degree()))) {
		visit(k.VectorOf(k.Base().MatrixFunc(n, k.Degree(), func(int, int) field.Scalar {
			digit := all % q
			all /= q
			return field.Scalar(digit)
		})))
	}
}

// shareByDefinition applies Definition 5 to every support, for d = 2 and r' = 1, with no decoder.
func shareByDefinition(s *fixedSpaces) float64 {
	F, good := s.f, 0
	eachVector(F.Extension(), 1, func(x field.Vector) {
		FE := F.Product(s.erasure.Sum(rank.Support(x)))
		if FE.Dim() == 2*s.R() && FE.Scale(F.Basis().At(0).Inv()).Intersect(FE.Scale(F.Basis().At(1).Inv())).Dim() == s.R() {
			good++
		}
	})
	power := func(i int) float64 { return math.Pow(float64(s.Q), float64(i)) }
	supports := float64(good) / (power(s.R()) - power(s.T))
	// Condition (iii) asks that the a elements be independent modulo FT.
	return supports * fullRank(s.Q, s.A(), s.A()) * power(s.A()*(2*s.R()-s.M()))
}

func judged(j *judge, syndrome field.Vector) textbook.Outcome {
	j.syndrome = bridge.Open(syndrome.Coefficients())
	corrected, _ := j.outcomes()
	return corrected
}

func TestADensityTrialAllocatesNothing(t *testing.T) {
	for _, name := range []string{"n16-q8", "n16-q1-d2-t2-c2", "n27-q6"} {
		source := rand.NewPCG(1, 1)
		s, err := newFixedSpaces(set(t, name), source)
		if err != nil {
			t.Fatal(err)
		}
		j, c := s.newJudge(), new(DensityCounts)
		if allocations := testing.AllocsPerRun(100, func() { j.trial(c, source) }); allocations > 0 {
			t.Errorf("%s: %v allocations", name, allocations)
		}
	}
}

func TestDensityAgreesWithEnumeration(t *testing.T) {
	plan := Plan{Trials: 5000, Seed: 1}
	for _, name := range []string{"n4-q1-d2-t1-c1", "n4-gf3-d2-t1-c0", "n4-q2-d2-t1-c1"} {
		p := set(t, name)
		setting, err := newFixedSpaces(p, plan.series(name).sharedSource())
		if err != nil {
			t.Fatal(err)
		}
		want, theorem := shareByDefinition(setting), analysis.DensityOf(p)
		if want <= theorem.LowerBound || want >= theorem.UpperBound {
			t.Errorf("%v: the share %v is outside %+v", p, want, theorem)
		}
		row := measure(t, DensitySetting{p.String()}, plan)
		checkShare(t, name, row.Corrected.Decoded.Count, plan.Trials, want)

		if p.Q == 2 {
			c, j := tally{}, setting.newJudge()
			eachVector(setting.f.Extension(), p.A(), func(s field.Vector) { c[judged(j, s)]++ })
			if got := c[textbook.Accepted]; float64(got) != want*4096 {
				t.Errorf("%d of all 4096 syndromes decode, want %v", got, want*4096)
			}
		}
	}
}

func TestTheConditionsAreThoseOfTheDecoder(t *testing.T) {
	outcomes := map[error]textbook.Outcome{
		nil: textbook.Accepted, lrpc.ErrDimS: textbook.RejectedDimS, lrpc.ErrDimE: textbook.RejectedDimE, lrpc.ErrDimFE: textbook.RejectedDimFE,
	}
	source, seen := rand.NewPCG(1, 1), map[textbook.Outcome]bool{}
	for _, name := range []string{"n8-q1-d2-t1-c1", "n9-gf3-d3-t1-c0", "n18-q2-d3-t2-c1"} {
		s, err := newFixedSpaces(set(t, name), source)
		if err != nil {
			t.Fatal(err)
		}
		k, j := s.f.Extension(), s.newJudge()
		H := k.ZeroMatrix(s.A(), 0)
		for _, Fi := range s.f.Basis().Elements() {
			H = H.Beside(k.Identity(s.A()).Scale(Fi))
		}
		code, err := lrpc.New(H)
		if err != nil {
			t.Fatal(err)
		}
		for range 300 {
			syndrome := k.RandomVector(s.A(), source)
			_, err := code.DecodeErasures(syndrome, s.R(), s.erasure)
			want, known := outcomes[err]
			if got := judged(j, syndrome); got != want || !known {
				t.Fatalf("%s: judged %v, but the decoder returns %v", name, got, err)
			}
			seen[want] = true
		}
	}
	if len(seen) != len(outcomes) {
		t.Errorf("only %v came up", seen)
	}
}

func TestAlgorithm1AsPrintedDecodesOnlyForDOfTwo(t *testing.T) {
	const trials = 200
	for _, s := range append(analysis.PaperSets(), set(t, "n16-gf7-d2-t2-c0"), set(t, "n27-gf9-d3-t2-c2")) {
		row := measure(t, DensitySetting{s.String()}, Plan{Trials: trials, Seed: 2})
		corrected, asPrinted := row.Corrected, row.AsPrinted
		// The products of F and E are about as often independent as random elements of S.
		checkShare(t, s.String(), corrected.Decoded.Count, trials, fullRank(s.Q, s.R(), s.R()))
		if f := corrected.Failures; corrected.Decoded.Count+f.DimS+f.DimE+f.DimFE != trials {
			t.Errorf("%v: %+v does not add up", s, corrected)
		}
		if s.D == 2 && asPrinted != corrected || s.D > 2 && asPrinted.Failures.DimE != trials {
			t.Errorf("%v: as printed %+v, corrected %+v", s, asPrinted, corrected)
		}
	}
}

// The first remark after Theorem 8 would drop one of the lower bound's two factors 1 - 1/(q-1).
func TestTheLowerBoundNeedsBothItsFactors(t *testing.T) {
	row := measure(t, DensitySetting{"n16-q4-d2-t2-c2"}, Plan{Trials: 2000, Seed: 3})
	decoded, theorem := row.Corrected.Decoded, row.Theorem
	checkShare(t, "decoded", decoded.Count, 2000, theorem.LowerBound)
	if remark := theorem.UpperBound * 14 / 15; decoded.High > remark-0.04 {
		t.Errorf("%+v is close to %v", decoded, remark)
	}
}

func TestGrowingFieldsEndAtTheSetsOwn(t *testing.T) {
	for q, want := range map[uint64][]uint64{2: {2}, 32: {2, 4, 8, 16, 32}, 256: {2, 4, 8, 16, 64, 256}, 11: {3, 5, 7, 9, 11}} {
		if got := GrowingFields(q); !slices.Equal(got, want) {
			t.Errorf("q = %d: got %v, want %v", q, got, want)
		}
	}
}

func BenchmarkDensity100000(b *testing.B) {
	for b.Loop() {
		measure(b, DensitySetting{"n16-q8"}, Plan{Trials: 100000})
	}
}
