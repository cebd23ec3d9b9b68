// Package signing holds the commands that make keys, sign and verify.
package signing

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/base"
)

// Commands returns the family's commands.
func Commands() []*cobra.Command {
	return []*cobra.Command{
		newKeygenCommand(), newSignCommand(), newVerifyCommand(),
		newInspectCommand(), newPubkeyCommand(), newPasswdCommand(),
	}
}

// addKeyFlag adds a -k that must be given.
func addKeyFlag(cmd *cobra.Command) *base.PrivateKeyFlag {
	f := base.AddPrivateKeyFlag(cmd)
	cobra.CheckErr(cmd.MarkFlagRequired("key"))
	return f
}
