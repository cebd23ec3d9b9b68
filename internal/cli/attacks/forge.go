package attacks

import (
	"crypto"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/internal/cli/batch"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/textbook"
)

type forgeOptions struct {
	signing   *batch.SignFlags
	publicKey option.FileFlag
	firstFile int // among the arguments: 1 if the key stands before it
}

func newForgeCommand() *cobra.Command {
	var o forgeOptions
	cmd := &cobra.Command{
		Use:   "forge [-p] NAME.pub FILE...",
		Short: "Sign files with nothing but the public key",
		Long: `Recover a signing key from a pure public key, and write a signature of each FILE
to FILE.rsig, which 'ranksign verify' accepts as the owner's.

On a hybrid key it recovers the RankSign half, writes nothing, and exits with
status 1.`,
		Example: `  ranksign attack forge alice.pub report.pdf
  ranksign attack forge -p alice.pub --comment "approved" --force report.pdf`,
	}
	o.signing = batch.AddSignFlags(cmd)
	o.publicKey.Add(cmd, "public-key", "p", fileformat.PublicKeySuffix, "sign as the owner of the public key in `FILE`")
	cobra.CheckErr(cmd.MarkFlagRequired("public-key"))
	cmd.Args, cmd.RunE = o.takeArguments, o.run
	return cmd
}

// takeArguments lets NAME.pub stand first without its flag, as the other attacks do.
func (o *forgeOptions) takeArguments(cmd *cobra.Command, args []string) error {
	if !o.publicKey.Given && len(args) > 0 && strings.HasSuffix(args[0], fileformat.PublicKeySuffix) {
		if err := cmd.Flags().Set("public-key", args[0]); err != nil {
			return err
		}
		o.firstFile = 1
	}
	return o.signing.Signature.CheckFiles(cmd, args[o.firstFile:])
}

func (o *forgeOptions) run(cmd *cobra.Command, args []string) error {
	paths := args[o.firstFile:]
	if err := input.CheckStdinReadOnce(append(paths, o.publicKey.Value)...); err != nil {
		return err
	}
	key, err := readKeyFile(o.publicKey.Value)
	if err != nil {
		return err
	}
	owner := labelOfFile(key, input.ShownPath(o.publicKey.Value))
	owner.warnIfEasy(cmd)
	meter, p := progress.Start(cmd, progress.Work{Label: "recovering"}), textbook.ParametersOf(key.RankSign.Parameters())
	if k, err := p.Extension(); err == nil {
		meter.Plan(cryptanalysis.RecoveryPrice(p).Seconds(p, k))
	}
	start := time.Now()
	signer, err := guess.Heed(cmd.Context(), func() (crypto.Signer, error) { return attack.RecoverKey(key.RankSign) })
	meter.Stop()
	if err := owner.broken(err); err != nil {
		return err
	}
	if o.signing.Signature.Value != input.StdioPath {
		cmd.Printf("%s: recovered a signing key in %s\n", console.Escape(owner.name), milliseconds(time.Since(start)))
	}
	return o.signing.Forge(cmd, key, signer, paths)
}
