package study

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/gf"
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
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		code, given, err := codeFlags.read(cmd)
		if err != nil {
			return err
		}
		if !given {
			code = f.set.PublicCode()
		}
		return runApproximate(cmd, f, code, ranks)
	}
	return cmd
}

type approximateFields struct {
	codeFields
	planFields
	GilbertVarshamov int                         `json:"gilbert_varshamov"`
	Singleton        int                         `json:"singleton"`
	Rows             []experiment.ApproximateRow `json:"rows"`
}

func runApproximate(cmd *cobra.Command, f *experimentFlags, code rank.Dimensions, ranks []int) error {
	if err := experiment.ValidateCode(code); err != nil {
		return err
	}
	if len(ranks) == 0 {
		ranks = experiment.RanksNearSingleton(code)
	}
	stop := f.track(cmd, len(ranks))
	rows, err := experiment.Approximate(cmd.Context(), f.plan, code, ranks)
	stop()
	if len(rows) == 0 {
		return err
	}
	return report(cmd, f, rows[len(rows)-1].Sample, err, func(plan planFields) approximateFields {
		return approximateFields{codeFieldsOf(code), plan, code.GilbertVarshamov(), code.Singleton(), rows}
	}, func() { printApproximate(cmd, f.plan, code, rows) })
}

func printApproximate(cmd *cobra.Command, plan experiment.Plan, code rank.Dimensions, rows []experiment.ApproximateRow) {
	cmd.Printf("A random %s: %d trials for each rank, seed %d\n", describeCode(code), plan.Trials, plan.Seed)
	cmd.Printf("The Gilbert-Varshamov bound is %d and the Singleton bound is %d. A trial guesses one support.\n",
		code.GilbertVarshamov(), code.Singleton())
	t := console.NewTable("rrrrrl").Addf("r\tunknowns\tequations\tsolved\t%s", intervalHeading)
	for _, row := range rows {
		mark := ""
		if row.R == code.Singleton() {
			mark = "the Singleton bound"
		}
		t.Addf("%d\t%d\t%d\t%s\t%s\t%s", row.R, row.Unknowns, row.Equations, percent(row.Solved.Share), interval(row.Solved), mark)
	}
	t.Print(cmd)
}
