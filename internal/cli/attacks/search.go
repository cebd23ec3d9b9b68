package attacks

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// A searchCommand is the loop and the report that the paper's attacks share.
type searchCommand struct {
	*paperSearch
	*victimFlags
	runs, budget int
	asInstance   bool
}

func (s *paperSearch) command() *cobra.Command {
	c := &searchCommand{paperSearch: s}
	cmd := &cobra.Command{
		Use:   s.name + victimUsage,
		Short: s.short,
		Long: s.long + `

The trials are counted beside the paper's figure. Only toy sets are in reach: if
all runs together are expected to take more trials than the budget allows, nothing
is started. Ctrl-C stops a long search, and prints what was counted.`,
		Example: fmt.Sprintf(`  ranksign attack %[1]s %[2]s
  ranksign attack %[1]s %[2]s --runs 100
  ranksign attack %[1]s toy.pub --budget 28`, s.name, s.toySet),
		RunE: func(cmd *cobra.Command, _ []string) error { return c.run(cmd) },
	}
	c.victimFlags = addVictimFlags(cmd)
	cmd.Flags().Var(option.Int(&c.runs, 1), "runs", "search `N` times, and report the mean")
	cmd.Flags().Var(option.Int(&c.budget, 24), "budget", "refuse a search that is expected to take over 2^`B` trials")
	if s.problem != nil {
		cmd.Flags().BoolVar(&c.asInstance, "instance", false, "search for nothing, and print the problem for 'ranksign solve'")
		cmd.Example += fmt.Sprintf("\n  ranksign attack %s %s --instance | ranksign solve -", s.name, s.toySet)
	}
	return cmd
}

// searchCounts are the trials that a search took, and those that it should.
type searchCounts struct {
	Runs         int     `json:"runs"` // those that ended
	Trials       int64   `json:"trials"`
	MeanTrials   float64 `json:"mean_trials"`
	Log2Expected float64 `json:"log2_expected_trials"`
	Log2Paper    float64 `json:"log2_paper_trials"`
	Seconds      float64 `json:"seconds"`
	Interrupted  bool    `json:"interrupted"`
}

func (c *searchCommand) run(cmd *cobra.Command) error {
	if err := c.checkFlags(); err != nil {
		return console.UsageError(cmd, err)
	}
	if c.asInstance {
		return c.printInstance(cmd)
	}
	// A set that is named is refused before any key of it is made.
	if p, err := textbook.ParametersByName(c.set.Value); err == nil {
		if _, err := c.plan(p); err != nil {
			return err
		}
	}
	v, err := c.load()
	if err != nil {
		return err
	}
	counts, err := c.plan(v.key.Parameters())
	if err != nil {
		return err
	}
	found, err := c.search(cmd, v, counts)
	err = v.checkOrder(cmd.Context(), err)
	if !hasResult(err) && !counts.Interrupted {
		return err
	}
	ending := v.failed(err)
	if c.outcome.forges() {
		ending = v.broken(err)
	}
	if c.asJSON {
		return cmp.Or(c.outcome.printJSON(cmd, v, cmp.Or(found, new(cryptanalysis.Finding)), counts, err), ending)
	}
	if err == nil || counts.Interrupted {
		v.printHeading(cmd)
		c.printCounts(cmd, counts)
	}
	if err == nil {
		c.outcome.print(cmd, found)
	}
	return ending
}

func (c *searchCommand) checkFlags() error {
	switch {
	case c.runs < 1:
		return fmt.Errorf("--runs is %d, but must be at least 1", c.runs)
	case c.budget < 0 || c.budget > cryptanalysis.MaxBudget:
		return fmt.Errorf("--budget is %d, but must be from 0 to %d: it is an exponent, and 24 allows 2^24 trials", c.budget, cryptanalysis.MaxBudget)
	}
	return nil
}

// plan returns the counts that are known beforehand, unless they are over the budget.
func (c *searchCommand) plan(p textbook.Parameters) (*searchCounts, error) {
	counts := &searchCounts{Log2Expected: c.Log2MeanTrials(p), Log2Paper: c.paperTrials(analysis.PaperTrials(p))}
	trialCost := 0.0
	if c.Log2TrialCost != nil {
		trialCost = c.Log2TrialCost(p)
	}
	cost := counts.Log2Expected + trialCost + math.Log2(float64(c.runs))
	if cost <= float64(c.budget) {
		return counts, nil
	}
	err := fmt.Errorf("%s is over the budget of 2^%d trials: expect 2^%.1f for one run (the paper counts 2^%.0f)",
		p, c.budget, counts.Log2Expected, counts.Log2Paper)
	if trialCost > 0 {
		err = fmt.Errorf("%w, at 2^%.1f guesses a trial", err, trialCost)
	}
	if c.runs > 1 {
		err = fmt.Errorf("%w, and 2^%.1f for %d", err, cost, c.runs)
	}
	if cost <= cryptanalysis.MaxBudget {
		return nil, console.WithHint(err, "--budget %.0f allows it", math.Ceil(cost))
	}
	return nil, console.WithHint(err, "try a toy set such as %s, or break this one with 'ranksign attack recover'", c.toySet)
}

// search makes the runs, until one fails or is interrupted.
func (c *searchCommand) search(cmd *cobra.Command, v *victim, counts *searchCounts) (found *cryptanalysis.Finding, err error) {
	expected := float64(c.runs) * math.Exp2(counts.Log2Expected)
	meter := progress.Start(cmd, progress.Work{
		Label: fmt.Sprintf("trials, about %.0f expected", expected), Total: expected, IsMean: true, OnInterrupt: "prints what was counted",
	})
	defer meter.Stop()
	source, start := paramset.SeededSource(c.seed, "guesses"), time.Now()
	for counts.Runs < c.runs && err == nil {
		var trials int64
		found, trials, err = c.Run(cmd.Context(), v.Target, source, meter.Add)
		counts.Trials += trials
		if counts.Interrupted = errors.Is(err, context.Canceled); !counts.Interrupted {
			counts.Runs++
		}
	}
	// A search has no memory, so the trials of an unfinished run count towards the mean too.
	if counts.Runs > 0 {
		counts.MeanTrials = float64(counts.Trials) / float64(counts.Runs)
	}
	counts.Seconds = time.Since(start).Seconds()
	return found, err
}

func (c *searchCommand) printCounts(cmd *cobra.Command, counts *searchCounts) {
	table := console.NewTable("lrr").Addf("\ttrials\t")
	addRow := func(name string, trials float64) {
		format := "%s\t%.1f\t2^%.1f"
		if trials >= 1e12 {
			format = "%s\t%.1e\t2^%.1f"
		}
		table.Addf(format, name, trials, math.Log2(trials))
	}
	switch counts.Runs {
	case 0:
		table.Addf("counted until the interruption\t%d\t", counts.Trials)
	case 1:
		addRow("counted", counts.MeanTrials)
	default:
		addRow(fmt.Sprintf("counted, mean of %d runs", counts.Runs), counts.MeanTrials)
	}
	addRow(c.expectedRow, math.Exp2(counts.Log2Expected))
	addRow(c.paperRow, math.Exp2(counts.Log2Paper))
	table.Print(cmd)
	cmd.Printf("\nThe search took %.3f s in all.\n", counts.Seconds)
	if counts.Interrupted {
		cmd.Printf("It was interrupted after %d of %d runs.\n", counts.Runs, c.runs)
	}
}
