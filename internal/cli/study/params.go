package study

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/scheme"
)

const brokenNotice = `Every RankSign set is broken: 'ranksign attack recover' finds a signing key from the public key.
The costs of the paper's attacks are no measure of security.`

func newParamsCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "params [SET...]",
		Short: "Recompute the paper's Table 1, or analyse a parameter set",
		Long: `With no SET, recompute Table 1 of the paper. With a SET, give its sizes, its
bounds and the cost of each attack.

A SET is a row of Table 1, such as n16-q8, or n<n>-q<e>-d<d>-t<t>-c<c>, with
q = 2^e and c random columns. Every set is broken.`,
		Example: `  ranksign params
  ranksign params n27-q6
  ranksign params --json n32-q8-d2-t4-c4`,
		Args:              cobra.ArbitraryArgs,
		ValidArgsFunction: base.CompletePaperSets,
		RunE: func(cmd *cobra.Command, names []string) error {
			reports, err := analyzeSets(names)
			switch {
			case err != nil:
				return err
			case asJSON:
				return base.PrintJSON(cmd, struct {
					Sets []analysis.Report `json:"sets"`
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
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	cmd.AddCommand(newParamsSearchCommand())
	return cmd
}

// analyzeSets reports on the named sets, or on the paper's if there are none.
func analyzeSets(names []string) ([]analysis.Report, error) {
	var shapes []scheme.Shape
	for _, name := range names {
		s, err := scheme.ParseShape(name)
		if err != nil {
			return nil, err
		}
		shapes = append(shapes, s)
	}
	if len(names) == 0 {
		shapes = scheme.PaperShapes()
	}
	reports := make([]analysis.Report, len(shapes))
	for i, s := range shapes {
		reports[i] = analysis.Analyze(s)
	}
	return reports, nil
}

// table1Cells is the computed part of a row of Table 1. A cell also holds the
// printed figure, in brackets, if there is one and it differs.
type table1Cells struct {
	gilbertVarshamov, singleton, publicKey, signature string
	levyPerret, dual, differential, direct, least     string
}

func cellsOf(r analysis.Report) table1Cells {
	var p analysis.PrintedRow
	if r.Printed != nil {
		p = *r.Printed
	}
	cell := func(ours float64, printed string) string {
		text := fmt.Sprintf("%.0f", ours)
		if r.Printed == nil || text == printed {
			return text
		}
		return text + " [" + printed + "]"
	}
	exact := func(ours, printed int) string { return cell(float64(ours), strconv.Itoa(printed)) }
	cost := func(ours float64, printed int) string { return cell(ours, strconv.Itoa(printed)) }
	levyPerret := strconv.Itoa(p.LevyPerret)
	if p.LevyPerretExceeds {
		levyPerret = ">" + levyPerret
	}
	return table1Cells{
		gilbertVarshamov: exact(r.GilbertVarshamov, p.GilbertVarshamov),
		singleton:        exact(r.Singleton, p.Singleton),
		publicKey:        exact(r.PublicKeyBits, p.PublicKeyBits),
		signature:        exact(r.SignatureBits, p.SignatureBits),
		levyPerret:       cell(r.PaperCosts.LevyPerret, levyPerret),
		dual:             cost(r.PaperCosts.Dual, p.Dual),
		differential:     cost(r.PaperCosts.DifferentialSupport, p.DifferentialSupport),
		direct:           cost(r.PaperCosts.DirectForgery, p.DirectForgery),
		least:            cost(r.LeastPaperCost, p.Claimed),
	}
}

func printTable1(cmd *cobra.Command, reports []analysis.Report) {
	shapes := base.NewTable("lrrrlrrrrrrlll").Addf("set\tn\tn-k\tm\tq\td\tt\tc\tr'\tr\tGVR\tSingleton\tpk bits\tsign bits")
	costs := base.NewTable("llllllrl").Addf("set\tLP (ours)\tDual\tDS\tDA\tleast\tkey recovery\tstatus")
	sizes := base.NewTable("lrrrr").Addf("set\tpublic key\tsignature\tcompact\tq/2")
	for _, r := range reports {
		c := cellsOf(r)
		shapes.Addf("%s\t%d\t%d\t%d\t2^%d\t%d\t%d\t%d\t%d\t%d\t%s\t%s\t%s\t%s",
			r.Set, r.N, r.A, r.M, r.E, r.D, r.T, r.C, r.R-r.T, r.R, c.gilbertVarshamov, c.singleton, c.publicKey, c.signature)
		costs.Addf("%s\t%s\t%s\t%s\t%s\t%s\t%.0f\t%s",
			r.Set, c.levyPerret, c.dual, c.differential, c.direct, c.least, r.KeyRecoveryCost, r.Status)
		sizes.Addf("%s\t%d\t%d\t%d\t%d", r.Set, r.PublicKeyBytes, r.SignatureBytes, r.CompactSignatureBytes, r.LeakageLimit)
	}
	cmd.Println("\nTable 1 from the paper's formulas. Where the paper prints another figure, that is in [brackets].")
	shapes.Print(cmd)
	cmd.Println("\nlog2 of the cost of the Levy-Perret, dual, differential support and direct attacks, of the least")
	cmd.Println("of the paper's six, and of the key recovery. LP and the key recovery are our estimates.")
	costs.Print(cmd)
	cmd.Println("\nBytes in this implementation, and the q/2 signatures a key that the leakage theorem speaks of.")
	sizes.Print(cmd)
}

func printSetReport(cmd *cobra.Command, r analysis.Report) {
	c, density := cellsOf(r), r.Density
	cmd.Printf("\n%s (%s): n = %d, n-k = %d, m = %d, q = 2^%d, d = %d, t = %d, c = %d, r = %d\n",
		r.Set, r.Status, r.N, r.A, r.M, r.E, r.D, r.T, r.C, r.R)
	if r.Printed != nil {
		cmd.Println("Where Table 1 prints another figure, that is in [brackets].")
	}
	base.NewTable("lll").
		Addf("attack\tlog2 cost").
		Addf("key recovery\t%.0f\tour count of multiplications in GF(q); polynomial", r.KeyRecoveryCost).
		Addf("dual\t%s\ta word of rank d + c in the dual code", c.dual).
		Addf("direct forgery\t%s\ta word of rank r, over the number of solutions", c.direct).
		Addf("isometry guessing\t%.0f", r.PaperCosts.IsometryGuessing).
		Addf("support guessing\t%.0f", r.PaperCosts.SupportGuessing).
		Addf("differential support\t%s", c.differential).
		Addf("Levy-Perret\t%s\t%d equations in %d unknowns", c.levyPerret, r.LevyPerret.Equations, r.LevyPerret.Unknowns).
		Addf("\t\tour estimate, from a degree of regularity of %d", r.LevyPerret.Degree).
		Print(cmd)
	base.NewTable("lrl").
		Addf("size\tbytes\tbits by the paper's formula").
		Addf("public key\t%d\t%s", r.PublicKeyBytes, c.publicKey).
		Addf("signature\t%d\t%s", r.SignatureBytes, c.signature).
		Addf("compact signature\t%d", r.CompactSignatureBytes).
		Print(cmd)
	hypothesis := "holds"
	if !density.HypothesisHolds {
		hypothesis = "fails, so the lower bound and the leakage limit are not proved"
	}
	base.NewTable("ll").
		Addf("Gilbert-Varshamov bound\t%s", c.gilbertVarshamov).
		Addf("Singleton bound\t%s for a solution's rank, %d for the minimum distance", c.singleton, r.MaxDistance).
		Addf("sphere of radius r\t2^%.3f words", r.Sphere.Log2).
		Addf("ball of radius r\t2^%.3f words, 2^%.3f to a syndrome", r.Ball.Log2, r.Log2Solutions).
		Addf("supports that contain T\t2^%.3f", r.Supports.Log2).
		Addf("density exponent\t%d", density.Exponent).
		Addf("density bounds\t%.6f to %.6f", density.LowerBound, density.UpperBound).
		Addf("leakage limit\tq/2 = %d signatures a key", r.LeakageLimit).
		Addf("hypothesis r(2d-1) <= m\t%d <= %d %s", density.ProductDimension, r.M, hypothesis).
		Print(cmd)
}
