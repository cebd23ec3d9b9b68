package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/sigfile"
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
	passphrase := addPassphraseFlag(cmd, "passphrase")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		path := args[0]
		if err := checkStdinReadOnce(path, passphrase.file.value); err != nil {
			return err
		}
		d, err := readInput(path, describeFile)
		if err != nil {
			return err
		}
		if d.private != nil && (!d.private.IsProtected() || passphrase.isGiven()) {
			key, err := passphrase.unlock(cmd, d.private, path)
			if err != nil {
				return err
			}
			d.setKey(key.Public.Identity)
		}
		if *asJSON {
			return printJSON(cmd, d)
		}
		d.print(cmd, path)
		return nil
	}
	return cmd
}

// A fileDescription is what inspect --json prints.
type fileDescription struct {
	Type       sigfile.Type  `json:"type"`
	Version    int           `json:"version,omitempty"`
	Protected  *bool         `json:"protected,omitempty"`
	ScryptCost int           `json:"scrypt_cost,omitempty"`
	*keyFields               // flattened; nil while a key is locked
	Sizes      *keySizes     `json:"sizes,omitempty"`
	Unverified *signedFields `json:"unverified,omitempty"`

	private *sigfile.PrivateKeyFile
}

// keySizes are in bytes, without the fields and the armour of a file.
type keySizes struct {
	PublicKey        int `json:"public_key"`
	Signature        int `json:"signature"`
	CompactSignature int `json:"compact_signature"`
}

func describeFile(file []byte) (*fileDescription, error) {
	holds, err := sigfile.TypeOf(file)
	if err != nil {
		return nil, err
	}
	d := &fileDescription{Type: holds}
	switch holds {
	case sigfile.TypePublicKey:
		key, err := sigfile.ParsePublicKey(file)
		if err != nil {
			return nil, err
		}
		d.setKey(key.Identity)
	case sigfile.TypePrivateKey:
		if d.private, err = sigfile.ParsePrivateKey(file); err != nil {
			return nil, err
		}
		d.Protected, d.ScryptCost = new(d.private.IsProtected()), d.private.Cost
	case sigfile.TypeSignature:
		s, err := sigfile.ParseSignature(file)
		if err != nil {
			return nil, err
		}
		d.setKey(s.Identity)
		d.Unverified = signedFieldsOf(s)
	}
	return d, nil
}

func (d *fileDescription) setKey(id sigfile.Identity) {
	d.Version, d.keyFields = sigfile.Version, keyFieldsOf(id)
	d.Sizes = &keySizes{id.PublicKeySize(), id.SignatureSize(sigfile.Full), id.SignatureSize(sigfile.Compact)}
}

var kindDescriptions = map[sigfile.Kind]string{
	sigfile.Hybrid: "hybrid (RankSign with ML-DSA-44)",
	sigfile.Pure:   "pure (RankSign alone, which anyone can forge)",
}

func (d *fileDescription) print(cmd *cobra.Command, path string) {
	heading := fmt.Sprintf("%s: %s", shownPath(path), d.Type)
	if d.Unverified != nil {
		heading += ", NOT VERIFIED: every field is only a claim"
	}
	cmd.Println(escape(heading))
	if d.ScryptCost != 0 {
		printField(cmd, "passphrase", fmt.Sprintf("yes, with an scrypt cost of 2^%d", d.ScryptCost))
	} else if d.private != nil {
		printField(cmd, "passphrase", "none")
	}
	if d.keyFields == nil {
		printMessage(cmd.ErrOrStderr(), "hint", "the rest is encrypted: inspect the public key, or use --passphrase-file or RANKSIGN_PASSPHRASE")
		return
	}
	printField(cmd, "kind", kindDescriptions[d.Kind])
	printField(cmd, "set", d.Set)
	printField(cmd, "key ID", d.KeyID)
	printField(cmd, "sizes", fmt.Sprintf("public key %d, signature %d, compact signature %d bytes",
		d.Sizes.PublicKey, d.Sizes.Signature, d.Sizes.CompactSignature))
	if d.Unverified != nil {
		printField(cmd, "form", string(d.Unverified.Form))
		printField(cmd, "BLAKE3", d.Unverified.BLAKE3)
		d.Unverified.print(cmd)
	}
}
