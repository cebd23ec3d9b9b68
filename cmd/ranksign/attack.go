package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/sigfile"
)

func newAttackCommand() *cobra.Command {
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
	key         *sigfile.PublicKey
	name        string // what messages call it
	description string
	*keyFields
}

func newVictim(key *sigfile.PublicKey, name string) (*victim, error) {
	target, err := cryptanalysis.NewTarget(key.RankSign)
	description := key.String()
	if key.Kind == sigfile.Hybrid {
		description = "the RankSign half of " + description
	}
	return &victim{target, key, name, description, keyFieldsOf(key.Identity)}, err
}

func readVictim(path string) (*victim, error) {
	key, err := readInput(path, sigfile.ParsePublicKey)
	if err != nil {
		return nil, err
	}
	return newVictim(key, shownPath(path))
}

// printHeading prints the first line of a report.
func (v *victim) printHeading(cmd *cobra.Command) {
	cmd.Printf("%s: %s\n", escape(v.name), v.description)
}

// failed returns the error with which a command ends, given an attack's.
func (v *victim) failed(err error) error {
	if errors.Is(err, cryptanalysis.ErrNoTrapdoor) {
		return rejected(fmt.Errorf("%s: %s", v.name, strings.TrimPrefix(err.Error(), "attack: ")))
	}
	return err
}

// broken is [victim.failed] for an attack whose aim is to sign. Against a hybrid
// key, even one that succeeds falls short of that.
func (v *victim) broken(err error) error {
	if err != nil || v.Kind != sigfile.Hybrid {
		return v.failed(err)
	}
	return withHint(rejected(fmt.Errorf(
		"%s: recovered the RankSign half of this hybrid key, but its ML-DSA-44 half still holds, so nothing can be forged", v.name)),
		"to see a forgery, make a key with 'ranksign keygen --pure'")
}

// victimFlags are the flags of the attacks that print a report.
type victimFlags struct {
	path, set singleFlag
	seed      uint64
	asJSON    bool
}

func addVictimFlags(cmd *cobra.Command) *victimFlags {
	f, flags := new(victimFlags), cmd.Flags()
	flags.VarP(&f.path, "public-key", "p", "attack the public key in `FILE`")
	flags.Var(&f.set, "params", "attack a new pure key of the parameter `SET`")
	flags.Uint64Var(&f.seed, "seed", 1, "the number `S` from which new keys and guesses are derived")
	flags.BoolVar(&f.asJSON, "json", false, "print JSON")
	cmd.MarkFlagsOneRequired("public-key", "params")
	cmd.MarkFlagsMutuallyExclusive("public-key", "params")
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	cobra.CheckErr(cmd.MarkFlagFilename("public-key", strings.TrimPrefix(sigfile.PublicKeySuffix, ".")))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("params", completePaperSets))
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
	if f.path.given {
		return readVictim(f.path.value)
	}
	shape, err := scheme.ParseShape(f.set.value)
	if err != nil {
		return nil, err
	}
	seed := make([]byte, scheme.SeedSize)
	_, _ = f.source("key").Read(seed) // It never fails.
	key, err := sigfile.NewPrivateKey(sigfile.Pure, shape, seed)
	if err != nil {
		return nil, err
	}
	return newVictim(key.Public, f.seedName())
}

func (f *victimFlags) seedName() string { return fmt.Sprintf("seed %d", f.seed) }
