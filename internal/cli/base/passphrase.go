package base

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/fileformat"
)

// ErrEmptyPassphrase is the error for a passphrase of no characters.
var ErrEmptyPassphrase = errors.New("the passphrase is empty")

// A PassphraseSource is the places that one passphrase can come from: a file,
// else an environment variable, else the terminal.
type PassphraseSource struct {
	File     FileFlag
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

// Read returns the passphrase, and shows prompt if it has to ask.
func (s *PassphraseSource) Read(cmd *cobra.Command, prompt string) (passphrase string, err error) {
	switch {
	case s.File.Given:
		passphrase, err = ReadInput(s.File.Value, parsePassphrase)
	case s.IsGiven():
		passphrase = os.Getenv(s.variable)
	default:
		passphrase, err = AskSecret(cmd.Context(), Escape(prompt))
	}
	if errors.Is(err, ErrNoTerminal) {
		return "", fmt.Errorf("a passphrase is needed and %w: use --%s or %s", err, s.Flag, s.variable)
	}
	if err == nil && passphrase == "" {
		err = ErrEmptyPassphrase
	}
	return passphrase, err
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
	case strings.TrimSpace(passphrase) != passphrase:
		return "the passphrase starts or ends with white space, which counts as part of it"
	}
	return ""
}
