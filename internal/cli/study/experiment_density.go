package study

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/scheme"
)

func newDensityCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "density",
		Short: "Measure the share of random syndromes that decode",
		Long: `Decode random syndromes, and set the share that decode beside the bounds of the
paper's Theorem 8. The set's other numbers stay as they are while q grows.

Each syndrome goes to the signer's decoder, and to Algorithm 1 as printed.`,
		Example: `  ranksign experiment density
  ranksign experiment density --params n27-q6
  ranksign experiment density --q-bits 8 --trials 100000 --json`,
	}
	f := addExperimentFlags(cmd, 10000, "decode `N` syndromes for each q")
	fields := cmd.Flags().IntSlice("q-bits", nil, "try q = 2^E for each of `E,...` (default: several, up to the set's own)")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if len(*fields) == 0 {
			*fields = experiment.GrowingFields(f.shape)
		}
		stop := f.track(cmd, len(*fields))
		rows, err := experiment.Density(cmd.Context(), f.plan, f.shape, *fields)
		stop()
		if err != nil {
			return err
		}
		if f.asJSON {
			return base.PrintJSON(cmd, struct {
				Set string `json:"set"`
				experiment.Plan
				Rows []experiment.DensityRow `json:"rows"`
			}{f.shape.String(), f.plan, rows})
		}
		printDensity(cmd, f.shape, f.plan, rows)
		return nil
	}
	return cmd
}

func printDensity(cmd *cobra.Command, shape scheme.Shape, plan experiment.Plan, rows []experiment.DensityRow) {
	const heading, cells = "q\tdecoded\t%s\tdim S\tdim E\tdim FE", "2^%d\t%s\t%s\t%d\t%d\t%d"
	corrected := base.NewTable("lrrrrrrr").Addf(heading+"\tlower bound\tupper bound", intervalHeading)
	asPrinted := base.NewTable("lrrrrr").Addf(heading, intervalHeading)
	for _, row := range rows {
		c, p := row.Corrected, row.AsPrinted
		corrected.Addf(cells+"\t%s\t%s", row.E, percent(c.Decoded.Share), interval(c.Decoded),
			c.Failures.DimS, c.Failures.DimE, c.Failures.DimFE, percent(row.Theorem.LowerBound), percent(row.Theorem.UpperBound))
		asPrinted.Addf(cells, row.E, percent(p.Decoded.Share), interval(p.Decoded),
			p.Failures.DimS, p.Failures.DimE, p.Failures.DimFE)
	}
	cmd.Printf("%s: %d random syndromes for each q, seed %d\n", shape, plan.Trials, plan.Seed)
	cmd.Println("A failure counts under the first dimension that is wrong. The bounds are Theorem 8's.")
	cmd.Printf("\nThe signer's decoder, which intersects all d = %d spaces:\n", shape.D)
	corrected.Print(cmd)
	if theorem := rows[0].Theorem; !theorem.HypothesisHolds {
		cmd.Printf("\nThe lower bound is not proved for this set: r(2d-1) = %d exceeds m = %d.\n", theorem.ProductDimension, shape.M())
	}
	cmd.Println("\nAlgorithm 1 as printed, which intersects two, on the same syndromes:")
	asPrinted.Print(cmd)
}
