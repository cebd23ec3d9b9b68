package keyfile

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// ErrEmptyPassphrase is the error for a passphrase of no characters.
var ErrEmptyPassphrase = errors.New("the passphrase is empty")

// A PassphraseSource is the places that one passphrase can come from: a file,
// else an environment variable, else the terminal.
type PassphraseSource struct {
	File     option.FileFlag
	Flag     string
	variable string
}

// AddPassphraseFlag adds a flag such as --passphrase-file, whose variable is
// then RANKSIGN_PASSPHRASE.
func AddPassphraseFlag(cmd *cobra.Command, what string) *PassphraseSource {
	s := &PassphraseSource{
		Flag:     strings.ReplaceAll(what, " ", "-") + "-file",
		variable: "RANKSIGN_" + strings.ToUpper(strings.ReplaceAll(what, " ", "_")),
	}
	cmd.Flags().Var(&s.File, s.Flag, fmt.Sprintf("read the %s from `FILE`, in place of %s or the terminal", what, s.variable))
	return s
}

// IsGiven reports whether the passphrase can be had without asking.
func (s *PassphraseSource) IsGiven() bool {
	_, set := os.LookupEnv(s.variable)
	return set || s.File.Given
}

// CheckFile returns an error if the flag is given and names no file.
func (s *PassphraseSource) CheckFile() error {
	if !s.File.Given {
		return nil
	}
	return input.CheckSecretFile("--"+s.Flag, s.File.Value)
}

// Read returns the passphrase, and shows prompt if it has to ask.
func (s *PassphraseSource) Read(cmd *cobra.Command, prompt string) (passphrase string, err error) {
	switch {
	case s.File.Given:
		if err = s.CheckFile(); err == nil {
			passphrase, err = input.ReadFile(s.File.Value, fileformat.MaxFileSize, parsePassphrase)
		}
	case s.IsGiven():
		passphrase = os.Getenv(s.variable)
	default:
		passphrase, err = AskSecret(cmd.Context(), console.Escape(prompt))
	}
	if errors.Is(err, ErrCannotAsk) {
		return "", fmt.Errorf("%w: use --%s or %s", err, s.Flag, s.variable)
	}
	if err == nil && passphrase == "" {
		err = ErrEmptyPassphrase
	}
	return passphrase, err
}

// Unlock opens the key at path with open, and reads a passphrase only if it is protected.
func Unlock[K any](cmd *cobra.Command, s *PassphraseSource, path string, protected bool, open func(passphrase string) (K, error)) (key K, err error) {
	var passphrase string
	if protected {
		if passphrase, err = s.Read(cmd, "Passphrase for "+input.ShownPath(path)+": "); err != nil {
			return key, err
		}
		// Or scrypt's memory would add to that of the work that follows.
		defer debug.FreeOSMemory()
	}
	key, err = open(passphrase)
	if oddity := OddityOf(passphrase); oddity != "" && errors.Is(err, fileformat.ErrWrongPassphrase) {
		err = console.WithHint(err, "%s", oddity)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", input.ShownPath(path), err)
	}
	return key, err
}

// parsePassphrase drops what an editor adds: a byte-order mark and one line ending.
func parsePassphrase(file []byte) (string, error) {
	text, err := fileformat.DecodeText(file)
	return strings.TrimSuffix(strings.TrimSuffix(string(text), "\n"), "\r"), err
}

// OddityOf says what a passphrase has that its owner may not have meant, if anything.
func OddityOf(passphrase string) string {
	switch {
	case !utf8.ValidString(passphrase):
		return "the passphrase is not UTF-8, so it differs from the same letters typed"
	case strings.ContainsAny(strings.TrimSpace(passphrase), "\r\n"):
		return "the passphrase has several lines, which all count as part of it, so it cannot be typed at a prompt"
	case strings.ContainsFunc(strings.TrimSpace(passphrase), func(r rune) bool { return !unicode.IsPrint(r) }):
		return "the passphrase has an invisible character or an unusual space, which counts as part of it"
	case strings.TrimSpace(passphrase) != passphrase:
		return "the passphrase starts or ends with white space, which counts as part of it"
	}
	return ""
}
