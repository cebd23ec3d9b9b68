package study

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/textbook"
)

func newExperimentCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "experiment",
		Short: "Measure the paper's claims on a real decoder and signer",
		Long: `Measure the paper's claims on a real decoder and signer.

An experiment uses all cores, or as many as GOMAXPROCS says. Its result depends
only on its flags. Ctrl-C stops it, and prints what was counted.`,
	}
	cmd.AddCommand(newFailureCommand(), newDensityCommand(), newLeakageCommand(), newApproximateCommand())
	return cmd
}

// experimentFlags are the flags that all experiments have.
type experimentFlags struct {
	plan   experiment.Plan
	set    textbook.Parameters // parsed before the command runs, if there is one
	asJSON bool
}

func addExperimentFlags(cmd *cobra.Command, defaultSet string, trials int, trialsUsage string) *experimentFlags {
	f, flags := new(experimentFlags), cmd.Flags()
	name := option.AddSetFlag(cmd, defaultSet, "the parameter `SET`")
	flags.Var(option.Int(&f.plan.Trials, trials), "trials", trialsUsage)
	flags.Var(option.Uint64(&f.plan.Seed, 1), "seed", "the number `S` from which all randomness is derived")
	flags.BoolVar(&f.asJSON, "json", false, "print JSON")
	cmd.PreRunE = func(*cobra.Command, []string) (err error) {
		if name.Given || defaultSet != "" {
			f.set, err = textbook.ParametersByName(name.Value)
		}
		return err
	}
	return f
}

// track shows the progress of the plan's trials, which are run once for each
// row, until stop is called.
func (f *experimentFlags) track(cmd *cobra.Command, rows int) (stop func()) {
	run := progress.StartLongRun(cmd, cmd.Name(), float64(rows)*float64(f.plan.Trials), false)
	f.plan.Progress = run.Add
	return run.Stop
}

// planFields are what the JSON of every experiment says of its run.
type planFields struct {
	experiment.Plan
	Interrupted bool `json:"interrupted,omitzero"`
}

// report prints what a run has counted, and returns the error with which it
// ended. The sample is that of its last figure, which is the one that an
// interruption cuts short.
func report[T any](cmd *cobra.Command, f *experimentFlags, last experiment.Sample, err error, fields func(planFields) T, printText func()) error {
	if f.asJSON {
		return cmp.Or(console.PrintJSON(cmd, fields(planFields{f.plan, err != nil})), err)
	}
	printText()
	if last.Done < f.plan.Trials {
		cmd.Printf("\nThe run was cut short: its last figures rest on %d trials, not %d.\n", last.Done, f.plan.Trials)
	}
	return err
}

var intervalHeading = fmt.Sprintf("%.0f%% interval", 100*experiment.Confidence)

func percent(share float64) string { return fmt.Sprintf("%.3f%%", 100*share) }

func interval(r experiment.Rate) string { return fmt.Sprintf("%.3f to %.3f", 100*r.Low, 100*r.High) }

// saysNothing stands for a bound on a probability that any probability meets.
const saysNothing = "says nothing"

func upperBound(bound float64, spell func(float64) string) string {
	if bound >= 1 {
		return saysNothing
	}
	return spell(bound)
}

func lowerBound(bound float64) string {
	if bound <= 0 {
		return saysNothing
	}
	return percent(bound)
}
