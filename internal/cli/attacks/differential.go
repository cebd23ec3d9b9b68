package attacks

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/scheme"
)

type differentialOptions struct {
	*victimFlags
	runs, budget int
}

func newDifferentialCommand() *cobra.Command {
	var o differentialOptions
	cmd := &cobra.Command{
		Use:   "differential {-p NAME.pub | --params SET}",
		Short: "Run the paper's own exponential attack on a toy set",
		Long: `Run the differential support attack of the paper's appendix B: guess combinations
of the public matrix's columns until one reveals the secret space F. Count the
trials beside the paper's q^((n-k)(d-1)+t), where t counts the random columns.

Only toy sets are in reach. If all runs together are expected to take more trials
than the budget allows, nothing is started. Ctrl-C stops a long search.`,
		Example: `  ranksign attack differential --params n8-q2-d2-t1-c1
  ranksign attack differential --params n8-q3-d2-t1-c1 --runs 100
  ranksign attack differential -p toy.pub --budget 28`,
		RunE: func(cmd *cobra.Command, _ []string) error { return o.run(cmd) },
	}
	o.victimFlags = addVictimFlags(cmd)
	cmd.Flags().IntVar(&o.runs, "runs", 1, "search `N` times, and report the mean")
	cmd.Flags().IntVar(&o.budget, "budget", 24, "refuse a search that is expected to take over 2^`B` trials")
	return cmd
}

// differentialCounts are the trials that a search took, and those that it should.
type differentialCounts struct {
	Runs         int     `json:"runs"`
	Trials       int64   `json:"trials"`
	MeanTrials   float64 `json:"mean_trials"`
	Log2Expected float64 `json:"log2_expected_trials"`
	Log2Paper    float64 `json:"log2_paper_trials"`
	Seconds      float64 `json:"seconds"`
}

func (o *differentialOptions) run(cmd *cobra.Command) error {
	if o.runs < 1 {
		return base.UsageError(cmd, fmt.Errorf("--runs is %d, but must be at least 1", o.runs))
	}
	if o.budget < 0 || o.budget > cryptanalysis.MaxBudget {
		return base.UsageError(cmd, fmt.Errorf("--budget is %d, but must be from 0 to %d", o.budget, cryptanalysis.MaxBudget))
	}
	// A set that is named is refused before any key of it is made.
	if shape, err := scheme.ParseShape(o.set.Value); err == nil {
		if _, err := o.plan(shape); err != nil {
			return err
		}
	}
	v, err := o.load()
	if err != nil {
		return err
	}
	counts, err := o.plan(v.Shape())
	if err != nil {
		return err
	}
	key, err := o.search(cmd, v, counts)
	if !hasResult(err) {
		return err
	}
	if o.asJSON {
		return cmp.Or(base.PrintJSON(cmd, struct {
			recoveryFields
			*differentialCounts
		}{v.recoveryFields(key, err), counts}), v.broken(err))
	}
	if err == nil {
		v.printHeading(cmd)
		counts.print(cmd)
		printSecretSpace(cmd, key)
	}
	return v.broken(err)
}

// plan returns the counts that are known beforehand, unless they are over the budget.
func (o *differentialOptions) plan(shape scheme.Shape) (*differentialCounts, error) {
	counts := &differentialCounts{
		Log2Expected: cryptanalysis.Log2MeanTrials(shape),
		Log2Paper:    analysis.Analyze(shape).PaperCosts.DifferentialSupport,
	}
	cost := counts.Log2Expected + math.Log2(float64(o.runs))
	if cost <= float64(o.budget) {
		return counts, nil
	}
	err := fmt.Errorf("%s is over the budget of 2^%d trials: expect 2^%.1f for one run (the paper counts 2^%.0f)",
		shape, o.budget, counts.Log2Expected, counts.Log2Paper)
	if o.runs > 1 {
		err = fmt.Errorf("%w, and 2^%.1f for %d", err, cost, o.runs)
	}
	if cost <= cryptanalysis.MaxBudget {
		return nil, base.WithHint(err, "--budget %.0f allows it", math.Ceil(cost))
	}
	return nil, base.WithHint(err, "try a toy set such as n8-q2-d2-t1-c1, or break this one with 'ranksign attack recover'")
}

// search makes the runs, until one fails.
func (o *differentialOptions) search(cmd *cobra.Command, v *victim, counts *differentialCounts) (key *scheme.PrivateKey, err error) {
	// The search has no memory, so a bar that fills would mislead.
	bar := base.StartProgress(cmd, fmt.Sprintf("trials, about %.0f expected", float64(o.runs)*math.Exp2(counts.Log2Expected)), -1, base.InItems)
	defer bar.Stop()
	source, start := o.source("guesses"), time.Now()
	for ; counts.Runs < o.runs && err == nil; counts.Runs++ {
		var trials int64
		key, trials, err = v.Differential(cmd.Context(), source, func() { bar.Add(1) })
		counts.Trials += trials
	}
	counts.MeanTrials, counts.Seconds = float64(counts.Trials)/float64(counts.Runs), time.Since(start).Seconds()
	return key, err
}

func (c *differentialCounts) print(cmd *cobra.Command) {
	counted := "counted"
	if c.Runs > 1 {
		counted = fmt.Sprintf("counted, mean of %d runs", c.Runs)
	}
	const row = "%s\t%.1f\t2^%.1f"
	base.NewTable("lrr").Addf("\ttrials\t").
		Addf(row, counted, c.MeanTrials, math.Log2(c.MeanTrials)).
		Addf(row, "expected, since any element of F will do", math.Exp2(c.Log2Expected), c.Log2Expected).
		Addf(row, "the paper's q^((n-k)(d-1)+t)", math.Exp2(c.Log2Paper), c.Log2Paper).
		Print(cmd)
	cmd.Printf("\nRecovered a trapdoor that signs. The search took %.3f s in all.\n", c.Seconds)
}
