package main

import (
	"crypto"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/sigfile"
)

type signOptions struct {
	key            *privateKeyFlag
	signature      signatureFlag
	comment        singleFlag
	compact, force bool
}

func newSignCommand() *cobra.Command {
	var o signOptions
	cmd := &cobra.Command{
		Use:   "sign -k NAME.key FILE...",
		Short: "Sign files",
		Long: `Sign each FILE, and write its signature to FILE.rsig.

A signature covers the file's content, its base name, the time and the comment.
The FILE - is standard input, and needs -s.`,
		Example: `  ranksign sign -k alice.key report.pdf
  ranksign sign -k alice.key --comment "release 1.2" dist/*.tar.gz
  tar c src | ranksign sign -k alice.key -s src.tar.rsig -`,
		Args: o.signature.checkFiles,
		RunE: o.run,
	}
	o.key = addPrivateKeyFlag(cmd)
	flags := cmd.Flags()
	flags.VarP(&o.signature, "signature", "s", "write the signature to `SIG`, or - for standard output")
	flags.Var(&o.comment, "comment", "sign one line of `TEXT` with each file")
	flags.BoolVar(&o.compact, "compact", false, "halve the RankSign signature, which makes it slower to verify")
	flags.BoolVarP(&o.force, "force", "f", false, "replace existing signatures")
	return cmd
}

// A signResult is the line or the signature to print for one file, or an error.
type signResult struct {
	output string
	err    error
}

func (o *signOptions) run(cmd *cobra.Command, paths []string) error {
	if err := sigfile.CheckComment(o.comment.value); err != nil {
		return err
	}
	file, err := o.key.read(paths...)
	if err != nil {
		return err
	}
	obstacles := o.checkAll(paths)
	// Nobody should type a passphrase only to learn that nothing can be signed.
	key := new(sigfile.PrivateKey)
	if slices.Contains(obstacles, nil) {
		if key, err = o.key.passphrase.unlock(cmd, file, o.key.value); err != nil {
			return err
		}
		if key.Public.Kind == sigfile.Pure {
			warnOfPureKey(cmd, o.key.value)
		}
	}
	return o.signAll(cmd, key.Public, key.Signer, paths, obstacles)
}

// signAll signs each file that has no obstacle, and reports on all.
func (o *signOptions) signAll(cmd *cobra.Command, key *sigfile.PublicKey, signer crypto.Signer, paths []string, obstacles []error) error {
	return runBatch(cmd, "signing", paths, func(b batch, i int) signResult {
		if obstacles[i] != nil {
			return signResult{err: obstacles[i]}
		}
		output, err := o.signFile(b, key, signer, paths[i])
		return signResult{output, err}
	}, func(result signResult) int {
		cmd.Print(result.output)
		return report(cmd.ErrOrStderr(), result.err)
	})
}

func (o *signOptions) checkAll(paths []string) []error {
	obstacles := make([]error, len(paths))
	for i, path := range paths {
		obstacles[i] = o.check(path)
	}
	return obstacles
}

// check returns what is already known to keep the file at path from being signed.
func (o *signOptions) check(path string) error {
	if path != stdioPath {
		if err := sigfile.CheckFile(path); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	destination := o.signature.pathFor(path)
	if destination == stdioPath {
		return nil
	}
	if existing, err := os.Lstat(destination); err == nil && existing.Mode().IsRegular() {
		// No --force means this: it is a slip of the hand, and cannot be undone.
		if signed, err := statInput(path); err == nil && os.SameFile(existing, signed) {
			return fmt.Errorf("cannot write %s: it is the file to sign", destination)
		}
		if holds, err := sigfile.ReadFile(destination, sigfile.TypeOf); err == nil && holds != sigfile.TypeSignature {
			return fmt.Errorf("cannot write %s: it is a %s", destination, holds)
		}
	}
	return hintAtForce(atomicfile.Check(destination, o.force))
}

func (o *signOptions) signFile(b batch, key *sigfile.PublicKey, signer crypto.Signer, path string) (output string, err error) {
	in, err := b.open(path)
	if err != nil {
		return "", err
	}
	defer in.Close() //nolint:errcheck // It was only read.
	digest, err := in.digest()
	if err == nil {
		err = in.confirmEnd()
	}
	if err != nil {
		return "", err
	}
	form := sigfile.Full
	if o.compact {
		form = sigfile.Compact
	}
	statement := sigfile.Statement{Digest: digest, Name: signedName(path), Time: time.Now(), Comment: o.comment.value}
	signature, err := sigfile.Sign(key, signer, statement, form)
	if err != nil {
		err = fmt.Errorf("%s: %w", shownPath(path), err)
		if errors.Is(err, sigfile.ErrNotCompactable) {
			err = withHint(err, "sign without --compact")
		}
		return "", err
	}
	destination := o.signature.pathFor(path)
	if destination == stdioPath {
		return string(signature.Marshal()), nil
	}
	if err := atomicfile.Write(o.force, atomicfile.File{Path: destination, Data: signature.Marshal(), Mode: atomicfile.Public}); err != nil {
		return "", hintAtForce(err)
	}
	return escape(shownPath(path)+": signed in "+destination) + "\n", nil
}
