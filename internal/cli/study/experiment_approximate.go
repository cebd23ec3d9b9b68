package study

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/base"
)

func newApproximateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "approximate",
		Short: "Run the polynomial-time App-RSD solver on random codes",
		Long: `Run the solver of the paper's Proposition 3 on random codes: guess one support of
dimension r, and solve a linear system for a word with the given syndrome. It
succeeds from the Singleton bound upward.

The codes have the dimensions of a set's public code, or those given by
--q-bits, --m, --n and --k.`,
		Example: `  ranksign experiment approximate
  ranksign experiment approximate --q-bits 1 --m 31 --n 33 --k 15 --r 16,17,18`,
	}
	var code bounds.Code
	f := addExperimentFlags(cmd, 200, "try `N` codes for each rank")
	ranks := cmd.Flags().IntSlice("r", nil, "try each of the ranks `R,...` (default: those near the Singleton bound)")
	codeFlags := addCodeFlags(cmd, &code)
	cmd.MarkFlagsRequiredTogether(codeFlags...)
	cmd.MarkFlagsMutuallyExclusive("params", codeFlags[0])
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if !cmd.Flags().Changed(codeFlags[0]) {
			code = analysis.PublicCode(f.shape)
		}
		return runApproximate(cmd, f, code, *ranks)
	}
	return cmd
}

func runApproximate(cmd *cobra.Command, f *experimentFlags, code bounds.Code, ranks []int) error {
	if err := experiment.ValidateCode(code); err != nil {
		return err
	}
	if len(ranks) == 0 {
		ranks = experiment.RanksNearSingleton(code)
	}
	stop := f.track(cmd, len(ranks))
	rows, err := experiment.Approximate(cmd.Context(), f.plan, code, ranks)
	stop()
	if err != nil {
		return err
	}
	gilbertVarshamov, singleton := code.GilbertVarshamov(), code.Singleton()
	if f.asJSON {
		return base.PrintJSON(cmd, struct {
			bounds.Code
			experiment.Plan
			GilbertVarshamov int                         `json:"gilbert_varshamov"`
			Singleton        int                         `json:"singleton"`
			Rows             []experiment.ApproximateRow `json:"rows"`
		}{code, f.plan, gilbertVarshamov, singleton, rows})
	}
	cmd.Printf("A random %s: %d trials for each rank, seed %d\n", describeCode(code), f.plan.Trials, f.plan.Seed)
	cmd.Printf("The Gilbert-Varshamov bound is %d and the Singleton bound is %d. A trial guesses one support.\n",
		gilbertVarshamov, singleton)
	t := base.NewTable("rrrrrl").Addf("r\tunknowns\tequations\tsolved\t%s", intervalHeading)
	for _, row := range rows {
		mark := ""
		if row.R == singleton {
			mark = "the Singleton bound"
		}
		t.Addf("%d\t%d\t%d\t%s\t%s\t%s", row.R, row.Unknowns, row.Equations, percent(row.Solved.Share), interval(row.Solved), mark)
	}
	t.Print(cmd)
	return nil
}
