package attacks

import (
	"math/rand/v2"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// dualProblem asks for a combination of the rows of H' that is as light as the secret rows.
func dualProblem(key *textbook.PublicKey, _ rand.Source) solve.Problem {
	p := key.Parameters()
	return solve.Problem{Generator: key.Matrix(), Rank: p.D + p.C}
}

// directProblem asks for a signature of a random syndrome.
func directProblem(key *textbook.PublicKey, source rand.Source) solve.Problem {
	H := key.Matrix()
	return solve.Problem{ParityCheck: H, Syndrome: H.Extension().RandomVector(H.Rows(), source), Rank: key.Parameters().R()}
}

func (c *searchCommand) printInstance(cmd *cobra.Command) error {
	meter := progress.Start(cmd, progress.Work{Label: "making the instance"})
	v, err := c.load()
	meter.Stop()
	if err != nil {
		return err
	}
	v.warnIfEasy(cmd)
	return console.PrintJSON(cmd, c.problem(v.key, paramset.SeededSource(c.seed, "syndrome")))
}
