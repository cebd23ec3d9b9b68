package study

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
)

// codeFlags give the dimensions of one code, in place of a parameter set.
type codeFlags struct{ code rank.Dimensions }

func addCodeFlags(cmd *cobra.Command, maxBits int) *codeFlags {
	f, flags := new(codeFlags), cmd.Flags()
	f.code.Q = orderFlags{"q", 1, maxBits}.addOne(cmd, "the order `Q` of the base field, such as 7 or 2^8")
	flags.Var(option.Int(&f.code.M, 0), "m", "the degree `M` of GF(q^m)")
	flags.Var(option.Int(&f.code.N, 0), "n", "the length `N` of the code")
	flags.Var(option.Int(&f.code.K, 0), "k", "the dimension `K` of the code")
	return f
}

// read returns the code, and whether any flag speaks of it. If one does, all must be given, with
// the further flags named, and no set.
func (f *codeFlags) read(cmd *cobra.Command, further ...string) (code rank.Dimensions, given bool, err error) {
	names := append([]string{"q", "m", "n", "k"}, further...)
	missing := missingFlags(cmd, names)
	switch {
	case len(missing) == len(names):
		return code, false, nil
	case cmd.Flags().Changed("params"):
		return code, true, console.UsageError(cmd, fmt.Errorf("give a parameter set or %s, but not both", spellFlags(names)))
	case len(missing) > 0:
		return code, true, errMissing(cmd, names)
	}
	return f.code, true, nil
}

func missingFlags(cmd *cobra.Command, names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return cmd.Flags().Changed(name) || cmd.Flags().Changed(name+"-bits")
	})
}

// errMissing is the error of a command that has neither a set nor all the named flags.
func errMissing(cmd *cobra.Command, names []string) error {
	text := "give a parameter set, or all of " + spellFlags(names)
	if missing := missingFlags(cmd, names); len(missing) < len(names) {
		text += "; missing: " + spellFlags(missing)
	}
	return console.UsageError(cmd, errors.New(text))
}

func spellFlags(names []string) string { return "--" + strings.Join(names, ", --") }

func describeCode(c rank.Dimensions) string {
	return fmt.Sprintf("[%d, %d] code over GF(q^%d), q = %s", c.N, c.K, c.M, spellOrder(c.Q))
}

// codeFields are a code's dimensions in JSON.
type codeFields struct {
	Q    *big.Int `json:"q"`
	Bits float64  `json:"q_bits"`
	M    int      `json:"m"`
	N    int      `json:"n"`
	K    int      `json:"k"`
}

func codeFieldsOf(c rank.Dimensions) codeFields {
	return codeFields{c.Q, rank.Log2(c.Q), c.M, c.N, c.K}
}
