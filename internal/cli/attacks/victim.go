package attacks

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// The kinds of key that only the attacks know.
const (
	kindRandom   fileformat.Kind = "random"
	kindImported fileformat.Kind = "imported"
)

// A label says which key a report is about.
type label struct {
	*keyfile.KeyFields
	name        string // what messages call it
	description string
	ease        analysis.Ease
}

func labelOfFile(key *fileformat.PublicKey, name string) label {
	description := key.String()
	if key.Kind == fileformat.Hybrid {
		description = "the RankSign half of " + description
	}
	return label{keyfile.KeyFieldsOf(key.Identity), name, description, analysis.EaseOf(textbook.ParametersOf(key.RankSign.Parameters()))}
}

// printHeading starts a report, and says in a second line if the set needs no trapdoor.
func (l label) printHeading(cmd *cobra.Command) {
	cmd.Printf("%s: %s\n", console.Escape(l.name), l.description)
	if l.ease.Easy {
		cmd.Println(l.ease.Warning)
	}
}

// warnIfEasy stands in for that line where there is no report.
func (l label) warnIfEasy(cmd *cobra.Command) {
	if l.ease.Easy {
		console.Warnf(cmd, "%s", l.ease.Warning)
	}
}

// failed returns the error with which a command ends, given an attack's.
func (l label) failed(err error) error {
	if cryptanalysis.Failed(err) {
		return console.Rejected(fmt.Errorf("%s: %w", l.name, pkgerr.Cause(err)))
	}
	return err
}

// broken is [label.failed] for an attack whose aim is to sign. Against a hybrid
// key, even one that succeeds falls short of that.
func (l label) broken(err error) error {
	if err != nil || l.Kind != fileformat.Hybrid {
		return l.failed(err)
	}
	return console.WithHint(console.Rejected(fmt.Errorf(
		"%s: recovered the RankSign half of this hybrid key, but its ML-DSA-44 half still holds, so nothing can be forged", l.name)),
		"to see a forgery, make a key with 'ranksign keygen --pure'")
}

// A victim is a public key under attack.
type victim struct {
	label
	*cryptanalysis.Target
	key      *textbook.PublicKey
	imported *exchange.Imported // nil unless the key came as JSON
}

func victimOfFile(file *fileformat.PublicKey, name string) (*victim, error) {
	key, err := textbook.FromPublicKey(file.RankSign)
	if err != nil {
		return nil, err
	}
	return &victim{labelOfFile(file, name), cryptanalysis.NewTarget(key), key, nil}, nil
}

// victimWithoutFile returns a victim that has no key file, and so no key ID.
func victimWithoutFile(key *textbook.PublicKey, kind fileformat.Kind, name string) *victim {
	set := key.Parameters().String()
	description := fmt.Sprintf("%s %s key", kind, set)
	if kind == kindRandom {
		description = "uniformly " + description
	}
	l := label{&keyfile.KeyFields{Kind: kind, Set: set}, name, description, analysis.EaseOf(key.Parameters())}
	return &victim{l, cryptanalysis.NewTarget(key), key, nil}
}
