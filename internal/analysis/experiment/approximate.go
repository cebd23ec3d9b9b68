package experiment

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// Limits on the solver's linear system, of which each core holds one. The second leaves room for
// two ranks above any Singleton bound.
const (
	MaxEquations = 2048
	MaxUnknowns  = MaxEquations + 3*scheme.MaxLength
)

// An ApproximateRow says how often the solver found a word of one rank.
type ApproximateRow struct {
	R         int  `json:"r"`
	Unknowns  int  `json:"unknowns"`
	Equations int  `json:"equations"`
	Solved    Rate `json:"solved"`
}

// ValidateCode returns an error that names the first of the solver's rules that c breaks.
func ValidateCode(c bounds.Code) error {
	var rule string
	switch {
	case c.E < 1 || c.E > gf.MaxBits:
		rule = fmt.Sprintf("e, with q = 2^e, must be from 1 to %d", gf.MaxBits)
	case c.M < 2 || c.M > scheme.MaxDegree:
		rule = fmt.Sprintf("m must be from 2 to %d", scheme.MaxDegree)
	case c.N < 2 || c.N > scheme.MaxLength:
		rule = fmt.Sprintf("n must be from 2 to %d", scheme.MaxLength)
	case c.K < 1 || c.K >= c.N:
		rule = fmt.Sprintf("k must be from 1 to n - 1 = %d", c.N-1)
	case c.Checks() > MaxEquations:
		rule = fmt.Sprintf("the number of equations m(n-k) = %d must be at most %d", c.Checks(), MaxEquations)
	default:
		return nil
	}
	return fmt.Errorf("invalid instance: %s", rule)
}

// RanksNearSingleton returns the ranks on either side of a valid code's Singleton bound.
func RanksNearSingleton(c bounds.Code) []int {
	var ranks []int
	for r := max(c.Singleton()-3, 1); r <= min(c.Singleton()+2, c.MaxRank()); r++ {
		ranks = append(ranks, r)
	}
	return ranks
}

// Approximate runs the solver of Proposition 3 for each rank, on a new random code and syndrome in
// every trial.
func Approximate(ctx context.Context, plan Plan, c bounds.Code, ranks []int) ([]ApproximateRow, error) {
	if err := plan.validate(); err != nil {
		return nil, err
	}
	if err := ValidateCode(c); err != nil {
		return nil, err
	}
	for _, r := range ranks {
		if r < 1 || r > c.MaxRank() {
			return nil, fmt.Errorf("invalid instance: the rank %d must be from 1 to min(m, n) = %d", r, c.MaxRank())
		}
		if c.N*r > MaxUnknowns {
			return nil, fmt.Errorf("invalid instance: the number of unknowns nr = %d must be at most %d", c.N*r, MaxUnknowns)
		}
	}
	k, err := newExtension(c)
	if err != nil {
		return nil, err
	}
	var rows []ApproximateRow
	for _, r := range ranks {
		workers, err := runTrials(ctx, plan, r, func() *approximateWorker { return &approximateWorker{code: c, ext: k, r: r} })
		if err != nil {
			return nil, err
		}
		solved := 0
		for _, w := range workers {
			solved += w.solved
		}
		rows = append(rows, ApproximateRow{r, c.N * r, c.Checks(), newRate(solved, plan.Trials)})
	}
	return rows, nil
}

func newExtension(c bounds.Code) (*gf.Extension, error) {
	field := gf.FieldOf(c.E)
	modulus, ok := field.FindModulus(c.M)
	if !ok {
		return nil, fmt.Errorf("invalid instance: GF(2^%d) has no irreducible modulus of degree %d in the format's form", c.E, c.M)
	}
	return field.NewExtension(c.M, modulus), nil
}

type approximateWorker struct {
	code      bounds.Code
	ext       *gf.Extension
	r, solved int
}

// trial believes nothing of the solver: it checks the word's syndrome and rank.
func (w *approximateWorker) trial(source rand.Source) {
	h := w.ext.NewMatrix(w.code.N-w.code.K, w.code.N)
	h.Entries().Randomize(source)
	syndrome := w.ext.Base().RandomMatrix(h.Rows(), w.code.M, source)
	support := randomFullRank(w.ext.Base(), w.r, w.code.M, source)
	x, ok := solveInSupport(h, syndrome, support, source)
	if ok && h.MulVector(x).Equal(syndrome) && subspace.RankWeight(x) == w.r {
		w.solved++
	}
}

// solveInSupport returns a uniform word among those that have the syndrome and whose elements lie
// in the span of support, or false if there is none.
func solveInSupport(h *gf.ExtMatrix, syndrome, support *gf.Matrix, source rand.Source) (*gf.Matrix, bool) {
	k, field := h.Extension(), support.Field()
	m, n, r := k.Degree(), h.Cols(), support.Rows()

	// Unknown ln + j is the coefficient of support element l in x_j. Check i takes m rows, from im on.
	system, target := field.NewMatrix(h.Rows()*m, r*n), field.NewMatrix(h.Rows()*m, 1)
	for l := range r {
		products := k.Scale(h.Entries(), support.Element(l))
		for i := range h.Rows() {
			system.RowRange(i*m, (i+1)*m).ColRange(l*n, (l+1)*n).SetTranspose(products.RowRange(i*n, (i+1)*n))
		}
	}
	for i := range h.Rows() {
		target.RowRange(i*m, (i+1)*m).SetTranspose(syndrome.Row(i))
	}

	// Solve sets free unknowns to zero, which would lower the rank. So correct a random start.
	unknowns := field.RandomMatrix(r*n, 1, source)
	target.AddProduct(system, unknowns)
	correction, ok := system.Solve(target)
	if !ok {
		return nil, false
	}
	unknowns.Add(correction)
	x := k.NewVector(n)
	for l := range r {
		x.AddProduct(unknowns.RowRange(l*n, (l+1)*n), support.Row(l))
	}
	return x, true
}
