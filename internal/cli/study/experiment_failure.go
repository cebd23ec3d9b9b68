package study

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/textbook"
)

// maxFailureRows bounds the table that ranges make.
const maxFailureRows = 1000

// dimensions are the numbers of a setting other than q.
var dimensions = [...]struct {
	name, usage string
	of          func(*experiment.FailureSetting) *int
}{
	{"m", "the degree `M` of GF(q^m)", func(s *experiment.FailureSetting) *int { return &s.M }},
	{"n", "the length `N` of the code", func(s *experiment.FailureSetting) *int { return &s.N }},
	{"k", "the dimension `K` of the code", func(s *experiment.FailureSetting) *int { return &s.K }},
	{"d", "the dimension `D` of F", func(s *experiment.FailureSetting) *int { return &s.D }},
	{"r", "the rank `R` of the error", func(s *experiment.FailureSetting) *int { return &s.R }},
	{"t", "the dimension `T` of the erasures (default 0)", func(s *experiment.FailureSetting) *int { return &s.T }},
}

type failureFlags struct {
	*experimentFlags
	order    *orders
	values   [len(dimensions)][]int
	decoders []experiment.Decoder
	pairs    []string // each names flags whose lists go together
	ideal    bool
}

func newFailureCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "failure {SET | --q Q --m M --n N --k K --d D --r R [--t T]}",
		Short: "Measure how often an LRPC decoder misses a planted error",
		Long: `Plant an error of rank r in a random [n, k] LRPC code over GF(q^m), whose
parity-check matrix has its entries in a space F of dimension d. Decode it, with
t dimensions of its support E given away as erasures. Count the failures by
cause, beside the decoder's theory.

  paper   Algorithm 1, which gives up unless the product FE has rd dimensions
  basic   the decoder of the literature, which does not mind that
  expand  basic, but it mends a syndrome that falls short of spanning FE

Each number may be a list (4,6,8), a range (4..8) or a range with a step
(20..60:10). Every combination gets a row, but lists that --pair names go side by
side. Impossible ones are skipped with a note. A SET stands for the numbers of
its secret code, and flags replace some of them.`,
		Example: `  ranksign experiment failure --q 2 --m 41 --n 40 --k 20 --d 3 --r 3..6
  ranksign experiment failure --q 2 --m 67 --n 166 --k 83 --d 8 --r 7 --ideal
  ranksign experiment failure --q 2 --m 71 --n 40..48:4 --k 20..24:2 --pair n,k \
      --d 4 --r 5 --decoder basic,expand --until-failures 50 --csv
  ranksign experiment failure n16-q8 --q 2,3,4,7`,
	}
	f, flags := &failureFlags{
		experimentFlags: addExperimentFlags(cmd, "", 10000, "plant `N` errors for each row"),
		order:           addOrdersFlags(cmd, "the order `Q` of the base field, such as 7 or 2^8"),
	}, cmd.Flags()
	f.addUntilFailures(cmd)
	for i, d := range dimensions {
		flags.Var(option.List(&f.values[i], option.ParseInts), d.name, d.usage)
	}
	flags.Var(option.List(&f.decoders, parseDecoders), "decoder",
		"run each of the decoders `NAME,...` on the same errors (default: basic, or paper for a SET)")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("decoder", cobra.FixedCompletions(
		[]cobra.Completion{string(experiment.Paper), string(experiment.Basic), string(experiment.Expand)}, cobra.ShellCompDirectiveNoFileComp)))
	flags.StringArrayVar(&f.pairs, "pair", nil, "take the lists of the `FLAGS` side by side, as in n,k")
	flags.BoolVar(&f.ideal, "ideal", false, "draw ideal codes, as in ROLLO; n must be a multiple of n - k")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		settings, err := f.settings(cmd)
		if err != nil {
			return err
		}
		return runExperiment(cmd, f.experimentFlags, newFailureView, settings)
	}
	return cmd
}

func parseDecoders(text string) (decoders []experiment.Decoder, err error) {
	for name := range strings.SplitSeq(strings.ToLower(text), ",") {
		decoder := experiment.Decoder(strings.TrimSpace(name))
		if err := decoder.Validate(); err != nil {
			return nil, err
		}
		decoders = append(decoders, decoder)
	}
	return decoders, nil
}

// An axis is the list of one flag, or the lists of several that go side by side.
type axis struct {
	name   string
	length int
	set    func(s *experiment.FailureSetting, i int)
}

// axes returns one for each flag or pair of flags, in the order of the flags.
func (f *failureFlags) axes() ([]axis, error) {
	orders := f.order.small()
	axes := []axis{{"q", len(orders), func(s *experiment.FailureSetting, i int) { s.Order = analysis.OrderOf(orders[i]) }}}
	for j, d := range dimensions {
		axes = append(axes, axis{d.name, len(f.values[j]), func(s *experiment.FailureSetting, i int) { *d.of(s) = f.values[j][i] }})
	}
	for _, pair := range f.pairs {
		var places []int
		for name := range strings.SplitSeq(strings.ToLower(pair), ",") {
			places = append(places, slices.IndexFunc(axes, func(a axis) bool { return a.name == strings.TrimSpace(name) }))
		}
		if slices.Sort(places); len(places) < 2 || places[0] < 0 || len(slices.Compact(places)) < len(places) {
			return nil, errors.New("--pair needs two or more of q, m, n, k, d, r and t, such as n,k, and each may be named once")
		}
		for _, place := range slices.Backward(places[1:]) {
			lead, other := axes[places[0]], axes[place]
			if lead.length != other.length {
				return nil, fmt.Errorf("--pair needs lists of one length, but --%s has %d values and --%s has %d", lead.name, lead.length, other.name, other.length)
			}
			axes[places[0]].set = func(s *experiment.FailureSetting, i int) { lead.set(s, i); other.set(s, i) }
			axes = slices.Delete(axes, place, place+1)
		}
	}
	return append(axes, axis{"decoder", len(f.decoders), func(s *experiment.FailureSetting, i int) { s.Decoder = f.decoders[i] }}), nil
}

// settings returns every combination of the axes' values, with the last changing fastest.
func (f *failureFlags) settings(cmd *cobra.Command) ([]experiment.FailureSetting, error) {
	settings := []experiment.FailureSetting{{Decoder: experiment.Basic}}
	if p, required := f.set, []string{"q", "m", "n", "k", "d", "r"}; p != (textbook.Parameters{}) {
		settings[0] = experiment.FailureSettingOf(p)
	} else if len(missingFlags(cmd, required)) > 0 {
		return nil, errMissing(cmd, required)
	}
	settings[0].Ideal = f.ideal
	axes, err := f.axes()
	if err != nil {
		return nil, err
	}
	for _, a := range slices.DeleteFunc(axes, func(a axis) bool { return a.length == 0 }) {
		if len(settings)*a.length > maxFailureRows {
			return nil, fmt.Errorf("the lists and ranges make more than %d rows", maxFailureRows)
		}
		var varied []experiment.FailureSetting
		for _, s := range settings {
			for i := range a.length {
				a.set(&s, i)
				varied = append(varied, s)
			}
		}
		settings = varied
	}
	return settings, nil
}
