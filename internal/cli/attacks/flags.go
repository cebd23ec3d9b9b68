package attacks

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/keyfile"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

// victimUsage ends the first line of each command's help.
const victimUsage = " {NAME.pub | KEY.json | SET}"

// victimFlags are the flags of the attacks that print a report.
type victimFlags struct {
	path, imported option.FileFlag
	set            *option.SetFlag
	seed           uint64
	asJSON         bool
}

func addVictimFlags(cmd *cobra.Command) *victimFlags {
	f := &victimFlags{set: option.AddSetFlag(cmd, "", "attack a new pure key of the parameter `SET`")}
	f.path.Add(cmd, "public-key", "p", fileformat.PublicKeySuffix, "attack the public key in `FILE`")
	f.imported.Add(cmd, "import", "", keyfile.JSONSuffix, "attack the public matrix in a JSON `FILE`, such as 'ranksign export' writes")
	cmd.Flags().Var(option.Uint64(&f.seed, 1), "seed", "the number `S` from which new keys and guesses are derived")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print JSON")
	cmd.Args, cmd.ValidArgsFunction = f.takeArgument, nil // Shells then complete files.
	return f
}

// takeArgument treats an argument as if its flag stood before it, and asks for one victim.
func (f *victimFlags) takeArgument(cmd *cobra.Command, args []string) error {
	count := len(args)
	for _, given := range []bool{f.path.Given, f.imported.Given, f.set.Given} {
		if given {
			count++
		}
	}
	const ways = "as an argument, or with --public-key, --import or --params"
	switch {
	case count == 0:
		return errors.New("a key or a parameter set is needed, " + ways)
	case count > 1:
		return errors.New("only one key or parameter set may be given, " + ways)
	case len(args) == 0:
		return nil
	}
	return cmd.Flags().Set(flagFor(args[0]), args[0])
}

// flagFor returns the flag that an argument stands for. A valid set is never taken
// for a file, so a command means the same in every folder.
func flagFor(argument string) string {
	_, notSet := textbook.ParametersByName(argument)
	_, notFile := os.Lstat(argument)
	looksLikePath := argument == input.StdioPath || strings.ContainsAny(argument, `./\`)
	switch {
	case notSet == nil || notFile != nil && !looksLikePath:
		return "params"
	case isJSONName(argument):
		return "import"
	}
	return "public-key"
}

func isJSONName(path string) bool { return strings.EqualFold(filepath.Ext(path), keyfile.JSONSuffix) }

func (f *victimFlags) seedName() string { return fmt.Sprintf("seed %d", f.seed) }

// loadFor returns the victim, and tells the meter how long an attack of the given price will take.
func (f *victimFlags) loadFor(meter *progress.Meter, price func(textbook.Parameters) cryptanalysis.Price) (*victim, error) {
	if f.set.Given {
		// Making a large key is a third of the wait, so it is priced with the attack.
		if p, err := textbook.ParametersByName(f.set.Value); err == nil {
			if k, err := p.Extension(); err == nil {
				meter.Plan((cryptanalysis.KeyPrice(p) + price(p)).Seconds(p, k))
			}
		}
		return f.load() // which reports those errors
	}
	v, err := f.load()
	if err == nil {
		p := v.key.Parameters()
		meter.Plan(price(p).Seconds(p, v.key.Matrix().Extension()))
	}
	return v, err
}

func (f *victimFlags) load() (*victim, error) {
	switch {
	case f.path.Given:
		file, err := readKeyFile(f.path.Value)
		if err != nil {
			return nil, err
		}
		return victimOfFile(file, input.ShownPath(f.path.Value))
	case f.imported.Given:
		key, err := keyfile.Import(f.imported.Value)
		if err != nil {
			return nil, err
		}
		v := victimWithoutFile(key.PublicKey, kindImported, input.ShownPath(f.imported.Value))
		v.imported = key
		return v, nil
	}
	return f.generate()
}

func readKeyFile(path string) (*fileformat.PublicKey, error) {
	key, err := keyfile.ReadPublicKey(path)
	if err != nil && isJSONName(path) {
		err = console.WithHint(err, "every attack but forge takes a key in JSON, with --import")
	}
	return key, err
}

// generate returns the key of --params and --seed. If a file could hold it, it has that file's key ID.
func (f *victimFlags) generate() (*victim, error) {
	p, err := textbook.ParametersByName(f.set.Value)
	if err != nil {
		return nil, err
	}
	seed := paramset.KeySeed(f.seed)
	if shape, err := scheme.ParseShape(f.set.Value); err == nil {
		if key, err := fileformat.NewPrivateKey(fileformat.Pure, shape, seed); err == nil {
			return victimOfFile(key.Public, f.seedName())
		}
	}
	key, err := textbook.DeriveKey(p, seed)
	if err != nil {
		return nil, err
	}
	return victimWithoutFile(key.PublicKey(), fileformat.Pure, f.seedName()), nil
}
