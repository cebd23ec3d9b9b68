package study

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/batch"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/internal/keyscript"
	"github.com/ranksign/ranksign/textbook"
)

const formatJSON = "json"

var exportFormats = []string{formatJSON, string(keyscript.GP), string(keyscript.Sage)}

type exportOptions struct {
	format              option.SingleFlag
	publicKey, imported option.FileFlag
	privateKey          *keyfile.PrivateKeyFlag
	signature           batch.SignatureFlag
}

func newExportCommand() *cobra.Command {
	o := exportOptions{format: option.SingleFlag{Value: formatJSON}}
	cmd := &cobra.Command{
		Use:   "export --format json|gp|sage (-p NAME.pub | -k NAME.key | --import KEY.json) [-s SIG] [FILE]",
		Short: "Print the matrices of a key and a signature, for other programs",
		Long: `Print a key's matrices as JSON, or as a script for PARI/GP or Sage that builds
the fields and matrices, checks the scheme's equations and prints its verdicts.

With -p the output has the public matrix. With -k it also has the trapdoor, with
which anyone can sign, but never the seed. With a FILE it also has the signature
in FILE.rsig, or in SIG, which must be good. Of a hybrid key or signature it has
the RankSign half.

--import takes a key in JSON, over any field, such as explain and attack recover
print. The output keeps its trapdoor and its signature, which must be good.

Exit status: 0 exported, 1 the signature was rejected, 2 anything else.`,
		Example: `  ranksign export --format json -p alice.pub > alice.json
  ranksign export --format gp -k alice.key report.pdf | gp -q
  ranksign export --format sage -p alice.pub report.pdf > alice.sage
  ranksign explain --json | ranksign export --import - --format gp | gp -q`,
		Args: o.checkArguments,
		RunE: o.run,
	}
	cmd.Flags().Var(&o.format, "format", "print `FORMAT`: json, gp or sage")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(exportFormats, cobra.ShellCompDirectiveNoFileComp)))
	o.publicKey.Add(cmd, "public-key", "p", fileformat.PublicKeySuffix, "the public key `FILE`")
	o.imported.Add(cmd, "import", "", keyfile.JSONSuffix, "read the key from a JSON `FILE`")
	o.privateKey = keyfile.AddPrivateKeyFlag(cmd)
	o.signature.Add(cmd, "signature", "s", fileformat.SignatureSuffix, "read the signature from `SIG`")
	return cmd
}

func (o *exportOptions) checkArguments(cmd *cobra.Command, paths []string) error {
	switch {
	case !slices.Contains(exportFormats, o.format.Value):
		return errors.New("--format must be json, gp or sage")
	case o.imported.Given && (o.publicKey.Given || o.privateKey.Given), !o.imported.Given && o.publicKey.Given == o.privateKey.Given:
		return errors.New("one key is needed: a public key after -p, a private key after -k, or JSON after --import")
	case o.imported.Given && (o.signature.Given || len(paths) > 0):
		return errors.New("a signature file needs its key's file, after -p or -k; --import takes the signature that is in the JSON")
	case len(paths) > 1:
		return fmt.Errorf("the signature of one file can be exported, but there are %d", len(paths))
	case len(paths) == 1:
		return o.signature.CheckFiles(cmd, paths)
	}
	return nil
}

func (o *exportOptions) run(cmd *cobra.Command, paths []string) error {
	read := o.readFiles
	if o.imported.Given {
		read = o.readImport
	}
	key, err := read(cmd, paths)
	if errors.Is(err, ranksign.ErrInvalidSignature) {
		return console.Rejected(err)
	} else if err != nil {
		return err
	}
	var ease *analysis.Ease
	if e := analysis.EaseOf(textbook.Parameters{N: key.N, Q: key.Q, D: key.D, T: key.T, C: key.C}); e.Easy {
		ease = &e
		console.Warnf(cmd, "%s", e.Warning)
	}
	if key.Trapdoor != nil {
		console.Warnf(cmd, "the output holds the key's trapdoor, with which anyone can make its RankSign signatures")
	}
	if o.format.Value == formatJSON {
		return console.PrintJSON(cmd, struct {
			*exchange.Key
			*analysis.Ease
		}{key, ease})
	}
	return keyscript.Write(cmd.OutOrStdout(), keyscript.Language(o.format.Value), key)
}

