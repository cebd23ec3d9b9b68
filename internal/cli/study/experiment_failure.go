package study

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/textbook"
)

// maxFailureRows bounds the table that ranges make.
const maxFailureRows = 1000

// A dimension is one of the numbers of a setting other than q, with the values that its flag lists.
type dimension struct {
	name, usage string
	of          func(*experiment.FailureSetting) *int
	values      []int
}

type failureFlags struct {
	*experimentFlags
	order      *orders
	dimensions []dimension
}

func newFailureCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "failure {SET | --q Q --m M --n N --k K --d D --r R [--t T]}",
		Short: "Measure how often the LRPC decoder misses a planted error",
		Long: `Plant an error of rank r in a random [n, k] LRPC code over GF(q^m), whose
parity-check matrix has its entries in a space F of dimension d. Decode it, with
t dimensions of its support E given away as erasures. Count the failures by
cause, beside the theory.

Each number may be a list or a range, as in --r 4..8, which gives a table. A SET
stands for the numbers of its secret code, and flags replace some of them.`,
		Example: `  ranksign experiment failure --q 2 --m 41 --n 40 --k 20 --d 3 --r 3..6
  ranksign experiment failure --q 2 --m 67 --n 166 --k 83 --d 8 --r 7 --json
  ranksign experiment failure n16-q8 --q 2,3,4,7`,
	}
	type setting = experiment.FailureSetting
	f := &failureFlags{
		addExperimentFlags(cmd, "", 10000, "plant `N` errors for each row"),
		addOrdersFlags(cmd, "the order `Q` of the base field, such as 7 or 2^8"),
		[]dimension{
			{name: "m", usage: "the degree `M` of GF(q^m)", of: func(s *setting) *int { return &s.M }},
			{name: "n", usage: "the length `N` of the code", of: func(s *setting) *int { return &s.N }},
			{name: "k", usage: "the dimension `K` of the code", of: func(s *setting) *int { return &s.K }},
			{name: "d", usage: "the dimension `D` of F", of: func(s *setting) *int { return &s.D }},
			{name: "r", usage: "the rank `R` of the error", of: func(s *setting) *int { return &s.R }},
			{name: "t", usage: "the dimension `T` of the erasures (default 0)", of: func(s *setting) *int { return &s.T }},
		},
	}
	for i, d := range f.dimensions {
		cmd.Flags().Var(option.List(&f.dimensions[i].values, option.ParseInts), d.name, d.usage)
	}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return f.run(cmd) }
	return cmd
}

// settings returns every combination of the flags' values, with the last flag changing fastest.
func (f *failureFlags) settings(cmd *cobra.Command) ([]experiment.FailureSetting, error) {
	settings := make([]experiment.FailureSetting, 1)
	if p, required := f.set, []string{"q", "m", "n", "k", "d", "r"}; p != (textbook.Parameters{}) {
		settings[0] = experiment.FailureSettingOf(p)
	} else if len(missingFlags(cmd, required)) > 0 {
		return nil, errMissing(cmd, required)
	}
	settings = vary(settings, f.order.small(), func(s *experiment.FailureSetting, q uint64) { s.Order = analysis.OrderOf(q) })
	for _, d := range f.dimensions {
		if len(settings)*max(len(d.values), 1) > maxFailureRows {
			return nil, fmt.Errorf("the lists and ranges make more than %d rows", maxFailureRows)
		}
		settings = vary(settings, d.values, func(s *experiment.FailureSetting, value int) { *d.of(s) = value })
	}
	return settings, nil
}

// vary returns each setting once for each value, or as it is if there are none.
func vary[S, V any](settings []S, values []V, set func(*S, V)) []S {
	if len(values) == 0 {
		return settings
	}
	var varied []S
	for _, s := range settings {
		for _, value := range values {
			set(&s, value)
			varied = append(varied, s)
		}
	}
	return varied
}

type failureFields struct {
	planFields
	*experiment.FailureRow                         // the one row, if no number varies
	Rows                   []experiment.FailureRow `json:"rows"`
}

func (f *failureFlags) run(cmd *cobra.Command) error {
	settings, err := f.settings(cmd)
	if err != nil {
		return err
	}
	stop := f.track(cmd, len(settings))
	rows, err := experiment.Failure(cmd.Context(), f.plan, settings)
	stop()
	if len(rows) == 0 {
		return err
	}
	return report(cmd, f.experimentFlags, rows[len(rows)-1].Sample, err, func(plan planFields) failureFields {
		if len(settings) == 1 {
			return failureFields{plan, &rows[0], rows}
		}
		return failureFields{plan, nil, rows}
	}, func() { f.print(cmd, rows) })
}

// describe splits a setting into the numbers that all rows share, and those that head its row.
func (f *failureFlags) describe(s experiment.FailureSetting) (shared, names, values []string) {
	add := func(name, value string, varies bool) {
		if varies || name == "r" {
			names, values = append(names, name), append(values, value)
		} else {
			shared = append(shared, name+" = "+value)
		}
	}
	if s.Q < 1<<10 {
		add("q", strconv.FormatUint(s.Q, 10), len(*f.order) > 1)
	} else {
		add("q", spellSmallOrder(s.Q), len(*f.order) > 1)
	}
	for _, d := range f.dimensions {
		add(d.name, strconv.Itoa(*d.of(&s)), len(d.values) > 1)
	}
	return shared, names, values
}

func (f *failureFlags) print(cmd *cobra.Command, rows []experiment.FailureRow) {
	shared, names, _ := f.describe(rows[0].FailureSetting)
	sides, heading := strings.Repeat("r", len(names)), strings.Join(names, "\t")
	counts := console.NewTable(sides+"rllrrrr").Addf("%s\tfailed\trate\t%s\tdim FE\tdim S\tdim E\twrong error", heading, intervalHeading)
	theory := console.NewTable(sides+"llll").Addf("%s\tdim FE, measured\tLemma 10's bound\tdim S, measured\ttheory", heading)
	for _, row := range rows {
		_, _, values := f.describe(row.FailureSetting)
		label, c := strings.Join(values, "\t"), row.Failures
		counts.Addf("%s\t%d\t%s\t%s\t%d\t%d\t%d\t%d",
			label, row.Failed.Count, chance(row.Failed.Share), chances(row.Failed), c.DimFE, c.DimS, c.DimE, c.WrongError)
		theory.Addf("%s\t%s\t%s\t%s\t%s",
			label, chances(row.Rates.DimFE), upperBound(row.Theory.DimFEBound, chance), chances(row.Rates.DimS), chance(row.Theory.DimS))
	}
	cmd.Printf("Planted errors in random LRPC codes: %d trials for each row, seed %d\n", f.plan.Trials, f.plan.Seed)
	if len(shared) > 0 {
		cmd.Println(strings.Join(shared, ", "))
	}
	counts.Print(cmd)
	cmd.Println(`
A failure counts under the first of these that applies, for the planted support E:
  dim FE       the product FE has fewer than rd dimensions
  dim S        the syndrome and the erasures do not span FE
  dim E        the intersection of the spaces S/F_i is larger than E
  wrong error  another error in E has the same syndrome`)
	cmd.Printf("\nThe first two causes, as %ss among the trials that got so far, beside the theory:\n", intervalHeading)
	theory.Print(cmd)
}

// chance spells a probability that may be very small.
func chance(p float64) string { return fmt.Sprintf("%.3g", p) }

func chances(r experiment.Rate) string { return chance(r.Low) + " to " + chance(r.High) }
