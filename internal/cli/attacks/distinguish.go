package attacks

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
)

func newDistinguishCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "distinguish {-p NAME.pub | --params SET}",
		Short: "Tell a RankSign public key from a random code",
		Long: `Tell a RankSign public key from a random code, which the paper assumes that
nobody can do. The exit status is 0 if the key is structured, and 1 if not.`,
		Example: `  ranksign attack distinguish -p alice.pub
  ranksign attack distinguish --params n27-q6 --random`,
	}
	f := addVictimFlags(cmd)
	random := cmd.Flags().Bool("random", false, "as a control, test a uniformly random key of the same set")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		v, err := f.load()
		if err == nil && *random {
			v, err = randomVictim(f, v)
		}
		if err != nil {
			return err
		}
		var steps stepLog
		if err = v.Distinguish(cmd.Context(), steps.add); !hasResult(err) {
			return err
		}
		if f.asJSON {
			return cmp.Or(base.PrintJSON(cmd, struct {
				attackFields
				Structured bool         `json:"structured"`
				Steps      []stepFields `json:"steps"`
			}{v.fields(err), err == nil, steps.fields()}), v.failed(err))
		}
		v.printHeading(cmd)
		steps.print(cmd)
		if err == nil {
			cmd.Println("\nStructured: this is a RankSign key, and not a random code.")
		} else {
			cmd.Println("\nNo RankSign structure found.")
		}
		return v.failed(err)
	}
	return cmd
}

// randomVictim returns a uniformly random key of the same set as another. It
// has no file, and so no key ID.
func randomVictim(f *victimFlags, like *victim) (*victim, error) {
	key, err := cryptanalysis.RandomPublicKey(like.key.RankSign.Parameters(), f.source("random key"))
	if err != nil {
		return nil, err
	}
	target, err := cryptanalysis.NewTarget(key)
	return &victim{
		Target:      target,
		name:        f.seedName(),
		description: "uniformly random " + like.Set + " key",
		KeyFields:   &base.KeyFields{Kind: "random", Set: like.Set},
	}, err
}
