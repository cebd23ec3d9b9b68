// Package signing holds the commands that make keys, sign and verify.
package signing

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/sigfile"
)

// Commands returns the family's commands.
func Commands() []*cobra.Command {
	return []*cobra.Command{
		newKeygenCommand(), newSignCommand(), newVerifyCommand(),
		newInspectCommand(), newPubkeyCommand(), newPasswdCommand(),
	}
}

// anyKey lets pure keys in, since the commands warn of them.
var anyKey = &sigfile.ParseOptions{AllowPure: true}

// addKeyFlag adds a -k that must be given.
func addKeyFlag(cmd *cobra.Command) *keyfile.PrivateKeyFlag {
	f := keyfile.AddPrivateKeyFlag(cmd)
	cobra.CheckErr(cmd.MarkFlagRequired("key"))
	return f
}
