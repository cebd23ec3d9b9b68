package main

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/sigfile"
)

var errEmptyPassphrase = errors.New("the passphrase is empty")

// A passphraseSource is the places that one passphrase can come from: a file,
// else an environment variable, else the terminal.
type passphraseSource struct {
	file     singleFlag
	flag     string
	variable string
}

// addPassphraseFlag adds a flag such as --passphrase-file, whose variable is
// then RANKSIGN_PASSPHRASE.
func addPassphraseFlag(cmd *cobra.Command, what string) *passphraseSource {
	s := &passphraseSource{
		flag:     strings.ReplaceAll(what, " ", "-") + "-file",
		variable: "RANKSIGN_" + strings.ToUpper(strings.ReplaceAll(what, " ", "_")),
	}
	cmd.Flags().Var(&s.file, s.flag, fmt.Sprintf("read the %s from `FILE`, in place of %s or the terminal", what, s.variable))
	return s
}

// isGiven reports whether the passphrase can be had without asking.
func (s *passphraseSource) isGiven() bool {
	_, set := os.LookupEnv(s.variable)
	return set || s.file.given
}

func (s *passphraseSource) read(cmd *cobra.Command, prompt string) (passphrase string, err error) {
	switch {
	case s.file.given:
		passphrase, err = readInput(s.file.value, parsePassphrase)
	case s.isGiven():
		passphrase = os.Getenv(s.variable)
	default:
		passphrase, err = askSecret(cmd.Context(), escape(prompt))
	}
	if errors.Is(err, errNoTerminal) {
		return "", fmt.Errorf("a passphrase is needed and %w: use --%s or %s", err, s.flag, s.variable)
	}
	if err == nil && passphrase == "" {
		err = errEmptyPassphrase
	}
	return passphrase, err
}

// parsePassphrase drops what an editor adds: a byte-order mark and one line ending.
func parsePassphrase(file []byte) (string, error) {
	text, err := sigfile.DecodeText(file)
	return strings.TrimSuffix(strings.TrimSuffix(string(text), "\n"), "\r"), err
}

// oddityOf says what a passphrase has that its owner may not have meant, if anything.
func oddityOf(passphrase string) string {
	switch {
	case !utf8.ValidString(passphrase):
		return "the passphrase is not UTF-8, so it differs from the same letters typed"
	case strings.TrimSpace(passphrase) != passphrase:
		return "the passphrase starts or ends with white space, which counts as part of it"
	}
	return ""
}

// A protection is the flags that say how a private key is written.
type protection struct {
	source *passphraseSource
	none   bool
	cost   int
}

const costFlag = "scrypt-cost"

func addProtectionFlags(cmd *cobra.Command, what string) *protection {
	p := &protection{source: addPassphraseFlag(cmd, what)}
	cmd.Flags().BoolVar(&p.none, "no-passphrase", false, "store the private key unencrypted")
	cmd.Flags().IntVar(&p.cost, costFlag, sigfile.DefaultCost,
		fmt.Sprintf("make each guess at the passphrase take 2^`N` KiB, up to N = %d", sigfile.MaxCost))
	cmd.MarkFlagsMutuallyExclusive("no-passphrase", p.source.flag)
	cmd.MarkFlagsMutuallyExclusive("no-passphrase", costFlag)
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if p.cost < sigfile.DefaultCost || p.cost > sigfile.MaxCost {
			return usageError(cmd, fmt.Errorf("--%s must be from %d to %d", costFlag, sigfile.DefaultCost, sigfile.MaxCost))
		}
		return nil
	}
	return p
}

// fileOf returns the private key file that will be written to path.
func (p *protection) fileOf(cmd *cobra.Command, key *sigfile.PrivateKey, path string) ([]byte, error) {
	if p.none {
		return key.Marshal(), nil
	}
	passphrase, err := p.source.read(cmd, "New passphrase for "+path+": ")
	if errors.Is(err, errEmptyPassphrase) || errors.Is(err, errNoTerminal) {
		return nil, withHint(err, "to store the key unencrypted on purpose, use --no-passphrase")
	} else if err != nil {
		return nil, err
	}
	// Only typing can slip, and a pipe could not be read again.
	if !p.source.isGiven() {
		again, err := askSecret(cmd.Context(), "The same again: ")
		if err != nil {
			return nil, err
		}
		if !isSameText(again, passphrase) {
			return nil, errors.New("the two passphrases differ")
		}
	}
	if oddity := oddityOf(passphrase); oddity != "" {
		warnf(cmd, "%s", oddity)
	}
	return key.Protect(passphrase, p.cost)
}
