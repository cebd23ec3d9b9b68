package analysis

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func round(x float64) int { return int(math.Round(x)) }

func TestTable1(t *testing.T) {
	var reports []Report
	for _, s := range PaperSets() {
		reports = append(reports, Analyze(s))
	}
	for _, column := range []struct {
		name              string
		read              func(Report) (computed, printed int)
		computed, printed []int // printed is nil if the paper agrees throughout
	}{
		{
			"GVR", func(r Report) (int, int) { return r.GilbertVarshamov, r.Printed.GilbertVarshamov },
			[]int{5, 5, 5, 6, 4, 6, 5}, nil,
		}, {
			"Singleton", func(r Report) (int, int) { return r.Singleton, r.Printed.Singleton },
			[]int{8, 8, 8, 10, 7, 10, 9}, nil,
		}, {
			"pk", func(r Report) (int, int) { return r.PublicKeyBits, r.Printed.PublicKeyBits },
			[]int{57600, 11520, 23040, 24960, 21600, 78720, 70560},
			[]int{57600, 11520, 23040, 24960, 23328, 78720, 70560},
		}, {
			"sign", func(r Report) (int, int) { return r.SignatureBits, r.Printed.SignatureBits },
			[]int{8640, 1728, 3456, 3008, 1470, 2976, 2632}, []int{8640, 1728, 3456, 3008, 1470, 2976, 2800},
		}, {
			"DS", func(r Report) (int, int) {
				return round(r.PaperCosts.DifferentialSupport), r.Printed.DifferentialSupport
			},
			[]int{400, 80, 160, 104, 120, 164, 168}, []int{400, 80, 160, 104, 120, 164, 180},
		}, {
			"Dual", func(r Report) (int, int) { return round(r.PaperCosts.Dual), r.Printed.Dual },
			[]int{1102, 238, 454, 377, 170, 320, 224}, []int{1096, 233, 448, 370, 187, 340, 240},
		}, {
			"DA", func(r Report) (int, int) { return round(r.PaperCosts.DirectForgery), r.Printed.DirectForgery },
			[]int{782, 174, 326, 232, 118, 95, 86}, []int{776, 168, 320, 226, 129, 114, 104},
		}, {
			"bold", func(r Report) (int, int) {
				p := r.Printed
				return min(p.LevyPerret, p.Dual, p.DifferentialSupport, p.DirectForgery), p.Claimed
			},
			[]int{130, 80, 120, 104, 120, 114, 104}, nil,
		},
	} {
		computed, printed := make([]int, len(reports)), make([]int, len(reports))
		for i, report := range reports {
			computed[i], printed[i] = column.read(report)
		}
		if column.printed == nil {
			column.printed = column.computed
		}
		if !slices.Equal(computed, column.computed) || !slices.Equal(printed, column.printed) {
			t.Errorf("%s: computed %v, printed %v; want %v, %v", column.name, computed, printed, column.computed, column.printed)
		}
	}
}

func TestTheLastThreeRowsHaveNoFloor(t *testing.T) {
	want := []CostsWithoutFloor{{188.0, 130.0}, {340.7, 114.2}, {239.4, 103.6}}
	for i, p := range PaperSets()[4:] {
		r := Analyze(p)
		got := r.WithoutFloor
		if math.Abs(got.Dual-want[i].Dual) > 0.05 || math.Abs(got.DirectForgery-want[i].DirectForgery) > 0.05 {
			t.Errorf("%v: got %+v, want %+v", p, got, want[i])
		}
		if !r.Printed.DropsFloor || math.Abs(got.Dual-float64(r.Printed.Dual)) > 1.1 || math.Abs(got.DirectForgery-float64(r.Printed.DirectForgery)) > 1.1 {
			t.Errorf("%v: %+v is far from the printed %+v", p, got, r.Printed)
		}
	}
}

func TestOurEstimateIsMarkedWhereItIsTheLeast(t *testing.T) {
	for _, p := range PaperSets() {
		if r := Analyze(p); r.LeastIsOurEstimate != (p.Q > 256) {
			t.Errorf("%v: marked %v, with the costs %+v", p, r.LeastIsOurEstimate, r.PaperCosts)
		}
	}
}

// Section 3.3 gives 5 and 8 for this code, in which m exceeds n.
func TestThePapersExample(t *testing.T) {
	c := rank.Dimensions{Q: big.NewInt(256), M: 18, N: 16, K: 8}
	if c.GilbertVarshamov() != 5 || c.Singleton() != 8 {
		t.Errorf("got %d and %d, want 5 and 8", c.GilbertVarshamov(), c.Singleton())
	}
}

// The last row has two random columns. Five would explain its printed DS, but not its signature.
func TestLastRowWithFiveRandomColumns(t *testing.T) {
	r := Analyze(textbook.Parameters{N: 50, Q: 16, D: 5, T: 5, C: 5})
	if r.PaperCosts.DifferentialSupport != 180 || r.SignatureBits != 2716 || r.Printed != nil {
		t.Errorf("DS %v, signature of %d bits, printed row %v", r.PaperCosts.DifferentialSupport, r.SignatureBits, r.Printed)
	}
}

func TestTheoremsOnThePaperSets(t *testing.T) {
	limits := []int64{1 << 39, 128, 32768, 128, 32, 8, 8}
	for i, s := range PaperSets() {
		r := Analyze(s)
		if r.LeakageLimit != limits[i] || r.Density.Exponent != 0 || r.Density.HypothesisHolds != (s.D == 2) || r.Density.LowerBoundProved != (s.D == 2) {
			t.Errorf("%v: leakage limit %d, density %+v", s, r.LeakageLimit, r.Density)
		}
		if r.R <= r.GilbertVarshamov || r.R >= r.Singleton || r.Easy {
			t.Errorf("%v: rank %d is not between %d and %d", s, r.R, r.GilbertVarshamov, r.Singleton)
		}
	}
}
