package study

import (
	"fmt"
	"strconv"

	"github.com/ranksign/ranksign/internal/analysis/experiment"
	"github.com/ranksign/ranksign/internal/cli/console"
)

// A sweepTable is for rows that are printed as they end. If they may end at different
// trials, a first column says at which.
type sweepTable struct {
	*console.Table
	showsTrials bool
}

func newSweepTable(plan experiment.Plan, sides, heading string) sweepTable {
	if plan.UntilFailures == 0 {
		return sweepTable{console.NewTable(sides).Addf("%s", heading), false}
	}
	return sweepTable{console.NewTable("r"+sides).Addf("trials\t%s", heading).Reserve(widestCount(plan)), true}
}

// reserve makes room for such a row.
func (t sweepTable) reserve(row string) {
	if t.showsTrials {
		row = "\t" + row
	}
	t.Reserve(row)
}

func (t sweepTable) add(sample experiment.Sample, row string) *console.Table {
	if t.showsTrials {
		return t.Addf("%d\t%s", sample.Done, row)
	}
	return t.Addf("%s", row)
}

func widestCount(plan experiment.Plan) string { return strconv.FormatInt(plan.Trials, 10) }

// describePlan spells how many of something each row has, as in "100 trials for each rank, seed 1".
func describePlan(plan experiment.Plan, what, row string) string {
	text := fmt.Sprintf("%d %s for each %s", plan.Trials, what, row)
	if plan.UntilFailures > 0 {
		text += fmt.Sprintf(", or until %d fail", plan.UntilFailures)
	}
	return fmt.Sprintf("%s, seed %d", text, plan.Seed)
}

var intervalHeading = fmt.Sprintf("%.0f%% interval", 100*experiment.Confidence)

func percent(share float64) string { return fmt.Sprintf("%.3f%%", 100*share) }

func interval(r experiment.Rate) string { return fmt.Sprintf("%.3f to %.3f", 100*r.Low, 100*r.High) }

// widestPercent is the widest that a share and its interval can be, as two cells.
const widestPercent = "100.000%\t100.000 to 100.000"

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
