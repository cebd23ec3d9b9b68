package study

import (
	"errors"
	"fmt"
	"slices"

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
only on its flags. Text and CSV show each row as it ends. Ctrl-C or SIGTERM stops
the run, and prints what was counted.

To use many machines, give each the same flags with --json and its own
--shard I/N, and then merge their outputs.`,
	}
	cmd.AddCommand(newFailureCommand(), newDensityCommand(), newLeakageCommand(), newApproximateCommand(), newMergeCommand())
	return cmd
}

// experimentFlags are the flags that all experiments have.
type experimentFlags struct {
	plan   experiment.Plan
	set    textbook.Parameters // parsed before the command runs, if there is one
	format *format
}

func addExperimentFlags(cmd *cobra.Command, defaultSet string, trials int64, trialsUsage string) *experimentFlags {
	f, flags := &experimentFlags{format: addFormatFlags(cmd)}, cmd.Flags()
	name := option.AddSetFlag(cmd, defaultSet, "the parameter `SET`")
	flags.Var(option.Int64(&f.plan.Trials, trials), "trials", trialsUsage)
	flags.Var(option.Uint64(&f.plan.Seed, 1), "seed", "the number `S` from which all randomness is derived")
	flags.Var((*option.Shard)(&f.plan.Shard), "shard", "run only share `I/N` of the trials, counted from 1, for 'experiment merge'")
	cmd.PreRunE = func(*cobra.Command, []string) (err error) {
		if flags.Changed(untilFailuresFlag) && f.plan.UntilFailures < 1 {
			return errors.New("--until-failures must be at least 1")
		}
		if name.Given || defaultSet != "" {
			f.set, err = textbook.ParametersByName(name.Value)
		}
		return err
	}
	return f
}

const untilFailuresFlag = "until-failures"

// addUntilFailures is for the experiments that sweep.
func (f *experimentFlags) addUntilFailures(cmd *cobra.Command) {
	cmd.Flags().Var(option.Int64(&f.plan.UntilFailures, 0), untilFailuresFlag, "end a row at its `N`th failure, if that comes within --trials")
}

// runExperiment measures the possible settings in turn, and prints them.
func runExperiment[S experiment.Setting[C, R], C experiment.Counts[C], R any](cmd *cobra.Command, f *experimentFlags, show newView[S, R], settings []S) error {
	if err := f.plan.Validate(); err != nil {
		if f.plan.UntilFailures > 0 && f.plan.Shard.Count > 1 {
			return console.WithHint(err, "drop --until-failures, and choose --trials from the rate that you expect")
		}
		return err
	}
	settings, err := possible(cmd, settings)
	if err != nil {
		return err
	}
	plan := f.plan
	out := newReport(cmd, *f.format, run{f.set, plan}, show, settings)
	meter := progress.Start(cmd, progress.Work{
		Label: cmd.Name(), Total: float64(len(settings)) * float64(plan.Share()), OnInterrupt: "prints what was counted",
	})
	defer meter.Stop()
	plan.Progress = meter.Add
	for i := 0; i < len(settings) && err == nil && plan.Share() > 0; i++ {
		var counted experiment.Counted[C]
		if counted, err = settings[i].Measure(cmd.Context(), plan); counted.Trials > 0 {
			meter.Suspend(func() { err = errors.Join(err, out.add(counted)) })
		}
	}
	meter.Stop()
	// A shard that has counted nothing says so, or its file could not be told from a lost one.
	if len(out.rows) == 0 && plan.Shard.Count == 0 {
		return err
	}
	return errors.Join(err, out.finish(ending{Interrupted: err != nil}, plan.Shard.Count > 0 || err != nil))
}

// possible returns the valid settings, with a note on each of the others. If there are none, the
// first one's fault is the error.
func possible[S interface{ Validate() error }](cmd *cobra.Command, settings []S) ([]S, error) {
	var valid []S
	var notes []string
	for _, s := range settings {
		if err := s.Validate(); err != nil {
			notes = append(notes, fmt.Sprintf("skipping %v: %v", s, err))
		} else {
			valid = append(valid, s)
		}
	}
	if len(valid) == 0 {
		return nil, settings[0].Validate()
	}
	for _, note := range slices.Compact(notes) { // The decoders of a list share their faults.
		console.Notef(cmd, "%s", note)
	}
	return valid, nil
}
