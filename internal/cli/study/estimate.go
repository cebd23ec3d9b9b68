package study

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/analysis/estimate"
	"github.com/ranksign/ranksign/internal/cli/base"
)

func newEstimateCommand() *cobra.Command {
	var in estimate.Instance
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "estimate --q-bits E --m M --n N --k K --r R",
		Short: "Estimate the cost of decoding a random code in the rank metric",
		Long: `Estimate what nine algorithms spend to find an error of rank r for a random
[n, k] code over GF(q^m). The formulas are those of CryptographicEstimators
2.1.1.

They say nothing of RankSign's security: its keys are not random codes.`,
		Example: `  ranksign estimate --q-bits 1 --m 31 --n 33 --k 15 --r 10 --omega 2
  ranksign estimate --q-bits 8 --m 18 --n 18 --k 8 --r 4 --json`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			result, err := estimate.Estimate(in)
			if err != nil {
				return err
			}
			if asJSON {
				return printEstimateJSON(cmd, in, result)
			}
			printEstimate(cmd, in, result)
			return nil
		},
	}
	cmd.Flags().IntVar(&in.R, "r", 0, "the rank `R` of the error")
	cmd.Flags().Float64Var(&in.Omega, "omega", 3, "the exponent `W` of linear algebra, from 2 to 3")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	for _, name := range append(addCodeFlags(cmd, &in.Code), "r") {
		cobra.CheckErr(cmd.MarkFlagRequired(name))
	}
	return cmd
}

// addCodeFlags adds the flags that give a code's dimensions, and returns their names.
func addCodeFlags(cmd *cobra.Command, code *bounds.Code) []string {
	flags := cmd.Flags()
	flags.IntVar(&code.E, "q-bits", 0, "q is 2^`E`")
	flags.IntVar(&code.M, "m", 0, "the degree `M` of GF(q^m)")
	flags.IntVar(&code.N, "n", 0, "the length `N` of the code")
	flags.IntVar(&code.K, "k", 0, "the dimension `K` of the code")
	return []string{"q-bits", "m", "n", "k"}
}

func describeCode(c bounds.Code) string {
	return fmt.Sprintf("[%d, %d] code over GF(q^%d), q = 2^%d", c.N, c.K, c.M, c.E)
}

func printEstimateJSON(cmd *cobra.Command, in estimate.Instance, result estimate.Result) error {
	costs, sources := map[string]*float64{}, map[string]string{}
	for _, cost := range result.Costs {
		costs[cost.Algorithm], sources[cost.Algorithm] = cost.Log2, cost.Source
	}
	return base.PrintJSON(cmd, struct {
		estimate.Instance
		Costs         map[string]*float64 `json:"costs"`
		Sources       map[string]string   `json:"sources"`
		Log2Solutions float64             `json:"log2_solutions"`
		ManySolutions bool                `json:"many_solutions"`
		Singleton     int                 `json:"singleton"`
	}{in, costs, sources, result.Log2Solutions, result.ManySolutions(), in.Singleton()})
}

func printEstimate(cmd *cobra.Command, in estimate.Instance, result estimate.Result) {
	cmd.Printf("An error of rank %d for a random %s\n", in.R, describeCode(in.Code))
	cmd.Printf("log2 of bit operations, by the formulas of CryptographicEstimators 2.1.1 with omega = %.4g\n", in.Omega)
	t := base.NewTable("lrl").Addf("algorithm\tcost\tsource")
	for _, cost := range result.Costs {
		figure := "n/a"
		if cost.Log2 != nil {
			figure = fmt.Sprintf("%.1f", *cost.Log2)
		}
		t.Addf("%s\t%s\t%s", cost.Algorithm, figure, cost.Source)
	}
	t.Print(cmd)
	if result.ManySolutions() {
		cmd.Printf("\nThis instance has many solutions, about 2^%.1f: r reaches the Gilbert-Varshamov bound.\n", result.Log2Solutions)
		cmd.Println("The formulas ignore that, so they overstate the cost of finding any one, as a forger would.")
	} else {
		cmd.Println("\nr is below the Gilbert-Varshamov bound, so the error is expected to be the only solution.")
	}
	if in.R >= in.Singleton() {
		cmd.Printf("r reaches the Singleton bound, %d, so linear algebra finds a solution in polynomial time.\n", in.Singleton())
	}
}
