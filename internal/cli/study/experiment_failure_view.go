package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
)

type failureView struct {
	run
	settings []experiment.FailureSetting
	// What all settings share is said once. The rest heads each row.
	shared, varying []label
	counts          sweepTable
}

// A label is one of the things that tell settings apart.
type label struct {
	name string
	of   func(experiment.FailureSetting) string
}

func failureLabels() []label {
	labels := []label{{"q", func(s experiment.FailureSetting) string {
		if s.Q < 1<<10 {
			return strconv.FormatUint(s.Q, 10)
		}
		return spellSmallOrder(s.Q)
	}}}
	for _, d := range dimensions {
		labels = append(labels, label{d.name, func(s experiment.FailureSetting) string { return strconv.Itoa(*d.of(&s)) }})
	}
	return append(labels, label{"decoder", func(s experiment.FailureSetting) string { return string(s.Decoder) }})
}

func newFailureView(r run, settings []experiment.FailureSetting) view[experiment.FailureRow] {
	v := &failureView{run: r, settings: settings}
	for _, l := range failureLabels() {
		if l.name == "r" || slices.ContainsFunc(settings, func(s experiment.FailureSetting) bool { return l.of(s) != l.of(settings[0]) }) {
			v.varying = append(v.varying, l)
		} else {
			v.shared = append(v.shared, l)
		}
	}
	sides, heading := v.heading()
	v.counts = newSweepTable(r.plan, sides+"rllrrrr", heading+"failed\trate\t"+intervalHeading+"\tdim FE\tdim S\tdim E\twrong error")
	most := widestCount(r.plan)
	if r.plan.UntilFailures > 0 {
		most = strconv.FormatInt(r.plan.UntilFailures, 10)
	}
	for _, s := range settings {
		v.counts.reserve(fmt.Sprintf("%s%s\t%s\t%[3]s to %[3]s\t%[2]s\t%[2]s\t%[2]s\t%[2]s", v.labels(s), most, chance(1.23e-10)))
	}
	return v
}

// heading and labels return the first cells of a line, each with its tab.
func (v *failureView) heading() (sides, cells string) {
	for _, l := range v.varying {
		sides, cells = sides+"r", cells+l.name+"\t"
	}
	return sides, cells
}

func (v *failureView) labels(s experiment.FailureSetting) (cells string) {
	for _, l := range v.varying {
		cells += l.of(s) + "\t"
	}
	return cells
}

func (v *failureView) begin(cmd *cobra.Command) {
	kind := "random"
	if v.settings[0].Ideal {
		kind = "ideal"
	}
	cmd.Printf("Planted errors in %s LRPC codes: %s\n", kind, describePlan(v.plan, "trials", "row"))
	var shared []string
	for _, l := range v.shared {
		shared = append(shared, l.name+" = "+l.of(v.settings[0]))
	}
	if len(shared) > 0 {
		cmd.Println(strings.Join(shared, ", "))
	}
}

func (v *failureView) row(cmd *cobra.Command, row experiment.FailureRow) {
	c := row.Failures
	v.counts.add(row.Sample, fmt.Sprintf("%s%d\t%s\t%s\t%d\t%d\t%d\t%d", v.labels(row.FailureSetting),
		row.Failed.Count, chance(row.Failed.Share), chances(row.Failed), c.DimFE, c.DimS, c.DimE, c.WrongError)).Print(cmd)
}

func (v *failureView) end(cmd *cobra.Command, rows []experiment.FailureRow) {
	cmd.Println(`
A failure counts under the first of these that applies, for the planted support E:
  dim FE       the product FE has fewer than rd dimensions, which stops the paper's decoder
  dim S        the syndrome and the erasures do not span FE, and the decoder did not mend that
  dim E        the intersection of the spaces S/F_i is larger than E
  wrong error  another error in E has the same syndrome`)

	sides, heading := v.heading()
	heading += "dim S, measured\ttheory"
	if slices.ContainsFunc(rows, func(row experiment.FailureRow) bool { return row.Decoder == experiment.Paper }) {
		heading += "\tdim FE, measured\tLemma 10's bound"
	}
	theory := console.NewTable(sides+"llll").Addf("%s", heading)
	for _, row := range rows {
		dimS, dimFE := chance(row.Theory.DimS), ""
		if row.Theory.DimSIsBound {
			dimS = upperBound(row.Theory.DimS, func(p float64) string { return "at most " + chance(p) })
		}
		if row.Decoder == experiment.Paper {
			dimFE = chances(row.Rates.DimFE) + "\t" + upperBound(row.Theory.DimFEBound, chance)
		}
		theory.Addf("%s%s\t%s\t%s", v.labels(row.FailureSetting), chances(row.Rates.DimS), dimS, dimFE)
	}
	cmd.Printf("\nEach cause that has a theory, as %ss among the trials that got so far:\n", intervalHeading)
	theory.Print(cmd)
	if rows[0].Ideal {
		cmd.Println("\nThe theory is that of codes without structure. It is not proved for ideal ones.")
	}
}

func (*failureView) csv(t *csvTable, row experiment.FailureRow) error { return addRecord(t, row) }

func (v *failureView) json(cmd *cobra.Command, head planFields, rows []experiment.FailureRow, tail runFields) error {
	var only *experiment.FailureRow // the one row, if no number varies
	if len(v.settings) == 1 && len(rows) == 1 {
		only = &rows[0]
	}
	return console.PrintJSON(cmd, struct {
		planFields
		*experiment.FailureRow
		Rows []experiment.FailureRow `json:"rows"`
		runFields
	}{head, only, rows, tail})
}

// chance spells a probability that may be very small.
func chance(p float64) string { return fmt.Sprintf("%.3g", p) }

func chances(r experiment.Rate) string { return chance(r.Low) + " to " + chance(r.High) }
