package study

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/textbook"
)

type paramsSearch struct {
	limits        analysis.Limits
	minQ          *big.Int
	family, order string
	most          int
	asJSON        bool
}

func newParamsSearchCommand() *cobra.Command {
	var s paramsSearch
	cmd := &cobra.Command{
		Use:   "search",
		Short: "List the valid sets that meet limits on size and on the paper's costs",
		Long: `List the sets that have a byte format and meet the given limits, smallest first.

The paper's costs are no measure of security: every set listed is broken.`,
		Example: `  ranksign params search --min-paper-cost 128 --max-public-key 4000
  ranksign params search --min-paper-cost 80 --min-q 2^16 --sort signature
  ranksign params search --family n16-q8`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return errors.New("a search takes no argument; to list a set and its multiples, use --family SET")
			}
			return nil
		},
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(cmd *cobra.Command, _ []string) error { return s.run(cmd) },
	}
	flags := cmd.Flags()
	flags.Var(option.Int(&s.limits.MaxPublicKey, 0), "max-public-key", "largest public key, in `BYTES`")
	flags.Var(option.Int(&s.limits.MaxSignature, 0), "max-signature", "largest signature, in `BYTES`")
	flags.Var(option.Float(&s.limits.MinPaperCost, 0), "min-paper-cost", "each of the paper's attacks costs at least 2^`BITS`, Levy-Perret by our estimate")
	s.minQ = orderFlags{"min-q", 0, gf.MaxBits}.addOne(cmd, "q is at least `Q`")
	flags.StringVar(&s.family, "family", "", "list only `SET` and its multiples, as in the paper's section 3.3")
	flags.StringVar(&s.order, "sort", "public-key", "the `SIZE` to sort by: public-key or signature")
	flags.Var(option.Int(&s.most, 20), "limit", "list at most `N` sets; 0 lists all")
	flags.BoolVar(&s.asJSON, "json", false, "print JSON")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("family", option.CompletePaperSets))
	return cmd
}

func (s *paramsSearch) candidates() ([]textbook.Parameters, error) {
	size := map[string]func(analysis.Sizes) int{
		"public-key": func(s analysis.Sizes) int { return s.PublicKeyBytes },
		"signature":  func(s analysis.Sizes) int { return s.SignatureBytes },
	}[s.order]
	if size == nil {
		return nil, fmt.Errorf("cannot sort by %q: use public-key or signature", s.order)
	}
	if s.most < 0 {
		return nil, errors.New("--limit must not be negative")
	}
	s.limits.MinQ = s.minQ.Uint64()
	if err := s.limits.Validate(); err != nil {
		return nil, err
	}
	if s.family == "" {
		return s.limits.Candidates(size), nil
	}
	first, err := textbook.ParametersByName(s.family)
	if err != nil {
		return nil, err
	}
	return analysis.Family(first), nil
}

func (s *paramsSearch) run(cmd *cobra.Command) error {
	candidates, err := s.candidates()
	if err != nil {
		return err
	}
	result := struct {
		Sets      []summaryFields `json:"sets"`
		Truncated bool            `json:"truncated"`
	}{Sets: []summaryFields{}}
	meter := progress.Start(cmd, progress.Work{Label: "sets", Total: float64(len(candidates))})
	for set := range s.limits.Select(candidates, meter.Add) {
		if result.Truncated = s.most > 0 && len(result.Sets) == s.most; result.Truncated {
			break
		}
		result.Sets = append(result.Sets, summaryFields{set, keyFileFieldsOf(set)})
	}
	meter.Stop()
	if s.asJSON {
		return console.PrintJSON(cmd, result)
	}
	if len(result.Sets) == 0 {
		cmd.Println("No valid set meets these limits.")
		return nil
	}
	printSearch(cmd, result.Sets)
	if result.Truncated {
		cmd.Println("\nMore sets meet these limits: raise --limit, or give 0 for all.")
	}
	return nil
}

type summaryFields struct {
	analysis.Summary
	keyFileFields
}

func printSearch(cmd *cobra.Command, sets []summaryFields) {
	cmd.Println(brokenNotice)
	cmd.Println("Sizes are in bytes. Costs are log2: the least of the paper's six attacks, and the key recovery.")
	cmd.Println(ourEstimateNote)
	t := console.NewTable("lrrrrrlrll").Addf("set\tm\tr\tpublic key\tsignature\tcompact\tleast\trecovery\tkey file\tstatus")
	for _, set := range sets {
		file := "fits"
		if set.Sizes == (analysis.Sizes{}) {
			file = "no format"
		} else if !set.FitsKeyFile {
			file = "too large"
		}
		status := set.Status
		if set.Easy {
			status += ", easy"
		}
		t.Addf("%s\t%d\t%d\t%s\t%s\t%s\t%s\t%.0f\t%s\t%s", set.Set, set.M, set.R, spellSize(set.PublicKeyBytes),
			spellSize(set.SignatureBytes), spellSize(set.CompactSignatureBytes), leastCost(set.Summary), set.KeyRecoveryCost, file, status)
	}
	t.Print(cmd)
	if slices.ContainsFunc(sets, func(set summaryFields) bool { return set.Easy }) {
		cmd.Println("\nAn easy set needs no trapdoor: r reaches the Singleton bound, so anyone can sign by linear algebra.")
	}
}
