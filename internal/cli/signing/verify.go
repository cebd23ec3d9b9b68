package signing

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/batch"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/sigfile"
)

type verifyOptions struct {
	keyPaths                  []string
	signature                 batch.SignatureFlag
	expectName, expectComment option.SingleFlag
	quiet, json               bool

	keys    sigfile.KeyRing
	keyFile map[*sigfile.PublicKey]string
}

func newVerifyCommand() *cobra.Command {
	var o verifyOptions
	cmd := &cobra.Command{
		Use:   "verify -p NAME.pub FILE...",
		Short: "Verify the signatures of files",
		Long: `Verify each FILE against its signature in FILE.rsig.

A signature by any key in the -p files is accepted. A renamed file verifies, so
use --expect-name or --expect-comment if another file by the same signer must
not pass for this one. The FILE - is standard input, and needs -s.
FILE.rsig is passed over if FILE is listed too, unless it has its own signature.

Exit status: 0 every signature is good, 1 one was rejected, 2 one could not be
checked.`,
		Example: `  ranksign verify -p alice.pub report.pdf
  ranksign verify -p old.pub -p new.pub --expect-comment "release 1.2" ./*.tar.gz
  tar c src | ranksign verify -p alice.pub -s src.tar.rsig -`,
		Args: o.signature.CheckFiles,
		RunE: o.run,
	}
	flags := cmd.Flags()
	flags.StringArrayVarP(&o.keyPaths, "public-key", "p", nil, "accept signatures by the public keys in `FILE`; may be repeated")
	flags.VarP(&o.signature, "signature", "s", "read the signature from `SIG`")
	flags.Var(&o.expectName, "expect-name", "reject a signature unless its signed file name is `NAME`")
	flags.Var(&o.expectComment, "expect-comment", "reject a signature unless its signed comment is `TEXT`")
	flags.BoolVarP(&o.quiet, "quiet", "q", false, "print nothing for a good signature")
	flags.BoolVar(&o.json, "json", false, "print one line of JSON for each file")
	cobra.CheckErr(cmd.MarkFlagRequired("public-key"))
	cobra.CheckErr(cmd.MarkFlagFilename("public-key", "pub"))
	cmd.MarkFlagsMutuallyExclusive("quiet", "json")
	return cmd
}

// A verdict is the result for one file, as --json prints it. Only a valid one
// has a key and signed fields.
type verdict struct {
	File               string                `json:"file"`
	SignatureFile      string                `json:"signature_file"`
	Valid              bool                  `json:"valid"`
	Status             int                   `json:"status"`
	Error              string                `json:"error,omitempty"`
	KeyFile            string                `json:"key_file,omitempty"`
	*keyfile.KeyFields                       // flattened
	*analysis.Ease                           // flattened; nil unless the set needs no trapdoor
	Signed             *keyfile.SignedFields `json:"signed,omitempty"`

	err error
}

func (o *verifyOptions) run(cmd *cobra.Command, paths []string) error {
	o.keyPaths = option.ExpandWildcards(o.keyPaths...)
	if err := input.CheckStdinReadOnce(slices.Concat(o.keyPaths, paths, []string{o.signature.Value})...); err != nil {
		return err
	}
	if err := o.readKeys(cmd); err != nil {
		return err
	}
	paths = batch.WithoutSignatures(paths, func(path string) bool {
		_, err := os.Lstat(o.signature.PathFor(path))
		return err == nil
	})
	return batch.Run(cmd, "verifying", paths, func(b batch.Batch, i int) *verdict {
		v := &verdict{File: paths[i], SignatureFile: o.signature.PathFor(paths[i])}
		v.err = o.verifyFile(b, v)
		if errors.Is(v.err, sigfile.ErrInvalidSignature) {
			v.err = console.Rejected(v.err)
		}
		if v.Valid, v.Status = v.err == nil, console.StatusOf(v.err); !v.Valid {
			v.Error = v.err.Error()
		}
		return v
	}, func(v *verdict) int { return o.show(cmd, v) })
}

func (o *verifyOptions) readKeys(cmd *cobra.Command) error {
	o.keyFile = map[*sigfile.PublicKey]string{}
	for _, path := range o.keyPaths {
		ring, err := input.ReadArmored(path, func(text []byte) (sigfile.KeyRing, error) { return sigfile.ParseKeyRing(text, anyKey) })
		if err != nil {
			return err
		}
		for _, key := range ring {
			o.keys, o.keyFile[key] = append(o.keys, key), path
		}
	}
	// Even unused, a pure key would have let a forgery through.
	if i := slices.IndexFunc(o.keys, (*sigfile.PublicKey).IsPure); i >= 0 {
		keyfile.WarnOfPureKey(cmd, o.nameOf(o.keys[i]))
	}
	return nil
}

