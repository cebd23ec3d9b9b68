package study

import (
	"fmt"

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
	f.addUntilFailures(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		orders := order.small()
		if len(orders) == 0 {
			orders = experiment.GrowingFields(f.set.Q)
		}
		settings := make([]experiment.DensitySetting, len(orders))
		for i, q := range orders {
			p := f.set
			p.Q = q
			settings[i].Set = p.String()
		}
		return runExperiment(cmd, f, newDensityView, settings)
	}
	return cmd
}

type densityView struct {
	run
	shape                textbook.Parameters // of any row: they differ only in q
	corrected, asPrinted sweepTable
}

func newDensityView(r run, settings []experiment.DensitySetting) view[experiment.DensityRow] {
	heading := "q\tdecoded\t" + intervalHeading + "\tdim S\tdim E\tdim FE"
	corrected := newSweepTable(r.plan, "lrrrrrrr", heading+"\tlower bound\tupper bound")
	for _, s := range settings {
		corrected.reserve(fmt.Sprintf("%s\t%s\t%s\t%[3]s\t%[3]s\t%s\t%[4]s", spellSmallOrder(s.Parameters().Q), widestPercent, widestCount(r.plan), saysNothing))
	}
	return &densityView{r, settings[0].Parameters(), corrected, newSweepTable(r.plan, "lrrrrr", heading)}
}

func (v *densityView) begin(cmd *cobra.Command) {
	cmd.Printf("%s: %s\n", v.set, describePlan(v.plan, "random syndromes", "q"))
	cmd.Println("A failure counts under the first dimension that is wrong. The bounds are Theorem 8's; one that is")
	cmd.Println("not between 0 and 100% says nothing.")
	cmd.Printf("\nThe signer's decoder, which intersects all d = %d spaces:\n", v.shape.D)
}

func (v *densityView) row(cmd *cobra.Command, row experiment.DensityRow) {
	cells := func(d experiment.Decoding) string {
		return fmt.Sprintf("%s\t%s\t%s\t%d\t%d\t%d",
			spellSmallOrder(row.Q), percent(d.Decoded.Share), interval(d.Decoded), d.Failures.DimS, d.Failures.DimE, d.Failures.DimFE)
	}
	bounds := "\t" + lowerBound(row.Theorem.LowerBound) + "\t" + upperBound(row.Theorem.UpperBound, percent)
	v.corrected.add(row.Sample, cells(row.Corrected)+bounds).Print(cmd)
	v.asPrinted.add(row.Sample, cells(row.AsPrinted))
}

func (v *densityView) end(cmd *cobra.Command, rows []experiment.DensityRow) {
	if theorem := rows[0].Theorem; !theorem.HypothesisHolds {
		cmd.Printf("\nThe lower bound is not proved for this set: r(2d-1) = %d exceeds m = %d.\n", theorem.ProductDimension, v.shape.M())
	}
	cmd.Println("\nAlgorithm 1 as printed, which intersects two, on the same syndromes:")
	v.asPrinted.Print(cmd)
	if v.shape.D > 2 {
		cmd.Println("\nTwo spaces are too few here because m = r(d+1). The paper's remark 3 allows all d.")
	}
}

func (*densityView) csv(t *csvTable, row experiment.DensityRow) error { return addRecord(t, row) }

func (v *densityView) json(cmd *cobra.Command, head planFields, rows []experiment.DensityRow, tail runFields) error {
	return console.PrintJSON(cmd, struct {
		Set string `json:"set"`
		planFields
		Rows []experiment.DensityRow `json:"rows"`
		runFields
	}{v.set.String(), head, rows, tail})
}
