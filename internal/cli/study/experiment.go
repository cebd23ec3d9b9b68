package study

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/scheme"
)

func newExperimentCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "experiment",
		Short: "Measure the paper's claims on the real decoder and signer",
		Long: `Measure the paper's claims on the real decoder and signer.

An experiment uses all cores, or as many as GOMAXPROCS says. Its result depends
only on its flags.`,
	}
	cmd.AddCommand(newDensityCommand(), newLeakageCommand(), newApproximateCommand())
	return cmd
}

// experimentFlags are the flags that all experiments have.
type experimentFlags struct {
	plan   experiment.Plan
	shape  scheme.Shape // set before the command runs
	asJSON bool
}

func addExperimentFlags(cmd *cobra.Command, trials int, trialsUsage string) *experimentFlags {
	f, flags := new(experimentFlags), cmd.Flags()
	set := flags.String("params", "n16-q8", "the parameter `SET`")
	flags.IntVar(&f.plan.Trials, "trials", trials, trialsUsage)
	flags.Uint64Var(&f.plan.Seed, "seed", 1, "the number `S` from which all randomness is derived")
	flags.BoolVar(&f.asJSON, "json", false, "print JSON")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("params", base.CompletePaperSets))
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	cmd.PreRunE = func(*cobra.Command, []string) (err error) {
		f.shape, err = scheme.ParseShape(*set)
		return err
	}
	return f
}

// track shows the progress of the plan's trials, which are run once for each
// row, until stop is called.
func (f *experimentFlags) track(cmd *cobra.Command, rows int) (stop func()) {
	bar := base.StartProgress(cmd, cmd.Name(), int64(rows)*int64(f.plan.Trials), base.InItems)
	f.plan.Progress = bar.Add
	return bar.Stop
}

var intervalHeading = fmt.Sprintf("%.0f%% interval", 100*experiment.Confidence)

func percent(share float64) string { return fmt.Sprintf("%.3f%%", 100*share) }

func interval(r experiment.Rate) string { return fmt.Sprintf("%.3f to %.3f", 100*r.Low, 100*r.High) }
