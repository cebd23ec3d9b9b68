// Package keyfile reads key files for a command, asks for their passphrases, and
// names keys and signatures in its output.
package keyfile

import (
	"os"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// ReadPublicKey reads a file that holds one public key, pure or hybrid.
func ReadPublicKey(path string) (*fileformat.PublicKey, error) {
	return input.ReadArmored(path, fileformat.ParsePublicKey)
}

// WarnOfPureKey prints the one line that every use of a pure key gets.
func WarnOfPureKey(cmd *cobra.Command, path string) {
	console.Warnf(cmd, "%s is a pure RankSign key: RankSign is broken, and anyone with the public key can forge its signatures", input.ShownPath(path))
}

// WarnOfReadableKey warns if others than its owner may read a private key's file.
func WarnOfReadableKey(cmd *cobra.Command, path string) {
	if runtime.GOOS == "windows" || input.DescriptorOf(path) != "" {
		return // Windows has no such bits, and a descriptor has no name to mend.
	}
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Mode()&0o044 != 0 {
		console.Warnf(cmd, "other users may read the private key %s, whose mode is %#o: chmod 600 keeps them out", path, info.Mode().Perm())
	}
}

// A PrivateKeyFlag is -k, with the source of that key's passphrase.
type PrivateKeyFlag struct {
	option.FileFlag
	Passphrase *PassphraseSource
}

// AddPrivateKeyFlag adds -k and --passphrase-file, and requires neither.
func AddPrivateKeyFlag(cmd *cobra.Command) *PrivateKeyFlag {
	f := &PrivateKeyFlag{Passphrase: AddPassphraseFlag(cmd, "passphrase")}
	f.Add(cmd, "key", "k", fileformat.PrivateKeySuffix, "the private key `FILE`")
	return f
}

// Paths returns the files that the flags name.
func (f *PrivateKeyFlag) Paths() []string { return []string{f.Value, f.Passphrase.File.Value} }

// A LockedKey is a private key file that has been read.
type LockedKey struct {
	*fileformat.PrivateKeyFile
	Text []byte
}

// Read reads the key's file, given the paths of the command's other inputs.
func (f *PrivateKeyFlag) Read(cmd *cobra.Command, otherInputs ...string) (LockedKey, error) {
	if !strings.HasSuffix(f.Value, fileformat.PrivateKeySuffix) {
		if err := input.CheckSecretFile("-k", f.Value); err != nil {
			return LockedKey{}, err
		}
	}
	if err := input.CheckStdinReadOnce(append(f.Paths(), otherInputs...)...); err != nil {
		return LockedKey{}, err
	}
	key, err := input.ReadArmored(f.Value, func(text []byte) (LockedKey, error) {
		file, err := fileformat.ParsePrivateKey(text)
		return LockedKey{file, text}, err
	})
	if err == nil {
		WarnOfReadableKey(cmd, f.Value)
	}
	return key, err
}

// Load is [PrivateKeyFlag.Read], and then unlocks the key.
func (f *PrivateKeyFlag) Load(cmd *cobra.Command, otherInputs ...string) (*fileformat.PrivateKey, error) {
	file, err := f.Read(cmd, otherInputs...)
	if err != nil {
		return nil, err
	}
	return Unlock(cmd, f.Passphrase, f.Value, file.IsProtected(), file.Unlock)
}
