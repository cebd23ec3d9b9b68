package experiment

import (
	"crypto/ed25519"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/internal/analysis"
)

func setting(q uint64, m, n, k, d, r, t int) FailureSetting {
	return FailureSetting{analysis.OrderOf(q), m, n, k, d, r, t}
}

func measureFailure(t *testing.T, trials int, settings ...FailureSetting) []FailureRow {
	t.Helper()
	rows, err := Failure(t.Context(), Plan{Trials: trials, Seed: 1}, settings)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

// With m this large, nearly every failure is one of the syndrome.
func TestFailureRatesAgreeWithTheTheory(t *testing.T) {
	const trials = 1500
	for q, m := range map[uint64]int{2: 31, 3: 23, 4: 21, 7: 19} {
		for _, row := range measureFailure(t, trials,
			setting(q, m, 12, 6, 2, 3, 0), setting(q, m, 14, 7, 2, 3, 0), setting(q, m, 8, 4, 2, 4, 2), setting(q, m, 9, 5, 3, 2, 1),
		) {
			name, want := fmt.Sprintf("%+v", row.FailureSetting), 1-fullRank(q, (row.R-row.T)*row.D, row.N-row.K)
			if math.Abs(row.Theory.DimS-want) > 1e-12 {
				t.Errorf("%s: the theory says %v, want %v", name, row.Theory.DimS, want)
			}
			checkShare(t, name+", dim S", row.Failures.DimS, trials, want)
			checkShare(t, name+", all causes", row.Failed.Count, trials, want)
		}
	}
}

// The lemma is a union bound, so it is close where it is small.
func TestLemma10BoundsTheProductClosely(t *testing.T) {
	const trials = 2000
	for _, row := range measureFailure(t, trials,
		setting(2, 12, 12, 1, 3, 3, 0), setting(3, 7, 8, 1, 2, 3, 1), setting(4, 7, 8, 1, 2, 3, 0), setting(7, 6, 8, 1, 2, 3, 0),
	) {
		if rate, bound := row.Rates.DimFE, row.Theory.DimFEBound; rate.Low > bound || rate.High < bound/2 {
			t.Errorf("%+v: measured %+v, with the bound %v", row.FailureSetting, rate, bound)
		}
		checkShare(t, "dim S, if FE is whole", row.Failures.DimS, trials-row.Failures.DimFE, row.Theory.DimS)
		if want := float64(row.Failures.DimS) / float64(trials-row.Failures.DimFE); row.Rates.DimS.Share != want {
			t.Errorf("the rate of dim S is %v, want %v", row.Rates.DimS.Share, want)
		}
	}
}

func TestEachCauseIsToldApart(t *testing.T) {
	const q, trials = 1 << 16, 20
	for s, want := range map[FailureSetting]ByCause[int]{
		setting(q, 12, 12, 6, 2, 3, 0): {},
		setting(q, 5, 12, 6, 2, 3, 0):  {DimFE: trials},      // rd > m
		setting(q, 12, 10, 5, 2, 3, 0): {DimS: trials},       // rd > n - k
		setting(q, 8, 12, 6, 2, 3, 0):  {DimE: trials},       // two spaces of 6 in 8 share 4
		setting(q, 12, 14, 8, 2, 3, 0): {WrongError: trials}, // n > d(n-k)
	} {
		row := measureFailure(t, trials, s)[0]
		if row.Failures != want || row.Failed.Count != want.DimFE+want.DimS+want.DimE+want.WrongError {
			t.Errorf("%+v: %d failed, as %+v; want %+v", s, row.Failed.Count, row.Failures, want)
		}
	}
}

func TestTheoryAtItsEdges(t *testing.T) {
	for s, want := range map[FailureSetting]FailureTheory{
		setting(2, 512, 400, 200, 1, 1, 0): {0x1p-200, 0x1p-511},
		setting(2, 67, 166, 83, 8, 7, 7):   {0, 0x1p-11},
		setting(7, 5, 10, 5, 2, 3, 0):      {1, 1},
	} {
		if got := s.theory(); got != want {
			t.Errorf("%+v: got %+v, want %+v", s, got, want)
		}
	}
}

func TestARowDoesNotDependOnItsTable(t *testing.T) {
	s := setting(3, 9, 8, 4, 2, 2, 0)
	if alone, second := measureFailure(t, 200, s)[0], measureFailure(t, 200, setting(2, 9, 8, 4, 2, 1, 0), s)[1]; alone != second {
		t.Errorf("alone %+v, in a table %+v", alone, second)
	}
}

func TestEverySmallSettingRunsOrIsRefused(t *testing.T) {
	rng, ran := rand.New(rand.NewPCG(1, 1)), 0
	for range 5000 {
		s := setting(2+rng.Uint64N(3), rng.IntN(6), rng.IntN(6), rng.IntN(5), rng.IntN(5), rng.IntN(5), rng.IntN(4)-1)
		if s.validate() == nil {
			measureFailure(t, 2, s)
			ran++
		}
	}
	if ran < 100 {
		t.Errorf("only %d settings ran", ran)
	}
}

func TestImpossibleSettingsNameTheirRule(t *testing.T) {
	for rule, s := range map[string]FailureSetting{
		"q = 6 is not a prime power":            setting(6, 9, 8, 4, 2, 2, 0),
		"m = 129 must be from 2 to 128":         setting(3, 129, 8, 4, 2, 2, 0),
		"m = 513 must be":                       setting(2, 513, 8, 4, 2, 2, 0),
		"must be from 2 to 1024":                setting(2, 9, math.MaxInt, 4, 2, 2, 0),
		"k = 8 must be from 1 to n - 1 = 7":     setting(2, 9, 8, 8, 2, 2, 0),
		"d = 0 must be from 1 to min(m, n) = 8": setting(2, 9, 8, 4, 0, 2, 0),
		"r = 9 must be from 1 to min(m, n) = 8": setting(2, 9, 8, 4, 2, 9, 0),
		"t = 3 must be from 0 to r = 2":         setting(2, 9, 8, 4, 2, 2, 3),
		"d(n-k)n = 4718592, must be at most":    setting(2, 9, 1024, 512, 9, 2, 0),
	} {
		// The first row would take hours, so this also shows that no work comes before the refusal.
		_, err := Failure(t.Context(), Plan{Trials: MaxTrials}, []FailureSetting{setting(2, 9, 8, 4, 2, 2, 0), s})
		if err == nil || !strings.Contains(err.Error(), rule) {
			t.Errorf("%+v: got %v, want %q", s, err, rule)
		}
	}
}

// BenchmarkFailureTrial sets a trial at the size of ROLLO-I-128, with its seeding and counting,
// beside an Ed25519 verification. Run it with -cpu 1, since the trials use every core.
func BenchmarkFailureTrial(b *testing.B) {
	b.Run("ROLLO-I-128", func(b *testing.B) {
		if _, err := Failure(b.Context(), Plan{Trials: b.N}, []FailureSetting{setting(2, 67, 166, 83, 8, 7, 0)}); err != nil {
			b.Fatal(err)
		}
	})
	b.Run("Ed25519 verification", func(b *testing.B) {
		key, message := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize)), []byte("message")
		public, signature := key.Public().(ed25519.PublicKey), ed25519.Sign(key, message)
		for b.Loop() {
			if !ed25519.Verify(public, message, signature) {
				b.Fatal("the signature is invalid")
			}
		}
	})
}
