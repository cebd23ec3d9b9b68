package study

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
)

func newLeakageCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "leakage [SET]",
		Short: "Compare real signatures with those of the leakage proof's simulator",
		Long: `Run the simulator of the paper's appendix C, which makes signatures from the
public key alone by choosing the hash value. Compare its signatures with real
ones, and count those that the key's owner could not have made.

The key recovery needs no signature, so RankSign is broken whatever this shows.`,
		Example: `  ranksign experiment leakage
  ranksign experiment leakage n48-q4 --trials 1e5 --json`,
	}
	f := addExperimentFlags(cmd, "n16-q8", 20000, "make `N` signatures of each kind")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return runExperiment(cmd, f, newLeakageView, []experiment.LeakageSetting{{Set: f.set.String()}})
	}
	return cmd
}

type leakageView struct{ run }

func newLeakageView(r run, _ []experiment.LeakageSetting) view[experiment.LeakageResult] {
	return leakageView{r}
}

// There is one row, so it holds all the text.
func (leakageView) begin(*cobra.Command)                           {}
func (leakageView) end(*cobra.Command, []experiment.LeakageResult) {}

func (v leakageView) row(cmd *cobra.Command, result experiment.LeakageResult) {
	cmd.Printf("%s: %d real and %[2]d simulated signatures for one key, seed %d\n", v.set, result.Done, v.plan.Seed)
	printComparisons(cmd, result.Comparisons)
	printDecodability(cmd, result)
}

// csv gives each feature a line, on which the figures of the whole run are repeated.
func (v leakageView) csv(t *csvTable, result experiment.LeakageResult) error {
	comparisons := result.Comparisons
	result.Comparisons = nil
	for _, c := range comparisons {
		if err := addRecord(t, struct {
			Set string `json:"set"`
			experiment.FeatureComparison
			experiment.LeakageResult
		}{v.set.String(), c, result}); err != nil {
			return err
		}
	}
	return nil
}

func (v leakageView) json(cmd *cobra.Command, head planFields, rows []experiment.LeakageResult, tail runFields) error {
	var result *experiment.LeakageResult // A shard may have none.
	if len(rows) > 0 {
		result = &rows[0]
	}
	return console.PrintJSON(cmd, struct {
		Set string `json:"set"`
		planFields
		*experiment.LeakageResult
		runFields
	}{v.set.String(), head, result, tail})
}

func printComparisons(cmd *cobra.Command, comparisons []experiment.FeatureComparison) {
	cmd.Printf("\nWhat anyone can see, compared at a significance of %g:\n", experiment.Significance)
	t := console.NewTable("lrrrl").Addf("feature\tchi-squared\tfreedom\tp-value")
	for _, c := range comparisons {
		p, verdict := "n/a", "varies too little to test"
		if c.PValue != nil {
			p, verdict = fmt.Sprintf("%.4f", *c.PValue), "no difference found"
		}
		if c.Differs() {
			verdict = "differs"
		}
		t.Addf("%s\t%.1f\t%d\t%s\t%s", strings.ReplaceAll(c.Feature, "_", " "), c.ChiSquared, c.Freedom, p, verdict)
	}
	t.Print(cmd)
	if slices.ContainsFunc(comparisons, experiment.FeatureComparison.Differs) {
		cmd.Println("\nChance alone sometimes shows a difference. A real one grows with --trials, for any --seed.")
	}
}

func printDecodability(cmd *cobra.Command, r experiment.LeakageResult) {
	bound, verdict := fmt.Sprintf("%.3g%%", 100*r.Bound), fmt.Sprintf("not exceeded significantly (p = %.4f)", r.BoundPValue)
	switch {
	case r.Bound >= 1:
		bound, verdict = "", saysNothing+" for so small a q"
	case r.BoundPValue < experiment.Significance:
		verdict = fmt.Sprintf("exceeded (p = %.4f)", r.BoundPValue)
	}
	causes := func(f experiment.Failures) string {
		return fmt.Sprintf("dim S %d, dim E %d, dim FE %d", f.DimS, f.DimE, f.DimFE)
	}
	rejections := r.SignerRejections
	cmd.Println("\nWhat the secret key shows:")
	console.NewTable("lrl").
		Addf("simulated, not decodable\t%s\t%s %s", percent(r.NotDecodable.Share), intervalHeading, interval(r.NotDecodable)).
		Addf("\t\t%s", causes(r.Failures)).
		Addf("the proof's bound, 2/(q-1)\t%s\t%s", bound, verdict).
		Addf("signing attempts rejected\t%s\t%s,", percent(rejections.Share), causes(rejections.Failures)).
		Addf("\t\tnot systematic %d, rank e %d", rejections.NotSystematic, rejections.Rank).
		Print(cmd)
	if r.Bound < 1 {
		cmd.Println("\nTheorem 9 covers q/2 signatures by one key, as section 6 concedes. It does not say that, at the")
		cmd.Printf("bound's rate, all q/2 simulated ones are decodable with a chance of only %.0f%%.\n", 100*r.AllFaithful)
	}
	if !r.HypothesisHolds {
		cmd.Println("\nThe bound is not proved for this set: r(2d-1) exceeds m.")
	}
}
