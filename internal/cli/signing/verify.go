package signing

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/fileformat"
)

type verifyOptions struct {
	keyPaths                  []string
	signature                 base.SignatureFlag
	expectName, expectComment base.SingleFlag
	quiet, json               bool

	keys []*fileformat.PublicKey // those of keyPaths
}

func newVerifyCommand() *cobra.Command {
	var o verifyOptions
	cmd := &cobra.Command{
		Use:   "verify -p NAME.pub FILE...",
		Short: "Verify the signatures of files",
		Long: `Verify each FILE against its signature in FILE.rsig.

A signature by any of the -p keys is accepted. A renamed file still verifies, so
use --expect-name or --expect-comment if another file by the same signer must
not pass for this one. The FILE - is standard input, and needs -s.

Exit status: 0 every signature is good, 1 one was rejected, 2 one could not be
checked.`,
		Example: `  ranksign verify -p alice.pub report.pdf
  ranksign verify -p old.pub -p new.pub --expect-comment "release 1.2" *.tar.gz
  tar c src | ranksign verify -p alice.pub -s src.tar.rsig -`,
		Args: o.signature.CheckFiles,
		RunE: o.run,
	}
	flags := cmd.Flags()
	flags.StringArrayVarP(&o.keyPaths, "public-key", "p", nil, "accept signatures by the public key in `FILE`; may be repeated")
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
	File            string             `json:"file"`
	SignatureFile   string             `json:"signature_file"`
	Valid           bool               `json:"valid"`
	Status          int                `json:"status"`
	Error           string             `json:"error,omitempty"`
	KeyFile         string             `json:"key_file,omitempty"`
	*base.KeyFields                    // flattened
	Signed          *base.SignedFields `json:"signed,omitempty"`

	err error
}

func (o *verifyOptions) run(cmd *cobra.Command, paths []string) error {
	if err := base.CheckStdinReadOnce(slices.Concat(o.keyPaths, paths, []string{o.signature.Value})...); err != nil {
		return err
	}
	for _, path := range o.keyPaths {
		key, err := base.ReadInput(path, fileformat.ParsePublicKey)
		if err != nil {
			return err
		}
		o.keys = append(o.keys, key)
	}
	// Even unused, a pure key would have let a forgery through.
	if i := slices.IndexFunc(o.keys, func(key *fileformat.PublicKey) bool { return key.Kind == fileformat.Pure }); i >= 0 {
		base.WarnOfPureKey(cmd, o.keyPaths[i])
	}
	return base.RunBatch(cmd, "verifying", paths, func(b base.Batch, i int) *verdict {
		v := &verdict{File: paths[i], SignatureFile: o.signature.PathFor(paths[i])}
		v.err = o.verifyFile(b, v)
		if errors.Is(v.err, ranksign.ErrInvalidSignature) {
			v.err = base.Rejected(v.err)
		}
		if v.Valid, v.Status = v.err == nil, base.StatusOf(v.err); !v.Valid {
			v.Error = base.MessageOf(v.err)
		}
		return v
	}, func(v *verdict) int { return o.show(cmd, v) })
}

// verifyFile fills in v if its signature is good. The file is read last, since
// it may be huge.
func (o *verifyOptions) verifyFile(b base.Batch, v *verdict) error {
	in, err := b.Open(v.File)
	if err != nil {
		return err
	}
	defer in.Close() //nolint:errcheck // It was only read.
	s, err := base.ReadInput(v.SignatureFile, fileformat.ParseSignature)
	if errors.Is(err, fs.ErrNotExist) && !o.signature.Given {
		return base.WithHint(err, "name the signed file, not its signature; if the signature is elsewhere, use -s")
	} else if err != nil {
		return err
	}
	reject := func(format string, args ...any) error {
		return base.Rejected(fmt.Errorf("%s: rejected: %s", base.ShownPath(v.File), fmt.Sprintf(format, args...)))
	}

	i := slices.IndexFunc(o.keys, func(key *fileformat.PublicKey) bool { return key.ID == s.ID })
	if i < 0 {
		return base.WithHint(reject("the signature claims to be by key %s, but %s", s.ID, o.describeKeys()),
			"verifying needs the signer's public key, not your own")
	}
	if err := o.keys[i].Verify(s); err != nil {
		return reject("%s", strings.TrimPrefix(base.MessageOf(err), "hybrid: "))
	}
	if o.expectName.Given && !base.IsSameText(s.Name, o.expectName.Value) {
		return reject("the signed name is %q, not %q", s.Name, o.expectName.Value)
	}
	if o.expectComment.Given && !base.IsSameText(s.Comment, o.expectComment.Value) {
		return reject("the signed comment is %q, not %q", s.Comment, o.expectComment.Value)
	}
	digest, err := in.Digest()
	if err != nil {
		return err
	}
	if digest != s.Digest {
		return reject("its content is not what was signed")
	}
	v.KeyFile, v.KeyFields, v.Signed = o.keyPaths[i], base.KeyFieldsOf(s.Identity), base.SignedFieldsOf(s)
	return nil
}

func (o *verifyOptions) describeKeys() string {
	descriptions := make([]string, len(o.keys))
	for i, key := range o.keys {
		descriptions[i] = fmt.Sprintf("%s is key %s", base.ShownPath(o.keyPaths[i]), key.ID)
	}
	return strings.Join(descriptions, " and ")
}

func (o *verifyOptions) show(cmd *cobra.Command, v *verdict) int {
	switch {
	case o.json:
		if err := base.PrintJSON(cmd, v); err != nil {
			return base.Report(cmd.ErrOrStderr(), err)
		}
	case v.Valid && !o.quiet:
		cmd.Println(base.Escape(fmt.Sprintf("%s: good %s signature by %s", base.ShownPath(v.File), v.Kind, base.ShownPath(v.KeyFile))))
		base.PrintField(cmd, "key ID", v.KeyID)
		v.Signed.Print(cmd)
		if name := v.Signed.Name; name != "" && v.File != base.StdioPath && !o.expectName.Given && !base.IsSameText(name, base.SignedName(v.File)) {
			base.PrintMessage(cmd.ErrOrStderr(), "note", fmt.Sprintf("%s was signed under the name %q", v.File, name))
		}
	}
	return base.Report(cmd.ErrOrStderr(), v.err)
}
