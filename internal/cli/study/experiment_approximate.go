package study

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/textbook"
)

func newApproximateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "approximate [SET]",
		Short: "Run the polynomial-time App-RSD solver on random codes",
		Long: `Run the solver of the paper's Proposition 3 on random codes: guess one support of
dimension r, and solve a linear system for a word with the given syndrome. It
succeeds from the Singleton bound upward.

The codes have the dimensions of a set's public code, or those given by
--q, --m, --n and --k.`,
		Example: `  ranksign experiment approximate
  ranksign experiment approximate --q 2 --m 31 --n 33 --k 15 --r 16..18`,
	}
	var ranks []int
	f, codeFlags := addExperimentFlags(cmd, "n16-q8", 200, "try `N` codes for each rank"), addCodeFlags(cmd, gf.MaxBits)
	cmd.Flags().Var(option.List(&ranks, option.ParseInts), "r", "try each of the ranks `R,...` (default: those near the Singleton bound)")
	f.addUntilFailures(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		code, given, err := codeFlags.read(cmd)
		switch {
		case err != nil:
			return err
		case given:
			f.set = textbook.Parameters{}
		default:
			code = f.set.PublicCode()
		}
		first := experiment.ApproximateSetting{Q: code.Q.Uint64(), M: code.M, N: code.N, K: code.K}
		if err := first.ValidateCode(); err != nil {
			return err
		}
		if len(ranks) == 0 {
			ranks = experiment.RanksNearSingleton(code)
		}
		settings := make([]experiment.ApproximateSetting, len(ranks))
		for i, r := range ranks {
			settings[i], settings[i].R = first, r
		}
		return runExperiment(cmd, f, newApproximateView, settings)
	}
	return cmd
}

type approximateView struct {
	run
	code  rank.Dimensions
	table sweepTable
}

func newApproximateView(r run, settings []experiment.ApproximateSetting) view[experiment.ApproximateRow] {
	table := newSweepTable(r.plan, "rrrrrl", "r\tunknowns\tequations\tsolved\t"+intervalHeading)
	for _, s := range settings {
		table.reserve(fmt.Sprintf("%d\t\t\t%s", s.R, widestPercent))
	}
	return &approximateView{r, settings[0].Code(), table}
}

func (v *approximateView) begin(cmd *cobra.Command) {
	cmd.Printf("A random %s: %s\n", describeCode(v.code), describePlan(v.plan, "trials", "rank"))
	cmd.Printf("The Gilbert-Varshamov bound is %d and the Singleton bound is %d. A trial guesses one support.\n",
		v.code.GilbertVarshamov(), v.code.Singleton())
}

func (v *approximateView) row(cmd *cobra.Command, row experiment.ApproximateRow) {
	mark := ""
	if row.R == v.code.Singleton() {
		mark = "the Singleton bound"
	}
	v.table.add(row.Sample, fmt.Sprintf("%d\t%d\t%d\t%s\t%s\t%s",
		row.R, row.Unknowns, row.Equations, percent(row.Solved.Share), interval(row.Solved), mark)).Print(cmd)
}

func (v *approximateView) end(cmd *cobra.Command, rows []experiment.ApproximateRow) {
	if slices.ContainsFunc(rows, func(row experiment.ApproximateRow) bool { return row.Easy && row.Unknowns < row.Equations }) {
		cmd.Printf("\nFrom r = n - k = %d on, the solver needs no guess: it solves for n - k elements over GF(q^m).\n", v.code.N-v.code.K)
	}
}

func (v *approximateView) csv(t *csvTable, row experiment.ApproximateRow) error {
	return addRecord(t, struct {
		codeFields
		experiment.ApproximateRow
	}{codeFieldsOf(v.code), row})
}

func (v *approximateView) json(cmd *cobra.Command, head planFields, rows []experiment.ApproximateRow, tail runFields) error {
	return console.PrintJSON(cmd, struct {
		codeFields
		planFields
		GilbertVarshamov int                         `json:"gilbert_varshamov"`
		Singleton        int                         `json:"singleton"`
		Rows             []experiment.ApproximateRow `json:"rows"`
		runFields
	}{codeFieldsOf(v.code), head, v.code.GilbertVarshamov(), v.code.Singleton(), rows, tail})
}
