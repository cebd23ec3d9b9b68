package main

import (
	"cmp"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/internal/sigfile"
)

// forgeOptions are those of sign, with a public key in place of the private one.
type forgeOptions struct {
	signOptions
	publicKey singleFlag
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
		Args: o.signature.checkFiles,
		RunE: o.run,
	}
	flags := cmd.Flags()
	flags.VarP(&o.publicKey, "public-key", "p", "sign as the owner of the public key in `FILE`")
	flags.VarP(&o.signature, "signature", "s", "write the forgery to `SIG`, or - for standard output")
	flags.Var(&o.comment, "comment", "forge one line of `TEXT` with each file")
	flags.BoolVar(&o.compact, "compact", false, "forge the compact form")
	flags.BoolVarP(&o.force, "force", "f", false, "replace existing signatures")
	requireFileFlag(cmd, "public-key", sigfile.PublicKeySuffix)
	return cmd
}

func (o *forgeOptions) run(cmd *cobra.Command, paths []string) error {
	if err := cmp.Or(sigfile.CheckComment(o.comment.value), checkStdinReadOnce(append(paths, o.publicKey.value)...)); err != nil {
		return err
	}
	v, err := readVictim(o.publicKey.value)
	if err != nil {
		return err
	}
	start := time.Now()
	signer, err := attack.RecoverKey(v.key.RankSign)
	if err := v.broken(err); err != nil {
		return err
	}
	if o.signature.value != stdioPath {
		cmd.Printf("%s: recovered a signing key in %s\n", escape(v.name), milliseconds(time.Since(start)))
	}
	return o.signAll(cmd, v.key, signer, paths, o.checkAll(paths))
}
