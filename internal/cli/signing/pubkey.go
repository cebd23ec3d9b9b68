package signing

import "github.com/spf13/cobra"

func newPubkeyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "pubkey -k NAME.key",
		Short:             "Print the public key of a private key",
		Example:           "  ranksign pubkey -k alice.key > alice.pub",
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	keyFlag := addKeyFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		key, err := keyFlag.Load(cmd)
		if err != nil {
			return err
		}
		warnOfEase(cmd, key.Public.Identity)
		cmd.Printf("%s", key.Public.Marshal())
		return nil
	}
	return cmd
}
