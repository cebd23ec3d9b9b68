package solve_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/gpt"
)

// A linearizedCase is a problem for the methods that use Frobenius images.
type linearizedCase struct {
	q          uint64
	m, n, k, r int
}

func (c linearizedCase) field(t *testing.T) *field.Extension {
	t.Helper()
	f, err := field.New(c.q)
	if err != nil {
		t.Fatal(err)
	}
	ext, err := f.Extend(c.m)
	if err != nil {
		t.Fatal(err)
	}
	return ext
}

// gptKey has n columns in all, of which extra are random.
func (c linearizedCase) gptKey(t *testing.T, extra int, source rand.Source) field.ExtMatrix {
	t.Helper()
	G, err := gpt.RandomKey(c.field(t), c.n-extra, c.k, extra, source)
	if err != nil {
		t.Fatal(err)
	}
	return G
}

// expectDecoding plants an error of the given weight, and asks for it from a
// generator and from a parity-check matrix. It wants the answer of a method, or a failure.
func (c linearizedCase) expectDecoding(t *testing.T, G field.ExtMatrix, weight int, ask, want solve.Method, failure error) {
	t.Helper()
	source, H := rand.NewPCG(3, 4), G.Kernel()
	e := rank.RandomVector(G.Extension(), G.Cols(), weight, source)
	received := G.Transpose().MulVector(G.Extension().RandomVector(G.Rows(), source)).Add(e)
	problems := []solve.Problem{{Generator: G, Received: received, Rank: c.r}}
	if weight > 0 {
		problems = append(problems, solve.Problem{ParityCheck: H, Syndrome: H.MulVector(e), Rank: c.r})
	}
	for _, problem := range problems {
		answer, err := solve.Solve(t.Context(), problem, solve.Options{Method: ask})
		if !errors.Is(err, failure) || err == nil && (!answer.Error.Equal(e) || weight > 0 && answer.Method != want) {
			t.Errorf("%+v, weight %d: got rank %d by %q, %v; want %q, %v", c, weight, answer.Rank, answer.Method, err, want, failure)
		}
	}
}

func TestAutoNoticesAGabidulinCode(t *testing.T) {
	for c, extra := range map[linearizedCase]int{
		{2, 31, 33, 12, 9}: 3, {2, 64, 72, 24, 20}: 8, {2, 40, 30, 10, 10}: 0, {2, 24, 36, 8, 8}: 12, {2, 30, 30, 2, 12}: 4,
		{3, 20, 22, 6, 7}: 2, {9, 16, 16, 4, 6}: 0, {16, 20, 20, 7, 5}: 2, {251, 16, 19, 6, 5}: 3,
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			G := c.gptKey(t, extra, rand.NewPCG(1, 2))
			c.expectDecoding(t, G, c.r, solve.Auto, solve.Overbeck, nil)
			c.expectDecoding(t, G, 1, solve.Overbeck, solve.Overbeck, nil)
		})
	}
}

// With k = 1, or as many random columns as the images can span, the rank grows as
// that of a random code does.
func TestOverbeckNeedsNoLag(t *testing.T) {
	for c, extra := range map[linearizedCase]int{{2, 20, 15, 1, 7}: 0, {2, 20, 25, 3, 4}: 14} {
		c.expectDecoding(t, c.gptKey(t, extra, rand.NewPCG(1, 2)), c.r, solve.Overbeck, solve.Overbeck, nil)
	}
}

func TestOverbeckTakesOtherMasks(t *testing.T) {
	c, source := linearizedCase{2, 30, 28, 8, 10}, rand.NewPCG(1, 2)
	G := c.gptKey(t, 0, source)
	ext, X := G.Extension(), G.Extension().RandomMatrix(c.k, 3, source)
	for name, masked := range map[string]field.ExtMatrix{
		"columns that repeat, or are zero": G.Beside(X, X, ext.ZeroMatrix(c.k, 1)),
		"columns of low rank":              G.Beside(X.Slice(0, c.k, 0, 1).Mul(ext.RandomMatrix(1, 5, source))),
		"a subcode":                        G.Beside(X).Slice(0, c.k-2, 0, c.n+3),
		"dependent rows":                   G.Stack(G),
	} {
		t.Run(name, func(t *testing.T) {
			P := ext.Base().RandomFullRank(masked.Cols(), masked.Cols(), source)
			c.expectDecoding(t, masked.MulScalars(P), c.r, solve.Overbeck, solve.Overbeck, nil)
		})
	}
}

func TestOverbeckSaysWhatItHasShown(t *testing.T) {
	c, source := linearizedCase{2, 24, 26, 8, 8}, rand.NewPCG(1, 2)
	G := c.gptKey(t, 2, source)
	c.expectDecoding(t, G, 9, solve.Overbeck, "", solve.ErrNoSolution)
	c.r = 7
	c.expectDecoding(t, G, 8, solve.Overbeck, "", solve.ErrNoSolution)
	c.r = 9
	c.expectDecoding(t, G, 9, solve.Overbeck, "", solve.ErrGaveUp)
	c.expectDecoding(t, G, 8, solve.Overbeck, solve.Overbeck, nil)
	for r, want := range map[int]error{16: solve.ErrNoSolution, 17: solve.ErrOutOfReach} {
		if _, err := solve.Solve(t.Context(), solve.Problem{Generator: G, Rank: r}, solve.Options{Method: solve.Overbeck}); !errors.Is(err, want) {
			t.Errorf("a word of rank %d: got %v, want %v", r, err, want)
		}
	}
}

func TestOverbeckRefusesRandomCodes(t *testing.T) {
	for _, c := range []linearizedCase{{2, 30, 30, 14, 3}, {2, 30, 25, 4, 2}, {2, 8, 40, 3, 2}, {7, 12, 13, 3, 2}, {16, 9, 9, 8, 1}} {
		c.expectDecoding(t, c.field(t).RandomMatrix(c.k, c.n, rand.NewPCG(1, 2)), c.r, solve.Overbeck, "", solve.ErrOutOfReach)
	}
}
