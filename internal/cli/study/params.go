package study

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

const brokenNotice = `Every RankSign set is broken: 'ranksign attack recover' finds a signing key from the public key.
The costs of the paper's attacks are no measure of security.`

func newParamsCommand() *cobra.Command {
	var flagged []string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "params [SET...]",
		Short: "Recompute the paper's Table 1, or analyse a parameter set",
		Long: `With no SET, recompute Table 1 of the paper. With a SET, give its sizes, its
bounds and the cost of each attack.

A SET is a row of Table 1, such as n16-q8, or n<n>-q<e>-d<d>-t<t>-c<c>, with
q = 2^e and c random columns. For any prime power q, write gf<q> in place of
q<e>. Every set is broken.`,
		Example: `  ranksign params
  ranksign params n27-q6 n8-gf7-d2-t1-c1
  ranksign params --json n32-q8-d2-t4-c4`,
		Args:              cobra.ArbitraryArgs,
		ValidArgsFunction: option.CompletePaperSets,
		RunE: func(cmd *cobra.Command, args []string) error {
			names := slices.Concat(flagged, args)
			reports, err := analyzeSets(names)
			switch {
			case err != nil:
				return err
			case asJSON:
				return console.PrintJSON(cmd, struct {
					Sets []setReport `json:"sets"`
				}{reports})
			}
			cmd.Println(brokenNotice)
			if len(names) == 0 {
				printTable1(cmd, reports)
				return nil
			}
			for _, r := range reports {
				printSetReport(cmd, r)
			}
			return nil
		},
	}
	cmd.Flags().StringArrayVar(&flagged, "params", nil, "analyse the parameter `SET`, as an argument does")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("params", option.CompletePaperSets))
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	cmd.AddCommand(newParamsSearchCommand())
	return cmd
}

type setReport struct {
	analysis.Report
	keyFileFields
}

// analyzeSets reports on the named sets, or on the paper's if there are none.
func analyzeSets(names []string) ([]setReport, error) {
	var sets []textbook.Parameters
	for _, name := range names {
		p, err := textbook.ParametersByName(name)
		if err != nil {
			return nil, err
		}
		sets = append(sets, p)
	}
	if len(names) == 0 {
		sets = analysis.PaperSets()
	}
	reports := make([]setReport, len(sets))
	for i, p := range sets {
		r := analysis.Analyze(p)
		reports[i] = setReport{r, keyFileFieldsOf(r.Summary)}
	}
	return reports, nil
}

// keyFileFields say whether keygen can write a key of a set.
type keyFileFields struct {
	FitsKeyFile bool `json:"fits_key_file"`
}

func keyFileFieldsOf(s analysis.Summary) keyFileFields {
	return keyFileFields{checkKeyFile(s.Parameters()) == nil}
}

// checkKeyFile says why a valid set has no key files, if it has none.
func checkKeyFile(p textbook.Parameters) error {
	shape, err := scheme.ShapeOf(paramset.Set(p))
	if err != nil {
		return pkgerr.Cause(p.CheckFormat())
	}
	return fileformat.CheckLimits(shape)
}