// nameOf names a key by its file, and by its ID too if the file has several.
func (o *verifyOptions) nameOf(key *sigfile.PublicKey) string {
	path := o.keyFile[key]
	if slices.ContainsFunc(o.keys, func(other *sigfile.PublicKey) bool { return o.keyFile[other] == path && other.ID() != key.ID() }) {
		return fmt.Sprintf("key %s in %s", key.ID(), input.ShownPath(path))
	}
	return path
}

// verifyFile fills in v if its signature is good.
func (o *verifyOptions) verifyFile(b batch.Batch, v *verdict) error {
	in, err := b.Open(v.File)
	if err != nil {
		return err
	}
	defer in.Close() //nolint:errcheck // It was only read.

	// Parsing it here too blames the right file, and gives the fields to print.
	var claims *fileformat.Signature
	text, err := input.ReadArmored(v.SignatureFile, func(text []byte) (_ []byte, err error) {
		claims, err = fileformat.ParseSignature(text)
		return text, err
	})
	if err != nil {
		return o.hintAtMissingSignature(err, v.File)
	}
	statement, err := o.keys.VerifyFile(in, text)
	if unknown, ok := errors.AsType[*sigfile.UnknownKeyError](err); ok {
		err = console.WithHint(fmt.Errorf("%w, but %s", unknown, o.describeKeys()), "verifying needs the signer's public key, not your own")
	} else if err == nil {
		err = o.checkExpectations(statement)
	} else if !errors.Is(err, sigfile.ErrInvalidSignature) {
		return fmt.Errorf("%s: %w", input.ShownPath(v.File), err)
	}
	if err != nil {
		return console.Rejected(fmt.Errorf("%s: rejected: %w", input.ShownPath(v.File), err))
	}
	v.KeyFile, v.Signed = o.keyFile[statement.Signer], keyfile.SignedFieldsOf(claims)
	v.KeyFields, v.Ease = keyfile.KeyFieldsOf(claims.Identity), easeOf(claims.Identity)
	return nil
}

func (o *verifyOptions) hintAtMissingSignature(err error, path string) error {
	switch {
	case !errors.Is(err, fs.ErrNotExist) || o.signature.Given:
		return err
	case strings.HasSuffix(path, fileformat.SignatureSuffix):
		return console.WithHint(err, "name the signed file, %s, not its signature", strings.TrimSuffix(path, fileformat.SignatureSuffix))
	}
	return console.WithHint(err, "get the signature from the signer and put it beside %s, or say where it is with -s", path)
}

func (o *verifyOptions) checkExpectations(s *sigfile.Statement) error {
	if name := o.expectName.Value; o.expectName.Given && !console.IsSameText(s.Name, name) {
		err := fmt.Errorf("the signed name is %q, not %q", s.Name, name)
		if directory, file := filepath.Split(name); directory != "" {
			err = console.WithHint(err, "a signed name has no folder in it: use --expect-name %s", file)
		}
		return err
	}
	if o.expectComment.Given && !console.IsSameText(s.Comment, o.expectComment.Value) {
		return fmt.Errorf("the signed comment is %q, not %q", s.Comment, o.expectComment.Value)
	}
	return nil
}

// maxKeysDescribed keeps a message short where there is a long list of keys.
const maxKeysDescribed = 4

func (o *verifyOptions) describeKeys() string {
	if len(o.keys) > maxKeysDescribed {
		return fmt.Sprintf("that is none of the %d keys given", len(o.keys))
	}
	descriptions := make([]string, len(o.keys))
	for i, key := range o.keys {
		verb := "is"
		if o.nameOf(key) != o.keyFile[key] {
			verb = "has"
		}
		descriptions[i] = fmt.Sprintf("%s %s key %s", input.ShownPath(o.keyFile[key]), verb, key.ID())
	}
	return strings.Join(descriptions, " and ")
}

func (o *verifyOptions) show(cmd *cobra.Command, v *verdict) int {
	switch {
	case o.json:
		if err := console.PrintJSON(cmd, v); err != nil {
			return console.Report(cmd.ErrOrStderr(), err)
		}
	case v.Valid && !o.quiet:
		cmd.Println(console.Escape(fmt.Sprintf("%s: good %s signature by %s", input.ShownPath(v.File), v.Kind, input.ShownPath(v.KeyFile))))
		keyfile.PrintField(cmd, "key ID", v.KeyID)
		v.Signed.Print(cmd)
		if v.Ease != nil {
			console.Warnf(cmd, "%s", v.Warning)
		}
		if name := v.Signed.Name; name != "" && batch.SignedName(v.File) != "" && !o.expectName.Given && !console.IsSameText(name, batch.SignedName(v.File)) {
			console.Notef(cmd, "%s was signed under the name %q", v.File, name)
		}
	}
	return console.Report(cmd.ErrOrStderr(), v.err)
}
