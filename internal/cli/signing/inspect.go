package signing

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/fileformat"
)

func newInspectCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "inspect KEY-OR-SIGNATURE",
		Short: "Describe a key or a signature file",
		Long: `Describe a key or a signature file: its kind, set, key ID and sizes.

The fields of a signature are shown as the file claims them. Only 'ranksign
verify' can tell whether they were signed. A protected private key is opened
only if --passphrase-file or RANKSIGN_PASSPHRASE gives its passphrase.`,
		Example: `  ranksign inspect alice.pub
  ranksign inspect --json report.pdf.rsig`,
		Args: cobra.ExactArgs(1),
	}
	asJSON := cmd.Flags().Bool("json", false, "print JSON")
	passphrase := keyfile.AddPassphraseFlag(cmd, "passphrase")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		path := args[0]
		if err := input.CheckStdinReadOnce(path, passphrase.File.Value); err != nil {
			return err
		}
		descriptions, err := input.ReadArmored(path, describeFile)
		if err != nil {
			return err
		}
		for _, d := range descriptions {
			if err := d.openKey(cmd, passphrase, path); err != nil {
				return err
			}
			if !*asJSON {
				d.print(cmd, path)
			} else if err := console.PrintJSON(cmd, d); err != nil {
				return err
			}
		}
		return nil
	}
	return cmd
}

// A fileDescription is what inspect --json prints.
type fileDescription struct {
	Type               fileformat.Type       `json:"type"`
	Version            int                   `json:"version,omitempty"`
	Protected          *bool                 `json:"protected,omitempty"`
	ScryptCost         int                   `json:"scrypt_cost,omitempty"`
	*keyfile.KeyFields                       // flattened; nil while a key is locked
	*analysis.Ease                           // flattened; nil unless the set needs no trapdoor
	Sizes              *keySizes             `json:"sizes,omitempty"`
	Unverified         *keyfile.SignedFields `json:"unverified,omitempty"`

	private *fileformat.PrivateKeyFile
}

// keySizes are in bytes, without the fields and the armour of a file.
type keySizes struct {
	PublicKey        int `json:"public_key"`
	Signature        int `json:"signature"`
	CompactSignature int `json:"compact_signature"`
}

// describeFile returns one description, or one for each key of a list.
func describeFile(file []byte) ([]*fileDescription, error) {
	holds, err := fileformat.TypeOf(file)
	if err != nil {
		return nil, err
	}
	d := &fileDescription{Type: holds}
	switch holds {
	case fileformat.TypePublicKey:
		keys, err := fileformat.ParsePublicKeys(file)
		if err != nil {
			return nil, err
		}
		list := make([]*fileDescription, len(keys))
		for i, key := range keys {
			list[i] = &fileDescription{Type: holds}
			list[i].setKey(key.Identity)
		}
		return list, nil
	case fileformat.TypePrivateKey:
		if d.private, err = fileformat.ParsePrivateKey(file); err != nil {
			return nil, err
		}
		d.Protected, d.ScryptCost = new(d.private.IsProtected()), d.private.Cost
	case fileformat.TypeSignature:
		s, err := fileformat.ParseSignature(file)
		if err != nil {
			return nil, err
		}
		d.setKey(s.Identity)
		d.Unverified = keyfile.SignedFieldsOf(s)
	}
	return []*fileDescription{d}, nil
}

// openKey fills in a private key's description, if that needs no prompt.
func (d *fileDescription) openKey(cmd *cobra.Command, passphrase *keyfile.PassphraseSource, path string) error {
	if d.private == nil {
		return nil
	}
	keyfile.WarnOfReadableKey(cmd, path)
	if d.private.IsProtected() && !passphrase.IsGiven() {
		return nil
	}
	key, err := keyfile.Unlock(cmd, passphrase, path, d.private.IsProtected(), d.private.Unlock)
	if err == nil {
		d.setKey(key.Public.Identity)
	}
	return err
}

func (d *fileDescription) setKey(id fileformat.Identity) {
	d.Version, d.KeyFields, d.Ease = fileformat.Version, keyfile.KeyFieldsOf(id), easeOf(id)
	d.Sizes = &keySizes{id.PublicKeySize(), id.SignatureSize(fileformat.Full), id.SignatureSize(fileformat.Compact)}
}

var kindDescriptions = map[fileformat.Kind]string{
	fileformat.Hybrid: "hybrid (RankSign with ML-DSA-44)",
	fileformat.Pure:   "pure (RankSign alone, which anyone can forge)",
}

func (d *fileDescription) print(cmd *cobra.Command, path string) {
	heading := fmt.Sprintf("%s: %s", input.ShownPath(path), d.Type)
	if d.Unverified != nil {
		heading += ", NOT VERIFIED: every field is only a claim"
	}
	cmd.Println(console.Escape(heading))
	if d.ScryptCost != 0 {
		keyfile.PrintField(cmd, "passphrase", fmt.Sprintf("yes, with an scrypt cost of 2^%d", d.ScryptCost))
	} else if d.private != nil {
		keyfile.PrintField(cmd, "passphrase", "none")
	}
	if d.KeyFields == nil {
		console.PrintMessage(cmd.ErrOrStderr(), "hint", "the rest is encrypted: inspect the public key, or use --passphrase-file or RANKSIGN_PASSPHRASE")
		return
	}
	keyfile.PrintField(cmd, "kind", kindDescriptions[d.Kind])
	keyfile.PrintField(cmd, "set", d.Set)
	if d.Ease != nil {
		keyfile.PrintField(cmd, "warning", d.Warning)
	}
	keyfile.PrintField(cmd, "key ID", d.KeyID)
	keyfile.PrintField(cmd, "sizes", fmt.Sprintf("public key %d, signature %d, compact signature %d bytes",
		d.Sizes.PublicKey, d.Sizes.Signature, d.Sizes.CompactSignature))
	if d.Unverified != nil {
		keyfile.PrintField(cmd, "form", string(d.Unverified.Form))
		keyfile.PrintField(cmd, "BLAKE3", d.Unverified.BLAKE3)
		d.Unverified.Print(cmd)
	}
}
