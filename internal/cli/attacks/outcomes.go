package attacks

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/exchange"
)

// An outcome is the kind of thing that a search finds.
type outcome interface {
	// forges reports whether the aim is a signature, which a hybrid key denies.
	forges() bool
	print(cmd *cobra.Command, found *cryptanalysis.Finding)
	// printJSON takes a finding that is empty unless err is nil.
	printJSON(cmd *cobra.Command, v *victim, found *cryptanalysis.Finding, counts *searchCounts, err error) error
}

type foundKey struct{}

func (foundKey) forges() bool { return true }

func (foundKey) print(cmd *cobra.Command, found *cryptanalysis.Finding) {
	cmd.Println("\nRecovered a trapdoor that signs.")
	printSecretSpace(cmd, found.Key)
}

func (foundKey) printJSON(cmd *cobra.Command, v *victim, found *cryptanalysis.Finding, counts *searchCounts, err error) error {
	return console.PrintJSON(cmd, struct {
		recoveryFields
		*searchCounts
		*exchange.Content
	}{v.recoveryFields(found.Key, err), counts, contentOf(found.Key)})
}

type foundRow struct{}

func (foundRow) forges() bool { return false }

func (foundRow) print(cmd *cobra.Command, found *cryptanalysis.Finding) {
	cmd.Printf("\nFound a combination of the rows of H' with rank %d. It is a word, and not a key.\n", rank.Weight(found.Word))
	printSupport(cmd, found.Word)
}

func (foundRow) printJSON(cmd *cobra.Command, v *victim, found *cryptanalysis.Finding, counts *searchCounts, err error) error {
	return console.PrintJSON(cmd, struct {
		wordFields
		*searchCounts
	}{v.wordFields(found.Word, err), counts})
}

type foundSignature struct{}

func (foundSignature) forges() bool { return true }

func (foundSignature) print(cmd *cobra.Command, found *cryptanalysis.Finding) {
	cmd.Printf("\nFound a word e of rank %d with H' e = s, for a random s. It is one signature, and not a key.\n", rank.Weight(found.Word))
	printSupport(cmd, found.Word)
}

func (foundSignature) printJSON(cmd *cobra.Command, v *victim, found *cryptanalysis.Finding, counts *searchCounts, err error) error {
	var syndrome []exchange.Element
	if err == nil {
		syndrome = exchange.Vector(found.Syndrome)
	}
	return console.PrintJSON(cmd, struct {
		wordFields
		Syndrome []exchange.Element `json:"syndrome"`
		*searchCounts
	}{v.wordFields(found.Word, err), syndrome, counts})
}

// wordFields are the result of an attack that finds one word.
type wordFields struct {
	attackFields
	Found bool               `json:"found"`
	Rank  int                `json:"rank"`
	Word  []exchange.Element `json:"word"`
}

func (l label) wordFields(word field.Vector, err error) wordFields {
	if err != nil {
		return wordFields{attackFields: l.fields(err)}
	}
	return wordFields{l.fields(nil), true, rank.Weight(word), exchange.Vector(word)}
}

func printSupport(cmd *cobra.Command, word field.Vector) {
	cmd.Println("A basis of its support follows. " + elementNote)
	printElements(cmd, "E", rank.Support(word).Basis())
}
