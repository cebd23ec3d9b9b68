package signing

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli/batch"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
)

type keygenOptions struct {
	name        option.SingleFlag
	set         string
	pure, force bool
	protection  *protection
}

func newKeygenCommand() *cobra.Command {
	var o keygenOptions
	cmd := &cobra.Command{
		Use:   "keygen -o NAME",
		Short: "Make a key pair",
		Long: `Make a key pair: NAME.key to keep secret, and NAME.pub to hand out.

The key is hybrid: it signs with RankSign and ML-DSA-44, and is as strong as
ML-DSA-44. A --pure key is for study only, since anyone can forge its signatures.`,
		Example: `  ranksign keygen -o alice
  ranksign keygen -o toy --pure --no-passphrase --params n27-q6`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(cmd *cobra.Command, _ []string) error { return o.run(cmd) },
	}
	flags := cmd.Flags()
	flags.VarP(&o.name, "output", "o", "write `NAME`.key and NAME.pub")
	flags.StringVar(&o.set, "params", "n16-q8", "the RankSign parameter `SET`; 'ranksign params' lists them")
	flags.BoolVar(&o.pure, "pure", false, "leave out ML-DSA-44, so that anyone can forge signatures")
	flags.BoolVarP(&o.force, "force", "f", false, "replace an existing key pair")
	o.protection = addProtectionFlags(cmd, "passphrase")
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("params", option.CompletePaperSets))
	return cmd
}

func (o *keygenOptions) run(cmd *cobra.Command) error {
	if _, name := filepath.Split(o.name.Value); name == "" || o.name.Value == input.StdioPath {
		return console.UsageError(cmd, errors.New("-o needs a name for the two files, such as alice or keys/alice"))
	}
	shape, err := fileformat.ParseShape(o.set)
	if err != nil {
		return err
	}
	privatePath, publicPath := o.name.Value+fileformat.PrivateKeySuffix, o.name.Value+fileformat.PublicKeySuffix
	inputs := batch.FilesAt(o.protection.source.File.Value)
	if err := cmp.Or(batch.CheckDestination(privatePath, fileformat.TypePrivateKey, o.force, inputs),
		batch.CheckDestination(publicPath, fileformat.TypePublicKey, o.force, inputs)); err != nil {
		return err
	}
	kind := fileformat.Hybrid
	if o.pure {
		kind = fileformat.Pure
	}
	key, err := fileformat.GenerateKey(kind, shape)
	if err != nil {
		return err
	}
	private, err := o.protection.fileOf(cmd, key, privatePath)
	if err != nil {
		return err
	}
	if err := cmd.Context().Err(); err != nil {
		return err
	}
	keepOwner := !isOpenToAll(filepath.Dir(privatePath))
	// The private key goes last: until then an old one survives, and with it
	// the means to print its public key again.
	if err := atomicfile.Write(o.force,
		atomicfile.File{Path: publicPath, Data: key.Public.Marshal(), Mode: atomicfile.Public, KeepOwner: keepOwner},
		atomicfile.File{Path: privatePath, Data: private, Mode: atomicfile.Private, KeepOwner: keepOwner},
	); err != nil {
		return batch.HintAtForce(err)
	}
	if suffix := filepath.Ext(o.name.Value); suffix == fileformat.PrivateKeySuffix || suffix == fileformat.PublicKeySuffix {
		console.Notef(cmd, "-o takes a name without its ending, so the private key is in %s; -o %s would give the usual names",
			privatePath, strings.TrimSuffix(o.name.Value, suffix))
	}
	keyfile.WarnOfReadableKey(cmd, privatePath) // as on a file system without modes
	if o.pure {
		keyfile.WarnOfPureKey(cmd, privatePath)
	}
	warnOfEase(cmd, key.Public.Identity)
	cmd.Printf("made the %s\n", key.Public.Identity)
	keyfile.PrintField(cmd, "private key", privatePath)
	keyfile.PrintField(cmd, "public key", publicPath)
	return nil
}

// isOpenToAll reports whether anyone may make files in a directory, as in /tmp.
// There, the owner of an old key may have put it in place to be given the new one.
func isOpenToAll(directory string) bool {
	info, err := os.Stat(directory)
	return err != nil || info.Mode()&0o002 != 0
}
