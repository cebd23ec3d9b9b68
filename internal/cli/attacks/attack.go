// Package attacks holds the commands that break a RankSign public key.
package attacks

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/internal/scheme"
)

// Command returns the attack command, with all those below it.
func Command() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "attack",
		Short: "Break a RankSign public key",
		Long: `Break a RankSign public key. The attacks see nothing but that key.

A pure key falls in milliseconds. Of a hybrid key only the RankSign half falls,
which forges nothing while ML-DSA-44 holds.`,
		Example: `  ranksign keygen -o alice --pure --no-passphrase
  ranksign attack forge -p alice.pub report.pdf
  ranksign verify -p alice.pub report.pdf`,
	}
	cmd.AddCommand(newDistinguishCommand(), newRecoverCommand(), newForgeCommand(), newLowWeightCommand(), newDifferentialCommand())
	return cmd
}

// A victim is a public key under attack.
type victim struct {
	*cryptanalysis.Target
	key         *fileformat.PublicKey
	name        string // what messages call it
	description string
	*base.KeyFields
}

func newVictim(key *fileformat.PublicKey, name string) (*victim, error) {
	target, err := cryptanalysis.NewTarget(key.RankSign)
	description := key.String()
	if key.Kind == fileformat.Hybrid {
		description = "the RankSign half of " + description
	}
	return &victim{target, key, name, description, base.KeyFieldsOf(key.Identity)}, err
}

func readVictim(path string) (*victim, error) {
	key, err := base.ReadPublicKey(path)
	if err != nil {
		return nil, err
	}
	return newVictim(key, base.ShownPath(path))
}

// printHeading prints the first line of a report.
func (v *victim) printHeading(cmd *cobra.Command) {
	cmd.Printf("%s: %s\n", base.Escape(v.name), v.description)
}

// failed returns the error with which a command ends, given an attack's.
func (v *victim) failed(err error) error {
	if errors.Is(err, cryptanalysis.ErrNoTrapdoor) {
		return base.Rejected(fmt.Errorf("%s: %s", v.name, strings.TrimPrefix(err.Error(), "attack: ")))
	}
	return err
}

// broken is [victim.failed] for an attack whose aim is to sign. Against a hybrid
// key, even one that succeeds falls short of that.
func (v *victim) broken(err error) error {
	if err != nil || v.Kind != fileformat.Hybrid {
		return v.failed(err)
	}
	return base.WithHint(base.Rejected(fmt.Errorf(
		"%s: recovered the RankSign half of this hybrid key, but its ML-DSA-44 half still holds, so nothing can be forged", v.name)),
		"to see a forgery, make a key with 'ranksign keygen --pure'")
}

// victimFlags are the flags of the attacks that print a report.
type victimFlags struct {
	path   base.FileFlag
	set    base.SingleFlag
	seed   uint64
	asJSON bool
}

func addVictimFlags(cmd *cobra.Command) *victimFlags {
	f, flags := new(victimFlags), cmd.Flags()
	f.path.Add(cmd, "public-key", "p", fileformat.PublicKeySuffix, "attack the public key in `FILE`")
	flags.Var(&f.set, "params", "attack a new pure key of the parameter `SET`")
	flags.Uint64Var(&f.seed, "seed", 1, "the number `S` from which new keys and guesses are derived")
	flags.BoolVar(&f.asJSON, "json", false, "print JSON")
	cmd.MarkFlagsOneRequired("public-key", "params")
	cmd.MarkFlagsMutuallyExclusive("public-key", "params")
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("params", base.CompletePaperSets))
	return f
}

// source returns the random numbers of --seed, apart for each purpose.
func (f *victimFlags) source(purpose string) *rand.ChaCha8 {
	var seed [32]byte
	binary.LittleEndian.PutUint64(seed[:], f.seed)
	copy(seed[8:], purpose)
	return rand.NewChaCha8(seed)
}

func (f *victimFlags) load() (*victim, error) {
	if f.path.Given {
		return readVictim(f.path.Value)
	}
	shape, err := scheme.ParseShape(f.set.Value)
	if err != nil {
		return nil, err
	}
	seed := make([]byte, scheme.SeedSize)
	_, _ = f.source("key").Read(seed) // It never fails.
	key, err := fileformat.NewPrivateKey(fileformat.Pure, shape, seed)
	if err != nil {
		return nil, err
	}
	return newVictim(key.Public, f.seedName())
}

func (f *victimFlags) seedName() string { return fmt.Sprintf("seed %d", f.seed) }
