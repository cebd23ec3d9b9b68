package study

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/estimate"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/textbook"
)

type estimateFlags struct {
	set    *option.SetFlag
	code   *codeFlags
	r      int
	word   bool
	omega  float64
	asJSON bool
}

func newEstimateCommand() *cobra.Command {
	var f estimateFlags
	cmd := &cobra.Command{
		Use:   "estimate {SET | --q Q --m M --n N --k K --r R}",
		Short: "Estimate the cost of decoding a random code in the rank metric",
		Long: `Estimate what nine algorithms spend to find an error of rank r for a random
[n, k] code over GF(q^m). The formulas are those of CryptographicEstimators
2.1.1. For a SET, estimate both its dual problem and its direct problem. From the
Singleton bound on, a problem is easy, and only linear algebra is priced.

The costs say nothing of RankSign's security: its keys are not random codes.`,
		Example: `  ranksign estimate n16-q8
  ranksign estimate --q 2 --m 31 --n 33 --k 15 --r 10 --omega 2
  ranksign estimate --q 2^8 --m 18 --n 18 --k 8 --r 4 --word --json`,
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	f.set = option.AddSetFlag(cmd, "", "estimate the two problems of the parameter `SET`")
	f.code = addCodeFlags(cmd, estimate.MaxBits)
	cmd.Flags().Var(option.Int(&f.r, 0), "r", "the rank `R` of the error")
	cmd.Flags().BoolVar(&f.word, "word", false, "find a nonzero word of the code, and not an error")
	cmd.MarkFlagsMutuallyExclusive("word", "params")
	cmd.Flags().Var(option.Float(&f.omega, 3), "omega", "the exponent `W` of linear algebra, from 2 to 3")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print JSON")
	return cmd
}

func (f *estimateFlags) run(cmd *cobra.Command) error {
	code, given, err := f.code.read(cmd, "r")
	switch {
	case err != nil:
		return err
	case given:
		return f.estimateProblem(cmd, analysis.Problem{Dimensions: code, R: f.r, Word: f.word})
	case !f.set.Given:
		return errMissing(cmd, []string{"q", "m", "n", "k", "r"})
	}
	p, err := textbook.ParametersByName(f.set.Value)
	if err != nil {
		return err
	}
	return f.estimateSet(cmd, p)
}

func (f *estimateFlags) estimateProblem(cmd *cobra.Command, p analysis.Problem) error {
	result, err := estimate.Estimate(estimate.Instance{Problem: p, Omega: f.omega})
	if err != nil {
		return err
	}
	if f.asJSON {
		return console.PrintJSON(cmd, f.fieldsOf(p, result))
	}
	if p.Word {
		cmd.Printf("A word of rank %d in a random %s\n", p.R, describeCode(p.Dimensions))
	} else {
		cmd.Printf("An error of rank %d for a random %s\n", p.R, describeCode(p.Dimensions))
	}
	if result.Easy {
		printEasy(cmd, "This problem", p, result)
		return nil
	}
	f.printUnit(cmd)
	t := console.NewTable("lrl").Addf("algorithm\tcost\tsource")
	for _, cost := range result.Costs {
		t.Addf("%s\t%s\t%s", cost.Algorithm, spellCost(cost), cost.Source)
	}
	t.Print(cmd)
	if result.ManySolutions() {
		printManySolutions(cmd, "This instance", p, result)
	} else {
		cmd.Println("\nr is below the Gilbert-Varshamov bound, so the vector sought is expected to be the only solution.")
	}
	return nil
}

func (f *estimateFlags) estimateSet(cmd *cobra.Command, p textbook.Parameters) error {
	dualProblem, directProblem := analysis.DualProblem(p), analysis.DirectProblem(p)
	dual, err := estimate.Estimate(estimate.Instance{Problem: dualProblem, Omega: f.omega})
	if err != nil {
		return err
	}
	direct, err := estimate.Estimate(estimate.Instance{Problem: directProblem, Omega: f.omega})
	if err != nil {
		return err
	}
	if f.asJSON {
		return console.PrintJSON(cmd, struct {
			Set    string `json:"set"`
			Status string `json:"status"`
			analysis.Ease
			Dual   estimateFields `json:"dual"`
			Direct estimateFields `json:"direct"`
		}{p.String(), analysis.Status, analysis.EaseOf(p), f.fieldsOf(dualProblem, dual), f.fieldsOf(directProblem, direct)})
	}
	cmd.Printf("%s is broken. These costs would hold if its public key were a random code, which it is not.\n", p)
	cmd.Printf("dual:   a word of rank %d in a %s\n", dualProblem.R, describeCode(dualProblem.Dimensions))
	cmd.Printf("direct: an error of rank %d for a %s\n", directProblem.R, describeCode(directProblem.Dimensions))
	f.printUnit(cmd)
	t := console.NewTable("lrrl").Addf("algorithm\tdual\tdirect\tsource")
	for i, cost := range dual.Costs {
		t.Addf("%s\t%s\t%s\t%s", cost.Algorithm, spellCost(cost), spellCost(direct.Costs[i]), cost.Source)
	}
	t.Print(cmd)
	if dual.ManySolutions() {
		printManySolutions(cmd, "The dual problem", dualProblem, dual)
	}
	if direct.Easy {
		printEasy(cmd, "The direct problem", directProblem, direct)
		cmd.Print("\n", fill(analysis.EaseOf(p).Warning, ""))
	} else if direct.ManySolutions() {
		printManySolutions(cmd, "The direct problem", directProblem, direct)
	}
	return nil
}

func (f *estimateFlags) printUnit(cmd *cobra.Command) {
	cmd.Printf("log2 of bit operations, by the formulas of CryptographicEstimators 2.1.1 with omega = %.4g\n", f.omega)
}

func spellCost(cost estimate.Cost) string {
	if cost.Log2 == nil {
		return "n/a"
	}
	return fmt.Sprintf("%.1f", *cost.Log2)
}

func printManySolutions(cmd *cobra.Command, subject string, p analysis.Problem, result estimate.Result) {
	cmd.Printf("\n%s has many solutions, about 2^%.1f: r reaches the Gilbert-Varshamov bound.\n", subject, result.Log2Solutions)
	cmd.Println("The formulas ignore that, so they overstate the cost of finding any one, as a forger would.")
	if p.IsNearlyEasy() {
		cmd.Println("Here they overstate it by far: one system over a random support yields a multiple of a solution.")
	}
}

func printEasy(cmd *cobra.Command, subject string, p analysis.Problem, result estimate.Result) {
	cmd.Printf("\n%s is easy: r reaches the Singleton bound, %d.\n", subject, p.Decoding().Singleton())
	cmd.Printf("Linear algebra finds a solution in about 2^%s bit operations, with no search.\n", spellCost(result.Costs[len(result.Costs)-1]))
}

// estimateFields are one problem and its costs in JSON.
type estimateFields struct {
	codeFields
	R             int                 `json:"r"`
	Omega         float64             `json:"omega"`
	Word          bool                `json:"word"`
	Easy          bool                `json:"easy"`
	Costs         map[string]*float64 `json:"costs"`
	Sources       map[string]string   `json:"sources"`
	Log2Solutions float64             `json:"log2_solutions"`
	ManySolutions bool                `json:"many_solutions"`
	Singleton     int                 `json:"singleton"`
}

func (f *estimateFlags) fieldsOf(p analysis.Problem, result estimate.Result) estimateFields {
	costs, sources := map[string]*float64{}, map[string]string{}
	for _, cost := range result.Costs {
		costs[cost.Algorithm], sources[cost.Algorithm] = cost.Log2, cost.Source
	}
	return estimateFields{
		codeFieldsOf(p.Dimensions), p.R, f.omega, p.Word, result.Easy, costs, sources,
		result.Log2Solutions, result.ManySolutions(), p.Decoding().Singleton(),
	}
}
