package study

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/textbook"
)

func newDensityCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "density [SET]",
		Short: "Measure the share of random syndromes that decode",
		Long: `Decode random syndromes, and set the share that decode beside the bounds of the
paper's Theorem 8. The set's other numbers stay as they are while q grows.

Each syndrome goes to the signer's decoder, and to Algorithm 1 as printed.`,
		Example: `  ranksign experiment density
  ranksign experiment density n27-q6
  ranksign experiment density --q 7,256 --trials 1e5 --json`,
	}
	f := addExperimentFlags(cmd, "n16-q8", 10000, "decode `N` syndromes for each q")
	order := addOrdersFlags(cmd, "try each of the orders `Q,...` (default: several, up to the set's own)")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		orders := order.small()
		if len(orders) == 0 {
			orders = experiment.GrowingFields(f.set.Q)
		}
		stop := f.track(cmd, len(orders))
		rows, err := experiment.Density(cmd.Context(), f.plan, f.set, orders)
		stop()
		if len(rows) == 0 {
			return err
		}
		return report(cmd, f, rows[len(rows)-1].Sample, err,
			func(plan planFields) densityFields { return densityFields{f.set.String(), plan, rows} },
			func() { printDensity(cmd, f.set, f.plan, rows) })
	}
	return cmd
}

type densityFields struct {
	Set string `json:"set"`
	planFields
	Rows []experiment.DensityRow `json:"rows"`
}

func printDensity(cmd *cobra.Command, p textbook.Parameters, plan experiment.Plan, rows []experiment.DensityRow) {
	const heading, cells = "q\tdecoded\t%s\tdim S\tdim E\tdim FE", "%s\t%s\t%s\t%d\t%d\t%d"
	corrected := console.NewTable("lrrrrrrr").Addf(heading+"\tlower bound\tupper bound", intervalHeading)
	asPrinted := console.NewTable("lrrrrr").Addf(heading, intervalHeading)
	for _, row := range rows {
		q, all, two := spellSmallOrder(row.Q), row.Corrected, row.AsPrinted
		corrected.Addf(cells+"\t%s\t%s", q, percent(all.Decoded.Share), interval(all.Decoded), all.Failures.DimS, all.Failures.DimE,
			all.Failures.DimFE, lowerBound(row.Theorem.LowerBound), upperBound(row.Theorem.UpperBound, percent))
		asPrinted.Addf(cells, q, percent(two.Decoded.Share), interval(two.Decoded), two.Failures.DimS, two.Failures.DimE, two.Failures.DimFE)
	}
	cmd.Printf("%s: %d random syndromes for each q, seed %d\n", p, plan.Trials, plan.Seed)
	cmd.Println("A failure counts under the first dimension that is wrong. The bounds are Theorem 8's; one that is")
	cmd.Println("not between 0 and 100% says nothing.")
	cmd.Printf("\nThe signer's decoder, which intersects all d = %d spaces:\n", p.D)
	corrected.Print(cmd)
	if theorem := rows[0].Theorem; !theorem.HypothesisHolds {
		cmd.Printf("\nThe lower bound is not proved for this set: r(2d-1) = %d exceeds m = %d.\n", theorem.ProductDimension, p.M())
	}
	cmd.Println("\nAlgorithm 1 as printed, which intersects two, on the same syndromes:")
	asPrinted.Print(cmd)
	if p.D > 2 {
		cmd.Println("\nTwo spaces are too few here because m = r(d+1). The paper's remark 3 allows all d.")
	}
}
