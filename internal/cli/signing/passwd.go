package signing

import (
	"errors"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli/base"
)

func newPasswdCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "passwd -k NAME.key",
		Short: "Change, add or remove the passphrase of a private key",
		Long: `Change, add or remove the passphrase of a private key.

The key itself stays the same, so its public key and its signatures stay valid.
Its scrypt cost is lowered only if --scrypt-cost says so.`,
		Example: `  ranksign passwd -k alice.key
  ranksign passwd -k alice.key --passphrase-file old.txt --new-passphrase-file new.txt
  ranksign passwd -k alice.key --no-passphrase`,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	keyFlag, protection := addKeyFlag(cmd), addProtectionFlags(cmd, "new passphrase")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return changePassphrase(cmd, keyFlag, protection) }
	return cmd
}

func changePassphrase(cmd *cobra.Command, keyFlag *base.PrivateKeyFlag, protection *protection) error {
	if keyFlag.Value == base.StdioPath {
		return base.UsageError(cmd, errors.New("passwd rewrites the key's file, so -k cannot be standard input"))
	}
	file, err := keyFlag.Read(protection.source.File.Value)
	if err != nil {
		return err
	}
	// Replacing a link would leave the key behind it under its old passphrase.
	target, err := filepath.EvalSymlinks(keyFlag.Value)
	if err != nil {
		return err
	}
	key, err := keyFlag.Passphrase.Unlock(cmd, file, keyFlag.Value)
	if err != nil {
		return err
	}
	if !cmd.Flags().Changed(costFlag) {
		protection.cost = max(protection.cost, file.Cost)
	}
	data, err := protection.fileOf(cmd, key, keyFlag.Value)
	if err != nil {
		return err
	}
	if err := cmd.Context().Err(); err != nil {
		return err
	}
	if err := atomicfile.Write(true, atomicfile.File{Path: target, Data: data, Mode: atomicfile.Private}); err != nil {
		return err
	}
	outcome := "has its new passphrase"
	if protection.none {
		outcome = "has no passphrase now"
	}
	cmd.Println(base.Escape(keyFlag.Value), outcome)
	return nil
}
