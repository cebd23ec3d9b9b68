package base

import (
	"crypto"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// SignFlags are the flags of a command that writes signature files.
type SignFlags struct {
	Signature      SignatureFlag
	comment        SingleFlag
	compact, force bool
}

// AddSignFlags gives cmd those flags, and makes its arguments the files to sign.
func AddSignFlags(cmd *cobra.Command) *SignFlags {
	o, flags := new(SignFlags), cmd.Flags()
	flags.VarP(&o.Signature, "signature", "s", "write the signature to `SIG`, or - for standard output")
	flags.Var(&o.comment, "comment", "sign one line of `TEXT` with each file")
	flags.BoolVar(&o.compact, "compact", false, "halve the RankSign signature, which makes it slower to verify")
	flags.BoolVarP(&o.force, "force", "f", false, "replace existing signatures")
	cmd.Args = o.Signature.CheckFiles
	cmd.PreRunE = func(*cobra.Command, []string) error { return fileformat.CheckComment(o.comment.Value) }
	return o
}

// Forge signs the files at paths with a signer that was recovered from key.
func (o *SignFlags) Forge(cmd *cobra.Command, key *fileformat.PublicKey, signer crypto.Signer, paths []string) error {
	return o.signAll(cmd, key, signer, paths, o.checkAll(paths))
}

// Sign signs the files at paths with the key of -k.
func (o *SignFlags) Sign(cmd *cobra.Command, keyFlag *PrivateKeyFlag, paths []string) error {
	file, err := keyFlag.Read(paths...)
	if err != nil {
		return err
	}
	obstacles := o.checkAll(paths)
	// Nobody should type a passphrase only to learn that nothing can be signed.
	key := new(fileformat.PrivateKey)
	if slices.Contains(obstacles, nil) {
		if key, err = keyFlag.Passphrase.Unlock(cmd, file, keyFlag.Value); err != nil {
			return err
		}
		if key.Public.Kind == fileformat.Pure {
			WarnOfPureKey(cmd, keyFlag.Value)
		}
	}
	return o.signAll(cmd, key.Public, key.Signer, paths, obstacles)
}

// A signResult is the line or the signature to print for one file, or an error.
type signResult struct {
	output string
	err    error
}

// signAll signs each file that has no obstacle, and reports on all.
func (o *SignFlags) signAll(cmd *cobra.Command, key *fileformat.PublicKey, signer crypto.Signer, paths []string, obstacles []error) error {
	return RunBatch(cmd, "signing", paths, func(b Batch, i int) signResult {
		if obstacles[i] != nil {
			return signResult{err: obstacles[i]}
		}
		output, err := o.signFile(b, key, signer, paths[i])
		return signResult{output, err}
	}, func(result signResult) int {
		cmd.Print(result.output)
		return Report(cmd.ErrOrStderr(), result.err)
	})
}

func (o *SignFlags) checkAll(paths []string) []error {
	obstacles := make([]error, len(paths))
	for i, path := range paths {
		obstacles[i] = o.check(path)
	}
	return obstacles
}

// check returns what is already known to keep the file at path from being signed.
func (o *SignFlags) check(path string) error {
	if path != StdioPath {
		if err := fileformat.CheckFile(path); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	destination := o.Signature.PathFor(path)
	if destination == StdioPath {
		return nil
	}
	if existing, err := os.Lstat(destination); err == nil && existing.Mode().IsRegular() {
		// No --force means this: it is a slip of the hand, and cannot be undone.
		if signed, err := statInput(path); err == nil && os.SameFile(existing, signed) {
			return fmt.Errorf("cannot write %s: it is the file to sign", destination)
		}
		if holds, err := fileformat.ReadFile(destination, fileformat.TypeOf); err == nil && holds != fileformat.TypeSignature {
			return fmt.Errorf("cannot write %s: it is a %s", destination, holds)
		}
	}
	return HintAtForce(atomicfile.Check(destination, o.force))
}

func (o *SignFlags) signFile(b Batch, key *fileformat.PublicKey, signer crypto.Signer, path string) (output string, err error) {
	in, err := b.Open(path)
	if err != nil {
		return "", err
	}
	defer in.Close() //nolint:errcheck // It was only read.
	digest, err := in.Digest()
	if err == nil {
		err = in.confirmEnd()
	}
	if err != nil {
		return "", err
	}
	form := fileformat.Full
	if o.compact {
		form = fileformat.Compact
	}
	statement := fileformat.Statement{Digest: digest, Name: SignedName(path), Time: time.Now(), Comment: o.comment.Value}
	signature, err := fileformat.Sign(key, signer, statement, form)
	if err != nil {
		err = fmt.Errorf("%s: %w", ShownPath(path), err)
		if errors.Is(err, fileformat.ErrNotCompactable) {
			err = WithHint(err, "sign without --compact")
		}
		return "", err
	}
	destination := o.Signature.PathFor(path)
	if destination == StdioPath {
		return string(signature.Marshal()), nil
	}
	if err := atomicfile.Write(o.force, atomicfile.File{Path: destination, Data: signature.Marshal(), Mode: atomicfile.Public}); err != nil {
		return "", HintAtForce(err)
	}
	return Escape(ShownPath(path)+": signed in "+destination) + "\n", nil
}
