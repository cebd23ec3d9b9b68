package study

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/scheme"
)

type paramsSearch struct {
	limits        analysis.Limits
	family, order string
	most          int
	asJSON        bool
}

func newParamsSearchCommand() *cobra.Command {
	var s paramsSearch
	cmd := &cobra.Command{
		Use:   "search",
		Short: "List the valid sets that meet limits on size and on the paper's costs",
		Long: `List the valid sets that meet the given limits, smallest first.

The paper's costs are no measure of security: every set listed is broken.`,
		Example: `  ranksign params search --min-paper-cost 128 --max-public-key 4000
  ranksign params search --min-paper-cost 80 --min-q-bits 16 --sort signature
  ranksign params search --family n16-q8`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(cmd *cobra.Command, _ []string) error { return s.run(cmd) },
	}
	flags := cmd.Flags()
	flags.IntVar(&s.limits.MaxPublicKey, "max-public-key", 0, "largest public key, in `BYTES`")
	flags.IntVar(&s.limits.MaxSignature, "max-signature", 0, "largest signature, in `BYTES`")
	flags.Float64Var(&s.limits.MinPaperCost, "min-paper-cost", 0, "every attack of the paper costs at least 2^`BITS`")
	flags.IntVar(&s.limits.MinBits, "min-q-bits", 0, "q is at least 2^`E`")
	flags.StringVar(&s.family, "family", "", "list only `SET` and its multiples, as in the paper's section 3.3")
	flags.StringVar(&s.order, "sort", "public-key", "the `SIZE` to sort by: public-key or signature")
	flags.IntVar(&s.most, "limit", 20, "list at most `N` sets; 0 lists all")
	flags.BoolVar(&s.asJSON, "json", false, "print JSON")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("family", base.CompletePaperSets))
	return cmd
}

func (s *paramsSearch) find() (iter.Seq[analysis.Summary], error) {
	size := map[string]func(scheme.Shape) int{
		"public-key": scheme.Shape.PublicKeySize,
		"signature":  scheme.Shape.SignatureSize,
	}[s.order]
	if size == nil {
		return nil, fmt.Errorf("cannot sort by %q: use public-key or signature", s.order)
	}
	if s.most < 0 {
		return nil, errors.New("--limit must not be negative")
	}
	if err := s.limits.Validate(); err != nil {
		return nil, err
	}
	if s.family == "" {
		return s.limits.Search(size), nil
	}
	first, err := scheme.ParseShape(s.family)
	if err != nil {
		return nil, err
	}
	return s.limits.Select(slices.Values(analysis.Family(first))), nil
}

func (s *paramsSearch) run(cmd *cobra.Command) error {
	found, err := s.find()
	if err != nil {
		return err
	}
	result := struct {
		Sets      []analysis.Summary `json:"sets"`
		Truncated bool               `json:"truncated"`
	}{Sets: []analysis.Summary{}}
	bar := base.StartProgress(cmd, "sets found", -1, base.InItems)
	for set := range found {
		if result.Truncated = s.most > 0 && len(result.Sets) == s.most; result.Truncated {
			break
		}
		result.Sets = append(result.Sets, set)
		bar.Add(1)
	}
	bar.Stop()
	if s.asJSON {
		return base.PrintJSON(cmd, result)
	}
	if len(result.Sets) == 0 {
		cmd.Println("No valid set meets these limits.")
		return nil
	}
	cmd.Println(brokenNotice)
	cmd.Println("Sizes are in bytes. Costs are log2: the least of the paper's attacks, and the key recovery.")
	t := base.NewTable("lrrrrrrrl").Addf("set\tm\tr\tpublic key\tsignature\tcompact\tpaper's least\tkey recovery\tstatus")
	for _, set := range result.Sets {
		t.Addf("%s\t%d\t%d\t%d\t%d\t%d\t%.0f\t%.0f\t%s", set.Set, set.M, set.R, set.PublicKeyBytes,
			set.SignatureBytes, set.CompactSignatureBytes, set.LeastPaperCost, set.KeyRecoveryCost, set.Status)
	}
	t.Print(cmd)
	if result.Truncated {
		cmd.Println("\nMore sets meet these limits: raise --limit, or give 0 for all.")
	}
	return nil
}
