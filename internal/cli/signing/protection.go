package signing

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// A protection is the flags that say how a private key is written.
type protection struct {
	source *keyfile.PassphraseSource
	none   bool
	cost   int
}

const costFlag = "scrypt-cost"

func addProtectionFlags(cmd *cobra.Command, what string) *protection {
	p := &protection{source: keyfile.AddPassphraseFlag(cmd, what)}
	cmd.Flags().BoolVar(&p.none, "no-passphrase", false, "store the private key unencrypted")
	cmd.Flags().Var(option.Int(&p.cost, fileformat.DefaultCost), costFlag,
		fmt.Sprintf("make each guess at the passphrase take 2^`N` KiB, up to N = %d", fileformat.MaxCost))
	cmd.MarkFlagsMutuallyExclusive("no-passphrase", p.source.Flag)
	cmd.MarkFlagsMutuallyExclusive("no-passphrase", costFlag)
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if p.cost < fileformat.DefaultCost || p.cost > fileformat.MaxCost {
			return console.UsageError(cmd, fmt.Errorf("--%s must be from %d to %d", costFlag, fileformat.DefaultCost, fileformat.MaxCost))
		}
		return nil
	}
	return p
}

// fileOf returns the private key file that will be written to path.
func (p *protection) fileOf(cmd *cobra.Command, key *fileformat.PrivateKey, path string) ([]byte, error) {
	if p.none {
		return key.Marshal(), nil
	}
	passphrase, err := p.source.Read(cmd, "New passphrase for "+path+": ")
	if errors.Is(err, keyfile.ErrEmptyPassphrase) || errors.Is(err, keyfile.ErrCannotAsk) {
		return nil, console.WithHint(err, "to store the key unencrypted on purpose, use --no-passphrase")
	} else if err != nil {
		return nil, err
	}
	// Only typing can slip, and a pipe could not be read again.
	if !p.source.IsGiven() {
		again, err := keyfile.AskSecret(cmd.Context(), "The same again: ")
		if err != nil {
			return nil, err
		}
		if !console.IsSameText(again, passphrase) {
			return nil, errors.New("the two passphrases differ")
		}
	}
	if oddity := keyfile.OddityOf(passphrase); oddity != "" {
		console.Warnf(cmd, "%s", oddity)
	}
	return key.Protect(passphrase, p.cost)
}
