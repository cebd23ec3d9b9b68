package study

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/exchange"
)

// mergeFields are what merge reads of a shard's JSON, besides its plan. Only the version that wrote
// them reads them, so their form is no promise.
type mergeFields struct {
	Experiment string          `json:"experiment"`
	Version    string          `json:"version"`
	Set        string          `json:"set,omitzero"`
	Settings   json.RawMessage `json:"settings"`
	Counted    json.RawMessage `json:"counted"`
}

// A shardFile is the JSON of a shard, or of an interrupted run, which is the only shard of one.
type shardFile struct {
	planFields
	Merge *mergeFields `json:"merge"`
	path  string
}

func (s shardFile) index() int { return max(s.Shard.Index, 1) }
func (s shardFile) count() int { return max(s.Shard.Count, 1) }

func (s shardFile) damaged(cause error) error {
	return fmt.Errorf("%s: the shard is damaged: %w", s.path, cause)
}

func (s shardFile) differs(first shardFile, format string, args ...any) error {
	return fmt.Errorf("%s comes from other flags than %s: %s", s.path, first.path, fmt.Sprintf(format, args...))
}

// readShards returns at least one shard, in order, and all of one plan.
func readShards(cmd *cobra.Command, paths []string) (shards []shardFile, err error) {
	if err := input.CheckStdinReadOnce(paths...); err != nil {
		return nil, err
	}
	for _, path := range paths {
		found, err := input.ReadFile(path, exchange.MaxSize, parseShards)
		if err != nil {
			return nil, err
		}
		if len(found) == 0 {
			console.Warnf(cmd, "%s is empty: its shard is still running, or was killed outright", input.ShownPath(path))
		}
		for _, shard := range found {
			shard.path = input.ShownPath(path)
			shards = append(shards, shard)
			if err := shard.check(shards[0], cmd.Root().Version); err != nil {
				return nil, err
			}
		}
	}
	if len(shards) == 0 {
		return nil, errors.New("there is no shard to merge")
	}
	slices.SortStableFunc(shards, func(a, b shardFile) int { return a.index() - b.index() })
	for i, shard := range shards[1:] {
		if before := shards[i]; shard.index() == before.index() {
			return nil, fmt.Errorf("shard %d/%d is given twice, in %s and in %s", shard.index(), shard.count(), before.path, shard.path)
		}
	}
	return shards, nil
}

func parseShards(file []byte) ([]shardFile, error) {
	if len(bytes.TrimSpace(file)) == 0 {
		return nil, nil
	}
	const hint = "merge reads what an experiment prints with --shard I/N and --json"
	shards, err := exchange.UnmarshalAll[shardFile](file)
	if err == nil && slices.ContainsFunc(shards, func(s shardFile) bool { return s.Merge == nil }) {
		err = errors.New("this JSON is not that of a shard")
	}
	if err != nil {
		return nil, console.WithHint(err, hint)
	}
	return shards, nil
}

// check returns an error unless s has a valid plan, which but for its index is that of first.
func (s shardFile) check(first shardFile, version string) error {
	switch err := s.Validate(); {
	case s.Merge.Version != version:
		return console.WithHint(fmt.Errorf("%s comes from another version of ranksign: %.100q, not %q", s.path, s.Merge.Version, version),
			"versions may draw other trials from a seed, so run and merge all shards with one")
	case err != nil:
		return s.damaged(err)
	case s.count() > option.MaxShards:
		return s.damaged(errors.New("there are too many shards"))
	case s.Merge.Experiment != first.Merge.Experiment:
		return s.differs(first, "its experiment is %.20q, not %.20q", s.Merge.Experiment, first.Merge.Experiment)
	case s.Merge.Set != first.Merge.Set:
		return s.differs(first, "its set is %.64q, not %.64q", s.Merge.Set, first.Merge.Set)
	case s.Trials != first.Trials:
		return s.differs(first, "--trials is %d, not %d", s.Trials, first.Trials)
	case s.Seed != first.Seed:
		return s.differs(first, "--seed is %d, not %d", s.Seed, first.Seed)
	case s.count() != first.count():
		return s.differs(first, "it is one of %d shards, not of %d", s.count(), first.count())
	}
	return nil
}

// missingShards takes shards in order.
func missingShards(shards []shardFile) (missing []int) {
	for index, count := 1, shards[0].count(); index <= count; index++ {
		if len(shards) > 0 && shards[0].index() == index {
			shards = shards[1:]
		} else {
			missing = append(missing, index)
		}
	}
	return missing
}

// spellShards lists ascending indices as sbatch --array takes them, as in "shards 2,3,5-9".
func spellShards(indices []int) string {
	if len(indices) == 1 {
		return fmt.Sprint("shard ", indices[0])
	}
	var items []string
	for len(indices) > 0 {
		run := 1
		for run < len(indices) && indices[run] == indices[0]+run {
			run++
		}
		if run < 4 {
			items, indices = append(items, fmt.Sprint(indices[0])), indices[1:]
		} else {
			items, indices = append(items, fmt.Sprintf("%d-%d", indices[0], indices[run-1])), indices[run:]
		}
	}
	return "shards " + strings.Join(items, ",")
}
