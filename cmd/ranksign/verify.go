package main

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/unicode/norm"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/internal/sigfile"
)

type verifyOptions struct {
	keyPaths                  []string
	signature                 signatureFlag
	expectName, expectComment singleFlag
	quiet, json               bool

	keys []*sigfile.PublicKey // those of keyPaths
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
		Args: o.signature.checkFiles,
		RunE: o.run,
	}
	flags := cmd.Flags()
	flags.StringArrayVarP(&o.keyPaths, "public-key", "p", nil, "accept signatures by the public key in `FILE`; may be repeated")
	flags.VarP(&o.signature, "signature", "s", "read the signature from `SIG`")
	flags.Var(&o.expectName, "expect-name", "reject a signature unless its signed file name is `NAME`")
	flags.Var(&o.expectComment, "expect-comment", "reject a signature unless its signed comment is `TEXT`")
	flags.BoolVarP(&o.quiet, "quiet", "q", false, "print nothing for a good signature")
	flags.BoolVar(&o.json, "json", false, "print one line of JSON for each file")
	requireFileFlag(cmd, "public-key", sigfile.PublicKeySuffix)
	cmd.MarkFlagsMutuallyExclusive("quiet", "json")
	return cmd
}

// A verdict is the result for one file, as --json prints it. Only a valid one
// has a key and signed fields.
type verdict struct {
	File          string        `json:"file"`
	SignatureFile string        `json:"signature_file"`
	Valid         bool          `json:"valid"`
	Status        int           `json:"status"`
	Error         string        `json:"error,omitempty"`
	KeyFile       string        `json:"key_file,omitempty"`
	*keyFields                  // flattened
	Signed        *signedFields `json:"signed,omitempty"`

	err error
}

func (o *verifyOptions) run(cmd *cobra.Command, paths []string) error {
	if err := checkStdinReadOnce(slices.Concat(o.keyPaths, paths, []string{o.signature.value})...); err != nil {
		return err
	}
	for _, path := range o.keyPaths {
		key, err := readInput(path, sigfile.ParsePublicKey)
		if err != nil {
			return err
		}
		o.keys = append(o.keys, key)
	}
	// Even unused, a pure key would have let a forgery through.
	if i := slices.IndexFunc(o.keys, func(key *sigfile.PublicKey) bool { return key.Kind == sigfile.Pure }); i >= 0 {
		warnOfPureKey(cmd, o.keyPaths[i])
	}
	return runBatch(cmd, "verifying", paths, func(b batch, i int) *verdict {
		v := &verdict{File: paths[i], SignatureFile: o.signature.pathFor(paths[i])}
		v.err = o.verifyFile(b, v)
		if errors.Is(v.err, ranksign.ErrInvalidSignature) {
			v.err = rejected(v.err)
		}
		if v.Valid, v.Status = v.err == nil, statusOf(v.err); !v.Valid {
			v.Error = messageOf(v.err)
		}
		return v
	}, func(v *verdict) int { return o.show(cmd, v) })
}

// verifyFile fills in v if its signature is good. The file is read last, since
// it may be huge.
func (o *verifyOptions) verifyFile(b batch, v *verdict) error {
	in, err := b.open(v.File)
	if err != nil {
		return err
	}
	defer in.Close() //nolint:errcheck // It was only read.
	s, err := readInput(v.SignatureFile, sigfile.ParseSignature)
	if errors.Is(err, fs.ErrNotExist) && !o.signature.given {
		return withHint(err, "name the signed file, not its signature; if the signature is elsewhere, use -s")
	} else if err != nil {
		return err
	}
	reject := func(format string, args ...any) error {
		return rejected(fmt.Errorf("%s: rejected: %s", shownPath(v.File), fmt.Sprintf(format, args...)))
	}

	i := slices.IndexFunc(o.keys, func(key *sigfile.PublicKey) bool { return key.ID == s.ID })
	if i < 0 {
		return withHint(reject("the signature claims to be by key %s, but %s", s.ID, o.describeKeys()),
			"verifying needs the signer's public key, not your own")
	}
	if err := o.keys[i].Verify(s); err != nil {
		return reject("%s", strings.TrimPrefix(messageOf(err), "hybrid: "))
	}
	if o.expectName.given && !isSameText(s.Name, o.expectName.value) {
		return reject("the signed name is %q, not %q", s.Name, o.expectName.value)
	}
	if o.expectComment.given && !isSameText(s.Comment, o.expectComment.value) {
		return reject("the signed comment is %q, not %q", s.Comment, o.expectComment.value)
	}
	digest, err := in.digest()
	if err != nil {
		return err
	}
	if digest != s.Digest {
		return reject("its content is not what was signed")
	}
	v.KeyFile, v.keyFields, v.Signed = o.keyPaths[i], keyFieldsOf(s.Identity), signedFieldsOf(s)
	return nil
}

func (o *verifyOptions) describeKeys() string {
	descriptions := make([]string, len(o.keys))
	for i, key := range o.keys {
		descriptions[i] = fmt.Sprintf("%s is key %s", shownPath(o.keyPaths[i]), key.ID)
	}
	return strings.Join(descriptions, " and ")
}

// isSameText allows for file systems and keyboards that compose accents differently.
func isSameText(a, b string) bool { return norm.NFC.String(a) == norm.NFC.String(b) }

func (o *verifyOptions) show(cmd *cobra.Command, v *verdict) int {
	switch {
	case o.json:
		if err := printJSON(cmd, v); err != nil {
			return report(cmd.ErrOrStderr(), err)
		}
	case v.Valid && !o.quiet:
		cmd.Println(escape(fmt.Sprintf("%s: good %s signature by %s", shownPath(v.File), v.Kind, shownPath(v.KeyFile))))
		printField(cmd, "key ID", v.KeyID)
		v.Signed.print(cmd)
		if name := v.Signed.Name; name != "" && v.File != stdioPath && !o.expectName.given && !isSameText(name, signedName(v.File)) {
			printMessage(cmd.ErrOrStderr(), "note", fmt.Sprintf("%s was signed under the name %q", v.File, name))
		}
	}
	return report(cmd.ErrOrStderr(), v.err)
}