func (o *exportOptions) readImport(cmd *cobra.Command, _ []string) (*exchange.Key, error) {
	imported, err := keyfile.Import(o.imported.Value)
	if err != nil {
		return nil, err
	}
	defer progress.Start(cmd, progress.Work{Label: "checking the key"}).Stop()
	key, err := imported.Whole()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", input.ShownPath(o.imported.Value), err)
	}
	return key, nil
}

func (o *exportOptions) readFiles(cmd *cobra.Command, paths []string) (*exchange.Key, error) {
	file, key, err := o.readKey(cmd, append([]string{o.signature.Value}, paths...))
	if err == nil && (o.signature.Given || len(paths) == 1) {
		key.Signature, err = o.readSignature(cmd, file, paths)
	}
	if err == nil && file.Kind == fileformat.Hybrid {
		console.Notef(cmd, "the key is hybrid, and this is only its RankSign half")
	}
	return key, err
}

func (o *exportOptions) readKey(cmd *cobra.Command, otherInputs []string) (*fileformat.PublicKey, *exchange.Key, error) {
	if o.publicKey.Given {
		if err := input.CheckStdinReadOnce(append(otherInputs, o.publicKey.Value)...); err != nil {
			return nil, nil, err
		}
		file, err := keyfile.ReadPublicKey(o.publicKey.Value)
		if err != nil {
			return nil, nil, err
		}
		pk, err := textbook.FromPublicKey(file.RankSign)
		if err != nil {
			return nil, nil, err
		}
		return file, exchange.Public(pk), nil
	}
	file, err := o.privateKey.Load(cmd, otherInputs...)
	if err != nil {
		return nil, nil, err
	}
	defer progress.Start(cmd, progress.Work{Label: "deriving the trapdoor"}).Stop()
	half, err := file.RankSign()
	if err != nil {
		return nil, nil, err
	}
	sk, err := textbook.FromPrivateKey(half)
	if err != nil {
		return nil, nil, err
	}
	return file.Public, exchange.Private(sk), nil
}

// readSignature verifies a signature, and its file if there is one. A signature
// file holds all that was signed, so -s alone is enough to export it.
func (o *exportOptions) readSignature(cmd *cobra.Command, key *fileformat.PublicKey, paths []string) (*exchange.Signature, error) {
	path := o.signature.Value
	if len(paths) == 1 {
		path = o.signature.PathFor(paths[0])
	}
	s, err := input.ReadArmored(path, fileformat.ParseSignature)
	if err != nil {
		return nil, err
	}
	half, err := key.RankSignHalf(s)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", input.ShownPath(path), err)
	}
	if len(paths) == 1 {
		if err := checkContent(cmd, paths[0], s.Digest); err != nil {
			return nil, err
		}
	}
	pk, err := textbook.FromPublicKey(key.RankSign)
	if err != nil {
		return nil, err
	}
	signature, err := pk.DecodeSignature(half.Message, half.Signature, half.Options)
	if err != nil {
		return nil, err
	}
	syndrome, err := pk.Syndrome(half.Message, signature.Salt, half.Options)
	if err != nil {
		return nil, err
	}
	return exchange.SignatureOf(signature, syndrome), nil
}

func checkContent(cmd *cobra.Command, path string, signed fileformat.Digest) error {
	return batch.Run(cmd, "hashing", []string{path}, func(b batch.Batch, _ int) error {
		in, err := b.Open(path)
		if err != nil {
			return err
		}
		defer in.Close() //nolint:errcheck // It was only read.
		digest, err := fileformat.DigestOf(in)
		if err != nil {
			return fmt.Errorf("%s: %w", input.ShownPath(path), err)
		}
		if digest != signed {
			return console.Rejected(fmt.Errorf("%s: rejected: its content is not what was signed", input.ShownPath(path)))
		}
		return nil
	}, func(err error) int { return console.Report(cmd.ErrOrStderr(), err) })
}
