package study

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/textbook"
)

// A format is text, unless one of its flags is set.
type format struct{ json, csv bool }

func addFormatFlags(cmd *cobra.Command) *format {
	f := new(format)
	cmd.Flags().BoolVar(&f.json, "json", false, "print JSON")
	cmd.Flags().BoolVar(&f.csv, "csv", false, "print a table of comma-separated values")
	cmd.MarkFlagsMutuallyExclusive("json", "csv")
	return f
}

// A run is all that its output depends on, besides its settings and what they counted.
type run struct {
	set  textbook.Parameters // zero if there is none
	plan experiment.Plan
}

func (r run) hasSet() bool { return r.set != textbook.Parameters{} }

// A view prints one experiment's rows in each format.
type view[R any] interface {
	// Text has a beginning, the rows as they end, and an end. It has at least one row.
	begin(cmd *cobra.Command)
	row(cmd *cobra.Command, row R)
	end(cmd *cobra.Command, rows []R)

	csv(t *csvTable, row R) error
	json(cmd *cobra.Command, head planFields, rows []R, tail runFields) error
}

// A newView makes the view of some valid settings.
type newView[S, R any] func(run, []S) view[R]

// An ending says why a run lacks trials, if it does.
type ending struct {
	Interrupted   bool  `json:"interrupted,omitzero"`
	MissingShards []int `json:"missing_shards,omitzero"`
}

// planFields stand before the rows in the JSON of every experiment, and runFields after them.
type (
	planFields struct {
		experiment.Plan
		ending
	}
	runFields struct {
		*analysis.Ease              // of the set
		Merge          *mergeFields `json:"merge,omitzero"`
	}
)

// A report prints a run as its rows come in, whether they are measured or merged.
type report[S experiment.Setting[C, R], C experiment.Counts[C], R any] struct {
	run
	cmd      *cobra.Command
	format   format
	view     view[R]
	table    *csvTable
	settings []S

	counted []experiment.Counted[C] // for the first of the settings
	rows    []R
}

func newReport[S experiment.Setting[C, R], C experiment.Counts[C], R any](cmd *cobra.Command, f format, r run, show newView[S, R], settings []S) *report[S, C, R] {
	if r.hasSet() && !r.set.NeedsTrapdoor() {
		console.Warnf(cmd, "%s", analysis.EaseOf(r.set).Warning)
	}
	if r.plan.Shard.Count > 1 && !f.json {
		console.Notef(cmd, "only a shard's JSON can be merged; add --json for that")
	}
	return &report[S, C, R]{
		run: r, cmd: cmd, format: f, view: show(r, settings), table: newCSVTable(cmd.OutOrStdout(), r.plan.Seed),
		settings: settings, rows: []R{},
	}
}

// add takes the counts of the next setting. It fails if nobody is left to read the row.
func (r *report[S, C, R]) add(counted experiment.Counted[C]) error {
	row := r.settings[len(r.rows)].Row(r.plan, counted)
	r.counted, r.rows = append(r.counted, counted), append(r.rows, row)
	switch {
	case r.format.json:
		return nil
	case r.format.csv:
		return r.view.csv(r.table, row)
	case len(r.rows) == 1:
		r.view.begin(r.cmd)
	}
	r.view.row(r.cmd, row)
	_, err := r.cmd.OutOrStdout().Write(nil) // It keeps the error of any earlier write.
	return err
}

// finish prints what follows the rows. If the run is only a part, its JSON holds what merge needs.
func (r *report[S, C, R]) finish(end ending, isPart bool) (err error) {
	switch {
	case r.format.json:
		var tail runFields
		if r.hasSet() {
			tail.Ease = new(analysis.EaseOf(r.set))
		}
		if isPart {
			if tail.Merge, err = r.mergeFields(); err != nil {
				return err
			}
		}
		return r.view.json(r.cmd, planFields{r.plan, end}, r.rows, tail)
	case len(r.rows) == 0:
		console.Notef(r.cmd, "this shard has counted no trial")
	case !r.format.csv:
		r.view.end(r.cmd, r.rows)
		r.printShortfall(end)
	}
	return nil
}

func (r *report[S, C, R]) mergeFields() (*mergeFields, error) {
	settings, settingsErr := json.Marshal(r.settings)
	counted, countedErr := json.Marshal(r.counted)
	fields := &mergeFields{Experiment: r.cmd.Name(), Version: r.cmd.Root().Version, Settings: settings, Counted: counted}
	if r.hasSet() {
		fields.Set = r.set.String()
	}
	return fields, errors.Join(settingsErr, countedErr)
}

// printShortfall says how many trials the rows rest on, if those are not all of the plan's.
func (r *report[S, C, R]) printShortfall(end ending) {
	if left := len(r.settings) - len(r.rows); left > 0 {
		r.cmd.Printf("\nOf the %d rows, the last %d were not begun.\n", len(r.settings), left)
	}
	// Every shard takes the rows in order, so the first has the most trials and the last the fewest.
	first, last, all := r.counted[0].Trials, r.counted[len(r.counted)-1].Trials, r.plan.Trials
	switch shard := r.plan.Shard; {
	case last == all:
	case shard.Count > 0:
		r.cmd.Printf("\nThis is shard %d/%d: its figures rest on %s trials, not %d.\n", shard.Index, shard.Count, between(last, first), all)
	case end.Interrupted && (r.plan.UntilFailures > 0 || len(r.counted) == 1 || r.counted[len(r.counted)-2].Trials == all):
		r.cmd.Printf("\nThe run was cut short: its last figures rest on %d trials, not %d.\n", last, all)
	case r.plan.UntilFailures == 0:
		r.cmd.Printf("\nSome trials are missing: the figures rest on %s trials, not %d.\n", between(last, first), all)
	}
}

func between(least, most int64) string {
	if least == most {
		return fmt.Sprint(least)
	}
	return fmt.Sprintf("%d to %d", least, most)
}
