package attacks

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/exchange"
)

func newRecoverCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "recover" + victimUsage,
		Short: "Recover a signing key from a public key, step by step",
		Long: `Recover a signing key from a public key by linear algebra. Print each step with
its dimensions and time, and then the secret space F. No file is written.
With --json the output is also a key with its whole trapdoor, which
'ranksign export --import' turns into a script.

On a hybrid key it recovers the RankSign half, and exits with status 1.`,
		Example: `  ranksign attack recover alice.pub
  ranksign attack recover n12-gf7-d2-t2-c0 --json
  ranksign attack recover --import key.json --json | ranksign export --import - --format gp`,
	}
	f := addVictimFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		meter := progress.Start(cmd, progress.Work{Label: "recovering"})
		defer meter.Stop()
		v, err := f.loadFor(meter, cryptanalysis.RecoveryPrice)
		if err != nil {
			return err
		}
		var steps stepLog
		key, err := v.Recover(cmd.Context(), steps.add)
		meter.Stop()
		if !hasResult(err) {
			return err
		}
		if f.asJSON {
			return cmp.Or(console.PrintJSON(cmd, struct {
				recoveryFields
				Steps []stepFields `json:"steps"`
				*exchange.Content
			}{v.recoveryFields(key, err), steps.fields(), contentOf(key)}), v.broken(err))
		}
		v.printHeading(cmd)
		steps.print(cmd)
		if err == nil {
			printSecretSpace(cmd, key)
		}
		if err == nil && v.imported != nil {
			cmd.Println("\nFor the whole trapdoor, as a key in JSON, add --json.")
		}
		return v.broken(err)
	}
	return cmd
}
