package signing

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli/batch"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/fileformat"
)

func newPasswdCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "passwd -k NAME.key",
		Short: "Change, add or remove the passphrase of a private key",
		Long: `Change, add or remove the passphrase of a private key.

The key itself stays the same, so its public key and its signatures stay valid.
Its scrypt cost is lowered only if --scrypt-cost says so. A symbolic link to the
key is followed.`,
		Example: `  ranksign passwd -k alice.key
  ranksign passwd -k alice.key --passphrase-file old.txt --new-passphrase-file new.txt
  ranksign passwd -k alice.key --no-passphrase`,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	keyFlag, protection := addKeyFlag(cmd), addProtectionFlags(cmd, "new passphrase")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return changePassphrase(cmd, keyFlag, protection) }
	return cmd
}

func changePassphrase(cmd *cobra.Command, keyFlag *keyfile.PrivateKeyFlag, protection *protection) error {
	if keyFlag.Value == input.StdioPath {
		return console.UsageError(cmd, errors.New("passwd rewrites the key's file, so -k cannot be standard input"))
	}
	file, err := keyFlag.Read(cmd, protection.source.File.Value)
	if err != nil {
		return err
	}
	// Replacing a link would leave the key behind it under its old passphrase.
	target, err := filepath.EvalSymlinks(keyFlag.Value)
	if err != nil {
		return err
	}
	if !fileformat.TypePrivateKey.IsAll(keyFlag.Value, file.Text) {
		return console.WithHint(fmt.Errorf("cannot rewrite %s: it holds more than the private key, and the rest would be lost", keyFlag.Value),
			"put the key in a file of its own")
	}
	if batch.FilesAt(protection.source.File.Value).Has(target) {
		return fmt.Errorf("cannot rewrite %s: it is also the file of the new passphrase", keyFlag.Value)
	}
	key, err := keyfile.Unlock(cmd, keyFlag.Passphrase, keyFlag.Value, file.IsProtected(), file.Unlock)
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
	if err := atomicfile.Write(true, atomicfile.File{Path: target, Data: data, Mode: atomicfile.Private, KeepOwner: true}); err != nil {
		return err
	}
	outcome := "has its new passphrase"
	if protection.none {
		outcome = "has no passphrase now"
	}
	cmd.Println(console.Escape(keyFlag.Value), outcome)
	return nil
}
