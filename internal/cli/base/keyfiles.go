package base

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/fileformat"
)

// ShownPath returns what messages call the input at path.
func ShownPath(path string) string {
	if path == StdioPath {
		return "standard input"
	}
	return path
}

// ReadInput parses a key, a signature or a passphrase from a file or from
// standard input. A file of the wrong type gets a hint.
func ReadInput[T any](path string, parse func([]byte) (T, error)) (parsed T, err error) {
	if path != StdioPath {
		parsed, err = fileformat.ReadFile(path, parse)
	} else if parsed, err = fileformat.Read(os.Stdin, parse); err != nil {
		err = fmt.Errorf("%s: %w", ShownPath(path), err)
	}
	wrong, ok := errors.AsType[*fileformat.WrongTypeError](err)
	switch {
	case !ok:
	case wrong.Want == fileformat.TypePrivateKey:
		err = WithHint(err, "-k takes your private key, the %s file", fileformat.PrivateKeySuffix)
	case wrong.Want == fileformat.TypeSignature:
		err = WithHint(err, "-s takes the signature, the %s file", fileformat.SignatureSuffix)
	case wrong.Got == fileformat.TypePrivateKey:
		err = WithHint(err, "keep that file secret; -p takes the %s file, which 'ranksign pubkey' can print", fileformat.PublicKeySuffix)
	default:
		err = WithHint(err, "-p takes the signer's public key, the %s file", fileformat.PublicKeySuffix)
	}
	return parsed, err
}

// ReadPublicKey reads a file that holds one public key, pure or hybrid.
func ReadPublicKey(path string) (*fileformat.PublicKey, error) {
	return ReadInput(path, fileformat.ParsePublicKey)
}

// HintAtForce adds to the refusal to overwrite a file how to insist.
func HintAtForce(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return WithHint(err, "use --force to replace it")
	}
	return err
}

// WarnOfPureKey prints the one line that every use of a pure key gets.
func WarnOfPureKey(cmd *cobra.Command, path string) {
	Warnf(cmd, "%s is a pure RankSign key: RankSign is broken, and anyone with the public key can forge its signatures", ShownPath(path))
}

// A PrivateKeyFlag is -k, with the source of that key's passphrase.
type PrivateKeyFlag struct {
	FileFlag
	Passphrase *PassphraseSource
}

// AddPrivateKeyFlag adds -k and --passphrase-file, and requires neither.
func AddPrivateKeyFlag(cmd *cobra.Command) *PrivateKeyFlag {
	f := &PrivateKeyFlag{Passphrase: AddPassphraseFlag(cmd, "passphrase")}
	f.Add(cmd, "key", "k", fileformat.PrivateKeySuffix, "the private key `FILE`")
	return f
}

// Read reads the key's file, given the paths of the command's other inputs.
func (f *PrivateKeyFlag) Read(otherInputs ...string) (*fileformat.PrivateKeyFile, error) {
	if err := CheckStdinReadOnce(append([]string{f.Value, f.Passphrase.File.Value}, otherInputs...)...); err != nil {
		return nil, err
	}
	return ReadInput(f.Value, fileformat.ParsePrivateKey)
}

// Load is [PrivateKeyFlag.Read], and then unlocks the key.
func (f *PrivateKeyFlag) Load(cmd *cobra.Command, otherInputs ...string) (*fileformat.PrivateKey, error) {
	file, err := f.Read(otherInputs...)
	if err != nil {
		return nil, err
	}
	return f.Passphrase.Unlock(cmd, file, f.Value)
}

// Unlock returns the key in a file, and reads a passphrase only if it has one.
func (s *PassphraseSource) Unlock(cmd *cobra.Command, file *fileformat.PrivateKeyFile, path string) (*fileformat.PrivateKey, error) {
	var passphrase string
	if file.IsProtected() {
		var err error
		if passphrase, err = s.Read(cmd, "Passphrase for "+ShownPath(path)+": "); err != nil {
			return nil, err
		}
		// Or scrypt's memory would add to that of the work that follows.
		defer debug.FreeOSMemory()
	}
	key, err := file.Unlock(passphrase)
	if oddity := OddityOf(passphrase); oddity != "" && errors.Is(err, fileformat.ErrWrongPassphrase) {
		err = WithHint(err, "%s", oddity)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", ShownPath(path), err)
	}
	return key, nil
}
