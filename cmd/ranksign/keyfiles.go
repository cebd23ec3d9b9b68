package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/sigfile"
)

// shownPath returns what messages call the input at path.
func shownPath(path string) string {
	if path == stdioPath {
		return "standard input"
	}
	return path
}

// readInput parses a key, a signature or a passphrase from a file or from
// standard input. A file of the wrong type gets a hint.
func readInput[T any](path string, parse func([]byte) (T, error)) (parsed T, err error) {
	if path != stdioPath {
		parsed, err = sigfile.ReadFile(path, parse)
	} else if parsed, err = sigfile.Read(os.Stdin, parse); err != nil {
		err = fmt.Errorf("%s: %w", shownPath(path), err)
	}
	wrong, ok := errors.AsType[*sigfile.WrongTypeError](err)
	switch {
	case !ok:
	case wrong.Want == sigfile.TypePrivateKey:
		err = withHint(err, "-k takes your private key, the %s file", sigfile.PrivateKeySuffix)
	case wrong.Want == sigfile.TypeSignature:
		err = withHint(err, "-s takes the signature, the %s file", sigfile.SignatureSuffix)
	case wrong.Got == sigfile.TypePrivateKey:
		err = withHint(err, "keep that file secret; -p takes the %s file, which 'ranksign pubkey' can print", sigfile.PublicKeySuffix)
	default:
		err = withHint(err, "-p takes the signer's public key, the %s file", sigfile.PublicKeySuffix)
	}
	return parsed, err
}

// hintAtForce adds to the refusal to overwrite a file how to insist.
func hintAtForce(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return withHint(err, "use --force to replace it")
	}
	return err
}

// warnOfPureKey prints the one line that every use of a pure key gets.
func warnOfPureKey(cmd *cobra.Command, path string) {
	warnf(cmd, "%s is a pure RankSign key: RankSign is broken, and anyone with the public key can forge its signatures", shownPath(path))
}

// A privateKeyFlag is -k, with the source of that key's passphrase.
type privateKeyFlag struct {
	singleFlag
	passphrase *passphraseSource
}

func addPrivateKeyFlag(cmd *cobra.Command) *privateKeyFlag {
	f := &privateKeyFlag{passphrase: addPassphraseFlag(cmd, "passphrase")}
	cmd.Flags().VarP(f, "key", "k", "the private key `FILE`")
	requireFileFlag(cmd, "key", sigfile.PrivateKeySuffix)
	return f
}

// read reads the key's file, given the paths of the command's other inputs.
func (f *privateKeyFlag) read(otherInputs ...string) (*sigfile.PrivateKeyFile, error) {
	if err := checkStdinReadOnce(append([]string{f.value, f.passphrase.file.value}, otherInputs...)...); err != nil {
		return nil, err
	}
	return readInput(f.value, sigfile.ParsePrivateKey)
}

// unlock returns the key in a file, and reads a passphrase only if it has one.
func (s *passphraseSource) unlock(cmd *cobra.Command, file *sigfile.PrivateKeyFile, path string) (*sigfile.PrivateKey, error) {
	var passphrase string
	if file.IsProtected() {
		var err error
		if passphrase, err = s.read(cmd, "Passphrase for "+shownPath(path)+": "); err != nil {
			return nil, err
		}
		// Or scrypt's memory would add to that of the work that follows.
		defer debug.FreeOSMemory()
	}
	key, err := file.Unlock(passphrase)
	if oddity := oddityOf(passphrase); oddity != "" && errors.Is(err, sigfile.ErrWrongPassphrase) {
		err = withHint(err, "%s", oddity)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", shownPath(path), err)
	}
	return key, nil
}
