package attacks

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/paramset"
)

func newDistinguishCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "distinguish" + victimUsage,
		Short: "Tell a RankSign public key from a random code",
		Long: `Tell a RankSign public key from a random code, which the paper assumes that
nobody can do. The exit status is 0 if the key is structured, and 1 if not.

--growth also stacks the key's matrix on its Frobenius images, one by one, and
prints the rank beside those of a random matrix and of a GPT key (a masked
Gabidulin code) of the same shape. That rank is all that Overbeck's attack sees.`,
		Example: `  ranksign attack distinguish alice.pub
  ranksign attack distinguish n27-q6 --random
  ranksign attack distinguish n16-q8 --growth`,
	}
	f := addVictimFlags(cmd)
	random := cmd.Flags().Bool("random", false, "as a control, test a uniformly random key of the same set")
	withGrowth := cmd.Flags().Bool("growth", false, "also show how the rank grows with each Frobenius image")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		meter := progress.Start(cmd, progress.Work{Label: "distinguishing"})
		defer meter.Stop()
		v, err := f.loadFor(meter, cryptanalysis.DistinguishPrice)
		if err == nil && *random {
			v, err = f.randomLike(v)
		}
		if err != nil {
			return err
		}
		var growth cryptanalysis.Growth
		if *withGrowth {
			if growth, err = v.Growth(cmd.Context(), paramset.SeededSource(f.seed, "growth")); err != nil {
				return err
			}
		}
		var steps stepLog
		err = v.Distinguish(cmd.Context(), steps.add)
		meter.Stop()
		if !hasResult(err) {
			return err
		}
		// Either verdict answers the question, so neither is printed as an error.
		var ending error
		verdict := "Structured: this is a RankSign key, and not a random code."
		if err != nil {
			ending, verdict = console.SilentExit(console.StatusRejected), "No RankSign structure found.\nThe attack "+err.Error()+"."
		}
		if f.asJSON {
			return cmp.Or(console.PrintJSON(cmd, struct {
				attackFields
				Structured bool                 `json:"structured"`
				Steps      []stepFields         `json:"steps"`
				Growth     cryptanalysis.Growth `json:"growth,omitzero"`
			}{v.fields(err), err == nil, steps.fields(), growth}), ending)
		}
		v.printHeading(cmd)
		if *withGrowth {
			printGrowth(cmd, growth)
		}
		steps.print(cmd)
		cmd.Println("\n" + verdict)
		return ending
	}
	return cmd
}

func printGrowth(cmd *cobra.Command, g cryptanalysis.Growth) {
	cmd.Printf("\nEach matrix has %d rows and %d columns. Stacked on its first Frobenius images, its rank is:\n", g.Rows, g.Columns)
	table := console.NewTable("rrrrr").Addf("images\trows\tthis key\trandom matrix\tGPT key")
	for i := range g.Key {
		table.Addf("%d\t%d\t%d\t%d\t%d", i, (i+1)*g.Rows, g.Key[i], g.Random[i], g.GPT[i])
	}
	table.Print(cmd)
}

// randomLike returns a uniformly random key with the set and the field of another.
func (f *victimFlags) randomLike(v *victim) (*victim, error) {
	key, err := cryptanalysis.RandomKey(v.key.Parameters(), v.key.Matrix().Extension(), paramset.SeededSource(f.seed, "random key"))
	if err != nil {
		return nil, err
	}
	return victimWithoutFile(key, kindRandom, f.seedName()), nil
}
