package study

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/textbook"
)

func newMergeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "merge FILE...",
		Short: "Join the shards of an experiment",
		Long: `Read what the shards of one experiment printed with --json, in any order, and
print the rows of the run without shards. A file may hold several shards, and -
is standard input.

A shard that was interrupted adds what it had counted. Missing shards are named,
and the others are merged. A shard that is given twice, or that comes from other
flags or another version, is refused.`,
		Example: `  ranksign experiment density --shard 1/2 --json > shard-1.json
  ranksign experiment density --shard 2/2 --json > shard-2.json
  ranksign experiment merge shard-*.json --csv`,
		Args: func(_ *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return errors.New("the shards' files are needed, or - for standard input")
			}
			return nil
		},
	}
	f := addFormatFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		shards, err := readShards(cmd, paths)
		if err != nil {
			return err
		}
		switch shards[0].Merge.Experiment {
		case "failure":
			return merge(cmd, *f, newFailureView, shards)
		case "density":
			return merge(cmd, *f, newDensityView, shards)
		case "leakage":
			return merge(cmd, *f, newLeakageView, shards)
		case "approximate":
			return merge(cmd, *f, newApproximateView, shards)
		}
		return shards[0].damaged(errors.New("it names no experiment"))
	}
	return cmd
}

// merge prints the sum of shards that have passed readShards.
func merge[S experiment.Setting[C, R], C experiment.Counts[C], R any](cmd *cobra.Command, f format, show newView[S, R], shards []shardFile) error {
	var (
		settings []S
		totals   []experiment.Counted[C]
		end      = ending{MissingShards: missingShards(shards)}
	)
	for i, shard := range shards {
		own, counted, err := decodeShard[S](shard)
		switch {
		case err != nil:
			return shard.damaged(err)
		case i > 0 && !slices.Equal(own, settings):
			return shard.differs(shards[0], "its rows have other numbers")
		}
		settings, end.Interrupted = own, end.Interrupted || shard.Interrupted
		totals = append(totals, make([]experiment.Counted[C], max(len(counted)-len(totals), 0))...)
		for row := range counted {
			totals[row].Add(counted[row])
		}
	}
	whole := run{plan: shards[0].Plan}
	whole.plan.Shard = experiment.Shard{}
	if name := shards[0].Merge.Set; name != "" {
		var err error
		if whole.set, err = textbook.ParametersByName(name); err != nil {
			return shards[0].damaged(err)
		}
	}
	warnOfGaps(cmd, shards, end.MissingShards)
	if len(totals) == 0 {
		return errors.New("none of the shards has counted a trial")
	}
	out := newReport(cmd, f, whole, show, settings)
	for _, total := range totals {
		if err := out.add(total); err != nil {
			return err
		}
	}
	return out.finish(end, false)
}

// decodeShard returns a shard's settings and counts, once they have proved possible.
func decodeShard[S experiment.Setting[C, R], C experiment.Counts[C], R any](shard shardFile) (settings []S, counted []experiment.Counted[C], err error) {
	if json.Unmarshal(shard.Merge.Settings, &settings) != nil || json.Unmarshal(shard.Merge.Counted, &counted) != nil {
		return nil, nil, errors.New("its settings or counts have another form")
	}
	if len(settings) == 0 || len(counted) > len(settings) {
		return nil, nil, errors.New("it has more counts than settings, or no setting")
	}
	for i, s := range settings {
		if err := s.Validate(); err != nil {
			return nil, nil, err
		}
		if i < len(counted) && !counted[i].Fits(shard.Plan) {
			return nil, nil, fmt.Errorf("the counts of row %d do not add up", i+1)
		}
	}
	return settings, counted, nil
}

func warnOfGaps(cmd *cobra.Command, shards []shardFile, missing []int) {
	var interrupted []int
	for _, shard := range shards {
		if shard.Interrupted {
			interrupted = append(interrupted, shard.index())
		}
	}
	if count := shards[0].count(); len(missing) > 0 {
		console.Warnf(cmd, "missing %s of %d; merging the other %d", spellShards(missing), count, count-len(missing))
	}
	if len(interrupted) > 0 {
		console.Warnf(cmd, "interrupted %s of %d; merging what was counted", spellShards(interrupted), shards[0].count())
	}
}
