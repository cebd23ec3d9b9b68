package solving

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/jsonvalue"
)

type answerJSON struct {
	Outcome string `json:"outcome"`
	solve.Answer
	Seconds float64 `json:"seconds"`
}

type failureJSON struct {
	Outcome string `json:"outcome"`
	Reason  string `json:"reason"`
}

func (f *solveFlags) printAnswer(cmd *cobra.Command, problem solve.Problem, answer solve.Answer, elapsed time.Duration) error {
	if f.withJSON {
		return console.PrintJSON(cmd, answerJSON{"found", answer, elapsed.Seconds()})
	}
	cmd.Printf("Found %s of rank %d by the method %s in %s, and checked it.\n", sought(problem), answer.Rank, answer.Method, spellSeconds(elapsed.Seconds()))
	cmd.Printf("\nEach row is an element, as its coefficients from the constant on:\n%v\n", answer.Error.Coefficients())
	if answer.Message.Extension() != nil {
		cmd.Printf("\nThe message:\n%v\n", answer.Message.Coefficients())
	}
	return nil
}

func sought(problem solve.Problem) string {
	if problem.AsksForWord() {
		return "a word"
	}
	return "an error"
}

// warnOfStrayLists is for an instance without a vector, where a misspelt name would
// change the task in silence.
func warnOfStrayLists(cmd *cobra.Command, object jsonvalue.Value) {
	var fields map[string]json.RawMessage
	_ = json.Unmarshal(object.JSON(), &fields) // It has been read as an object.
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		plain := strings.NewReplacer("_", "", "-", "", " ", "").Replace(strings.ToLower(name))
		if fields[name][0] == '[' && !slices.Contains([]string{"basemodulus", "modulus", "paritycheck", "generator", "solution"}, plain) {
			console.Warnf(cmd, `the field %.40q is ignored: with no "syndrome" or "received", the task is a word of the code`, name)
			return
		}
	}
}

// A stepMeter shows the progress of each step in turn.
type stepMeter struct {
	*progress.Meter
	cmd   *cobra.Command
	step  solve.Step
	shown int64
}

func newStepMeter(cmd *cobra.Command) *stepMeter {
	return &stepMeter{Meter: progress.Start(cmd, progress.Work{Label: "planning"}), cmd: cmd}
}

func (m *stepMeter) tell(step solve.Step, trials float64) {
	work := progress.Work{Label: fmt.Sprintf("%s at rank %d, guesses", step.Method, step.Rank), Total: step.Trials, IsMean: true, Seconds: step.Seconds}
	if step.Trials == 0 {
		const parts = 1000
		work.Label, work.Total, work.IsMean = fmt.Sprintf("%s at rank %d, of %d parts", step.Method, step.Rank, parts), parts, false
		trials *= parts
	}
	if step != m.step {
		m.Stop()
		m.Meter, m.step, m.shown = progress.Start(m.cmd, work), step, 0
	}
	m.Add(int64(trials) - m.shown)
	m.shown = int64(trials)
}

// spellSeconds gives two digits, in the largest unit of which there are at least two.
func spellSeconds(seconds float64) string {
	const day, year = 24 * 3600, 365 * 24 * 3600
	if seconds >= 1e6*year {
		return spellHuge(seconds/year) + " years"
	}
	for _, unit := range []struct {
		name           string
		seconds, least float64
	}{{"years", year, 2}, {"days", day, 2}, {"hours", 3600, 2}, {"minutes", 60, 2}, {"s", 1, 0.1}, {"ms", 1e-3, 1}} {
		if count := seconds / unit.seconds; count >= unit.least {
			return fmt.Sprintf("%.*f %s", max(0, 1-int(math.Floor(math.Log10(count)))), count, unit.name)
		}
	}
	return "under 1 ms"
}

// spellHuge allows for the plan's figures, which stop near the greatest float64.
func spellHuge(x float64) string {
	if x > 0x1p900 {
		return "over 2^900"
	}
	return fmt.Sprintf("2^%.0f", math.Log2(x))
}
