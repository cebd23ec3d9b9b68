package solving

import (
	"context"
	"fmt"
	"math/big"
	"runtime"
	"slices"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/analysis/estimate"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/guess"
)

// algorithms are the names that estimate has for the methods.
var algorithms = map[solve.Method]string{
	solve.Linear: "LinearAlgebra", solve.Support: "ImprovedGRS", solve.Minors: "MaxMinors", solve.Annulator: "AnnulatorPolynomial",
}

// A planReport is the plan as JSON.
type planReport struct {
	Outcome string `json:"outcome,omitempty"`
	Q       uint64 `json:"q"`
	M       int    `json:"m"`
	N       int    `json:"n"`
	K       int    `json:"k"`
	Rank    int    `json:"rank"`
	Cores   int    `json:"cores"`

	LowerRanks []solve.Step `json:"lower_ranks"`
	Methods    []planRow    `json:"methods"`

	ext *field.Extension
}

type planRow struct {
	solve.Step
	Log2Estimate *float64 `json:"log2_estimate"` // in bit operations
}

func (f *solveFlags) printPlan(ctx context.Context, cmd *cobra.Command, problem solve.Problem, outcome string) error {
	meter := progress.Start(cmd, progress.Work{Label: "planning"})
	report, err := guess.Heed(ctx, func() (planReport, error) { return newPlanReport(ctx, problem, f.options) })
	if meter.Stop(); err != nil {
		return err
	}
	if report.Outcome = outcome; f.withJSON {
		return console.PrintJSON(cmd, report)
	}
	cmd.Printf("The task is %s of rank at most %d, for a [%d, %d] code over %v.\n", sought(problem), report.Rank, report.N, report.K, report.ext)
	table := console.NewTable("lrrrl").Addf("method\ttime\tmemory\testimate\t")
	for _, row := range report.Methods {
		table.Addf("%s\t%s", row.Method, row.cells())
	}
	table.Print(cmd)
	cmd.Printf("\nTimes are means on this machine, with %s. The estimate is that of\n'ranksign estimate', in bit operations.\n", english.Plural(report.Cores, "core", ""))
	if lower := report.LowerRanks; len(lower) > 0 {
		cmd.Printf("The ranks up to %d are cheap, and are tried first.\n", lower[len(lower)-1].Rank)
	}
	return nil
}

func newPlanReport(ctx context.Context, problem solve.Problem, options solve.Options) (planReport, error) {
	steps, err := solve.Plan(ctx, problem, options)
	if err != nil {
		return planReport{}, err
	}
	matrix := problem.Generator
	if matrix.Extension() == nil {
		matrix = problem.ParityCheck
	}
	ext, n, k := matrix.Extension(), matrix.Cols(), matrix.Rank()
	if problem.Generator.Extension() == nil {
		k = n - k
	}
	report := planReport{
		Q: ext.Base().Order(), M: ext.Degree(), N: n, K: k, Rank: min(problem.Rank, ext.Degree(), n),
		Cores: runtime.GOMAXPROCS(0), LowerRanks: []solve.Step{}, ext: ext,
	}
	code := rank.Dimensions{Q: new(big.Int).SetUint64(report.Q), M: report.M, N: n, K: k}
	// A shape that estimate refuses has no costs.
	estimated, _ := estimate.Estimate(estimate.Instance{Problem: analysis.Problem{Dimensions: code, R: report.Rank, Word: problem.AsksForWord()}, Omega: 3})
	for _, step := range steps {
		if step.Rank < report.Rank {
			report.LowerRanks = append(report.LowerRanks, step)
			continue
		}
		row := planRow{Step: step}
		if i := slices.IndexFunc(estimated.Costs, func(c estimate.Cost) bool { return c.Algorithm == algorithms[step.Method] }); i >= 0 {
			row.Log2Estimate = estimated.Costs[i].Log2
		}
		report.Methods = append(report.Methods, row)
	}
	return report, nil
}

// cells returns the time, the memory, the estimate and the remarks, separated by tabs.
func (row planRow) cells() string {
	time, memory, estimated, remarks := "-", "-", "-", row.Detail
	if row.Log2Estimate != nil {
		estimated = fmt.Sprintf("2^%.1f", *row.Log2Estimate)
	}
	if row.Applies {
		time, memory = spellSeconds(row.Seconds), spellHuge(row.Memory)+" B"
		if row.Memory < 0x1p60 {
			memory = humanize.IBytes(uint64(row.Memory))
		}
	}
	if row.Trials >= 1e6 {
		remarks += "; " + spellHuge(row.Trials) + " tries"
	} else if row.Trials >= 1.5 {
		remarks += fmt.Sprintf("; %.0f tries", row.Trials)
	}
	if row.TooLarge {
		remarks += "; over --max-memory"
	}
	if row.TooSlow {
		remarks += "; too slow"
	}
	return fmt.Sprintf("%s\t%s\t%s\t%s", time, memory, estimated, remarks)
}
