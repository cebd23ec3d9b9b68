package attacks

import (
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/fileformat"
)

type forgeOptions struct {
	signing   *base.SignFlags
	publicKey base.FileFlag
}

func newForgeCommand() *cobra.Command {
	var o forgeOptions
	cmd := &cobra.Command{
		Use:   "forge -p NAME.pub FILE...",
		Short: "Sign files with nothing but the public key",
		Long: `Recover a signing key from a pure public key, and write a signature of each FILE
to FILE.rsig, which 'ranksign verify' accepts as the owner's.

On a hybrid key it recovers the RankSign half, writes nothing, and exits with
status 1.`,
		Example: `  ranksign attack forge -p alice.pub report.pdf
  ranksign attack forge -p alice.pub --comment "approved" --force report.pdf`,
	}
	o.signing = base.AddSignFlags(cmd)
	o.publicKey.Add(cmd, "public-key", "p", fileformat.PublicKeySuffix, "sign as the owner of the public key in `FILE`")
	cobra.CheckErr(cmd.MarkFlagRequired("public-key"))
	cmd.RunE = o.run
	return cmd
}

func (o *forgeOptions) run(cmd *cobra.Command, paths []string) error {
	if err := base.CheckStdinReadOnce(append(paths, o.publicKey.Value)...); err != nil {
		return err
	}
	key, err := base.ReadPublicKey(o.publicKey.Value)
	if err != nil {
		return err
	}
	owner, start := labelOfFile(key, base.ShownPath(o.publicKey.Value)), time.Now()
	signer, err := attack.RecoverKey(key.RankSign)
	if err := owner.broken(err); err != nil {
		return err
	}
	if o.signing.Signature.Value != base.StdioPath {
		cmd.Printf("%s: recovered a signing key in %s\n", base.Escape(owner.name), milliseconds(time.Since(start)))
	}
	return o.signing.Forge(cmd, key, signer, paths)
}
