package experiment

import (
	"crypto/ed25519"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis"
)

func setting(q uint64, m, n, k, d, r, t int) FailureSetting {
	return FailureSetting{Order: analysis.OrderOf(q), M: m, N: n, K: k, D: d, R: r, T: t, Decoder: Paper}
}

func (s FailureSetting) with(decoder Decoder) FailureSetting {
	s.Decoder = decoder
	return s
}

func (s FailureSetting) ideal() FailureSetting {
	s.Ideal = true
	return s
}

func measureFailure(t testing.TB, trials int64, settings ...FailureSetting) (rows []FailureRow) {
	t.Helper()
	for _, s := range settings {
		rows = append(rows, measure(t, s, Plan{Trials: trials, Seed: 1}))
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
	for s, want := range map[FailureSetting]ByCause[int64]{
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
		setting(2, 512, 400, 200, 1, 1, 0):        {DimS: 0x1p-200, DimFEBound: 0x1p-511},
		setting(2, 67, 166, 83, 8, 7, 7):          {DimFEBound: 0x1p-11},
		setting(7, 5, 10, 5, 2, 3, 0):             {DimS: 1, DimFEBound: 1},
		setting(2, 2, 10, 8, 2, 3, 0).with(Basic): {DimS: 5.0 / 8},
	} {
		if got := s.theory(); got != want {
			t.Errorf("%+v: got %+v, want %+v", s, got, want)
		}
	}
}

// A tenth of these errors have a short FE, and nearly nothing else goes wrong.
func TestOnlyThePapersDecoderMindsAShortFE(t *testing.T) {
	s := setting(2, 31, 82, 41, 14, 2, 0)
	for _, s := range []FailureSetting{s, s.ideal()} {
		rows := measureFailure(t, 150, s, s.with(Basic), s.with(Expand))
		if paper := rows[0]; paper.Failures.DimFE < 10 || paper.Theory.DimFEBound != 0.125 {
			t.Errorf("the paper's decoder: %+v", paper)
		}
		for _, row := range rows[1:] {
			if row.Failed.Count > 2 || row.Theory.DimFEBound != 0 {
				t.Errorf("%+v", row)
			}
		}
	}
}

func TestDecodersSeeTheSameErrors(t *testing.T) {
	s := setting(3, 31, 12, 6, 3, 3, 1)
	if rows := measureFailure(t, 200, s, s.with(Basic)); rows[0].Failures != rows[1].Failures || rows[0].Failed.Count == 0 {
		t.Errorf("got %+v", rows)
	}
}

// With checks to spare, S is rarely short by two, so the bound is close. Its terms are tried with
// m below, at and above n.
func TestTheBoundOnMending(t *testing.T) {
	const trials = 1000
	for s, isClose := range map[FailureSetting]bool{
		setting(2, 41, 18, 9, 3, 2, 0): true, setting(3, 24, 24, 17, 3, 3, 1): true, setting(4, 19, 21, 15, 3, 2, 0): true,
		setting(2, 31, 14, 7, 2, 3, 0): true, setting(2, 47, 24, 12, 4, 3, 0): false, setting(2, 15, 20, 10, 3, 3, 0): false,
	} {
		row := measureFailure(t, trials, s.with(Expand))[0]
		if rate, bound := row.Rates.DimS, row.Theory.DimS; rate.Low > bound || isClose && rate.High < bound*0.8 || bound > s.theory().DimS {
			t.Errorf("%v: measured %+v, with the bound %v", s, rate, bound)
		}
	}
}

func TestStuckFormsAgreeWithEnumeration(t *testing.T) {
	for _, c := range []struct {
		q          uint64
		d, columns int
	}{{2, 3, 1}, {2, 3, 3}, {2, 4, 3}, {3, 3, 2}, {3, 4, 2}, {4, 3, 2}} {
		k, err := newExtension(t.Context(), c.q, c.columns)
		if err != nil {
			t.Fatal(err)
		}
		stuck, forms := -1.0, -1.0 // without the zero form
		eachVector(k, c.d, func(rows field.Vector) {
			forms++
			all := rank.Weight(rows)
			for j := range c.d {
				for i := range j {
					if rows.Coefficients().PickRows(i, j).Rank() < all {
						return
					}
				}
			}
			stuck++
		})
		if got := setting(c.q, 99, 99, 1, c.d, c.columns+1, 1).stuck(); math.Abs(got-stuck/forms) > 1e-12 {
			t.Errorf("%+v: got %v, want %v of %v", c, got, stuck, forms)
		}
	}
}

func TestEverySmallSettingRunsOrIsRefused(t *testing.T) {
	rng, ran := rand.New(rand.NewPCG(1, 1)), 0
	for range 10000 {
		s := setting(2+rng.Uint64N(3), rng.IntN(6), rng.IntN(6), rng.IntN(5), rng.IntN(5), rng.IntN(5), rng.IntN(4)-1)
		s.Decoder, s.Ideal = []Decoder{Paper, Basic, Expand}[rng.IntN(3)], rng.IntN(2) == 0
		if s.Validate() == nil {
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
		"a multiple of n - k = 5":               setting(2, 9, 8, 3, 2, 2, 0).ideal(),
		"n - k = 2 must be from d = 3":          setting(2, 9, 8, 6, 3, 2, 0).ideal(),
		"n - k = 130 must be":                   setting(3, 9, 260, 130, 3, 2, 0).ideal(),
		"the decoders are":                      setting(2, 9, 8, 4, 2, 2, 0).with("best"),
		"d(n-k)n = 4718592, must be at most":    setting(2, 9, 1024, 512, 9, 2, 0),
	} {
		if err := s.Validate(); err == nil || !strings.Contains(err.Error(), rule) {
			t.Errorf("%+v: got %v, want %q", s, err, rule)
		}
	}
}

// BenchmarkFailureTrial sets a trial at the size of ROLLO-I-128, with its seeding and counting,
// beside an Ed25519 verification. Run it with -cpu 1, since the trials use every core.
func BenchmarkFailureTrial(b *testing.B) {
	rollo := setting(2, 67, 166, 83, 8, 7, 0).with(Basic)
	b.Run("ROLLO-I-128", func(b *testing.B) { measureFailure(b, int64(b.N), rollo) })
	b.Run("ideal", func(b *testing.B) { measureFailure(b, int64(b.N), rollo.ideal()) })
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
