package attacks

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/paramset"
)

func newDistinguishCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "distinguish" + victimUsage,
		Short: "Tell a RankSign public key from a random code",
		Long: `Tell a RankSign public key from a random code, which the paper assumes that
nobody can do. The exit status is 0 if the key is structured, and 1 if not.`,
		Example: `  ranksign attack distinguish alice.pub
  ranksign attack distinguish n27-q6 --random`,
	}
	f := addVictimFlags(cmd)
	random := cmd.Flags().Bool("random", false, "as a control, test a uniformly random key of the same set")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		v, err := f.load()
		if err == nil && *random {
			v, err = f.randomLike(v)
		}
		if err != nil {
			return err
		}
		var steps stepLog
		if err = v.Distinguish(cmd.Context(), steps.add); !hasResult(err) {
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
				Structured bool         `json:"structured"`
				Steps      []stepFields `json:"steps"`
			}{v.fields(err), err == nil, steps.fields()}), ending)
		}
		v.printHeading(cmd)
		steps.print(cmd)
		cmd.Println("\n" + verdict)
		return ending
	}
	return cmd
}

// randomLike returns a uniformly random key with the set and the field of another.
func (f *victimFlags) randomLike(v *victim) (*victim, error) {
	key, err := cryptanalysis.RandomKey(v.key.Parameters(), v.key.Matrix().Extension(), paramset.SeededSource(f.seed, "random key"))
	if err != nil {
		return nil, err
	}
	return victimWithoutFile(key, kindRandom, f.seedName()), nil
}
