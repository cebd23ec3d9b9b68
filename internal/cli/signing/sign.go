package signing

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/batch"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/sigfile"
)

func newSignCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sign -k NAME.key FILE...",
		Short: "Sign files",
		Long: `Sign each FILE, and write its signature to FILE.rsig.

A signature covers the file's content, its base name, the time and the comment.
The FILE - is standard input, and needs -s. FILE.rsig is passed over if FILE is
listed too. SOURCE_DATE_EPOCH, if set, is the signed time. Without it,
--deterministic signs no time.`,
		Example: `  ranksign sign -k alice.key report.pdf
  ranksign sign -k alice.key --comment "release 1.2" dist/*.tar.gz
  tar c src | ranksign sign -k alice.key -s src.tar.rsig -`,
	}
	key, flags := addKeyFlag(cmd), batch.AddSignFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error { return sign(cmd, key, flags, paths) }
	return cmd
}

func sign(cmd *cobra.Command, keyFlag *keyfile.PrivateKeyFlag, flags *batch.SignFlags, paths []string) error {
	file, err := keyFlag.Read(cmd, paths...)
	if err != nil {
		return err
	}
	job := flags.Plan(paths, keyFlag.Paths()...)
	// What seem to be missing files may be the other words of an unquoted passphrase.
	if err := keyFlag.Passphrase.CheckFile(); err != nil && job.LacksFile() {
		return err
	}
	// Nobody should type a passphrase only to learn that nothing can be signed.
	if !job.HasWork() {
		return job.Run(cmd, nil)
	}
	key, err := keyfile.Unlock(cmd, keyFlag.Passphrase, keyFlag.Value, file.IsProtected(), func(passphrase string) (*sigfile.PrivateKey, error) {
		return sigfile.ParsePrivateKey(file.Text, passphrase, anyKey)
	})
	if err != nil {
		return err
	}
	if key.PublicKey().IsPure() {
		keyfile.WarnOfPureKey(cmd, keyFlag.Value)
	}
	return job.Run(cmd, key.SignFile)
}
