package study

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cli/console"
)

const ourEstimateNote = "A * marks our own estimate of the Levy-Perret attack, for which the paper gives no formula."

func leastCost(s analysis.Summary) string {
	if s.LeastIsOurEstimate {
		return fmt.Sprintf("%.0f*", s.LeastPaperCost)
	}
	return fmt.Sprintf("%.0f", s.LeastPaperCost)
}

// spellSize shows that a set without a byte format has no size in bytes.
func spellSize(bytes int) string {
	if bytes == 0 {
		return "-"
	}
	return strconv.Itoa(bytes)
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
	cell := func(ours, printed string) string {
		if r.Printed == nil || ours == printed {
			return ours
		}
		return ours + " [" + printed + "]"
	}
	exact := func(ours, printed int) string { return cell(strconv.Itoa(ours), strconv.Itoa(printed)) }
	cost := func(ours float64, printed int) string { return cell(fmt.Sprintf("%.0f", ours), strconv.Itoa(printed)) }
	levyPerret := strconv.Itoa(p.LevyPerret)
	if p.LevyPerretExceeds {
		levyPerret = ">" + levyPerret
	}
	return table1Cells{
		gilbertVarshamov: exact(r.GilbertVarshamov, p.GilbertVarshamov),
		singleton:        exact(r.Singleton, p.Singleton),
		publicKey:        exact(r.PublicKeyBits, p.PublicKeyBits),
		signature:        exact(r.SignatureBits, p.SignatureBits),
		levyPerret:       cell(fmt.Sprintf("%.0f*", r.PaperCosts.LevyPerret), levyPerret),
		dual:             cost(r.PaperCosts.Dual, p.Dual),
		differential:     cost(r.PaperCosts.DifferentialSupport, p.DifferentialSupport),
		direct:           cost(r.PaperCosts.DirectForgery, p.DirectForgery),
		least:            cell(leastCost(r.Summary), strconv.Itoa(p.Claimed)),
	}
}

func printTable1(cmd *cobra.Command, reports []setReport) {
	shapes := console.NewTable("lrrrlrrrrrrlll").Addf("set\tn\tn-k\tm\tq\td\tt\tc\tr'\tr\tGVR\tSingleton\tpk bits\tsign bits")
	costs := console.NewTable("llllllrl").Addf("set\tLP\tDual\tDS\tDA\tleast\tkey recovery\tstatus")
	withoutFloor := console.NewTable("lll").Addf("set\tDual\tDA")
	sizes := console.NewTable("lrrrr").Addf("set\tpublic key\tsignature\tcompact\tq/2")
	for _, r := range reports {
		c := cellsOf(r.Report)
		shapes.Addf("%s\t%d\t%d\t%d\t%s\t%d\t%d\t%d\t%d\t%d\t%s\t%s\t%s\t%s",
			r.Set, r.N, r.A, r.M, spellSmallOrder(r.Q), r.D, r.T, r.C, r.R-r.T, r.R, c.gilbertVarshamov, c.singleton, c.publicKey, c.signature)
		costs.Addf("%s\t%s\t%s\t%s\t%s\t%s\t%.0f\t%s",
			r.Set, c.levyPerret, c.dual, c.differential, c.direct, c.least, r.KeyRecoveryCost, r.Status)
		if r.Printed.DropsFloor {
			withoutFloor.Addf("%s\t%.1f [%d]\t%.1f [%d]",
				r.Set, r.WithoutFloor.Dual, r.Printed.Dual, r.WithoutFloor.DirectForgery, r.Printed.DirectForgery)
		}
		sizes.Addf("%s\t%d\t%d\t%d\t%d", r.Set, r.PublicKeyBytes, r.SignatureBytes, r.CompactSignatureBytes, r.LeakageLimit)
	}
	cmd.Println("\nTable 1 from the paper's formulas. Where the paper prints another figure, that is in [brackets].")
	shapes.Print(cmd)
	cmd.Println("\nlog2 of the cost of the Levy-Perret, dual, differential support and direct attacks, of the least")
	cmd.Println("of the paper's six, and of the key recovery, by our count.")
	cmd.Println(ourEstimateNote)
	costs.Print(cmd)
	cmd.Println("\nThe large gaps in Dual and DA are a matter of rounding. The last three rows leave out the floor in")
	cmd.Println("the formula's exponent, and without it they agree to about a bit:")
	withoutFloor.Print(cmd)
	cmd.Println("\nBytes in this implementation, and the q/2 signatures by one key that the leakage theorem covers.")
	sizes.Print(cmd)
}

func printSetReport(cmd *cobra.Command, r setReport) {
	c := cellsOf(r.Report)
	cmd.Printf("\n%s (%s): n = %d, n-k = %d, m = %d, q = %s, d = %d, t = %d, c = %d, r = %d\n",
		r.Set, r.Status, r.N, r.A, r.M, spellSmallOrder(r.Q), r.D, r.T, r.C, r.R)
	if r.Easy {
		cmd.Print(fill(r.Warning, ""))
	}
	if r.Printed != nil {
		cmd.Println("Where Table 1 prints another figure, that is in [brackets].")
	}
	printCosts(cmd, r.Report, c)
	console.NewTable("lrl").
		Addf("size\tbytes\tbits by the paper's formula").
		Addf("public key\t%s\t%s", spellSize(r.PublicKeyBytes), c.publicKey).
		Addf("signature\t%s\t%s", spellSize(r.SignatureBytes), c.signature).
		Addf("compact signature\t%s", spellSize(r.CompactSignatureBytes)).
		Print(cmd)
	if err := checkKeyFile(r.Parameters()); err != nil {
		cmd.Printf("\n  No keygen: %s.\n", strings.Replace(err.Error(), ": ", ":\n  ", 1))
	}
	printBounds(cmd, r.Report, c)
}

func printCosts(cmd *cobra.Command, r analysis.Report, c table1Cells) {
	forgery := "a word of rank r, over the number of solutions"
	if r.Easy {
		forgery = "one linear system: the problem is easy"
	}
	t := console.NewTable("lll").
		Addf("attack\tlog2 cost").
		Addf("key recovery\t%.0f\tour count of multiplications in GF(q); polynomial", r.KeyRecoveryCost).
		Addf("dual\t%s\ta word of rank d + c in the dual code", c.dual).
		Addf("direct forgery\t%s\t%s", c.direct, forgery)
	if r.Printed != nil && r.Printed.DropsFloor {
		t.Addf("\t\t%.1f and %.1f without the floor, which this row drops", r.WithoutFloor.Dual, r.WithoutFloor.DirectForgery)
	}
	t.Addf("isometry guessing\t%.0f", r.PaperCosts.IsometryGuessing).
		Addf("support guessing\t%.0f", r.PaperCosts.SupportGuessing).
		Addf("differential support\t%s", c.differential).
		Addf("Levy-Perret\t%s\t%d equations in %d unknowns", c.levyPerret, r.LevyPerret.Equations, r.LevyPerret.Unknowns).
		Addf("\t\t* our estimate, from a degree of regularity of %d", r.LevyPerret.Degree).
		Print(cmd)
}

func printBounds(cmd *cobra.Command, r analysis.Report, c table1Cells) {
	density, hypothesis, faithful := r.Density, "holds", "the proof's bound "+saysNothing
	if !density.HypothesisHolds {
		hypothesis = "fails, so the lower bound and Theorem 9 are not proved"
	}
	lower := lowerBound(density.LowerBound)
	if !density.LowerBoundProved && density.LowerBound > 0 {
		lower += ", not proved for this set"
	}
	if r.Simulation.Bound < 1 {
		faithful = fmt.Sprintf("have a chance of %.0f%% to be faithful, at the proof's bound", 100*r.Simulation.AllFaithful)
	}
	console.NewTable("ll").
		Addf("Gilbert-Varshamov bound\t%s", c.gilbertVarshamov).
		Addf("Singleton bound\t%s for a solution's rank, %d for the minimum distance", c.singleton, r.MaxDistance).
		Addf("sphere of radius r\t2^%.3f words", r.Sphere.Log2).
		Addf("ball of radius r\t2^%.3f words, 2^%.3f for each syndrome", r.Ball.Log2, r.Log2Solutions).
		Addf("supports that contain T\t2^%.3f", r.Supports.Log2).
		Addf("density exponent\t%d", density.Exponent).
		Addf("density, lower bound\t%s", lower).
		Addf("density, upper bound\t%s", upperBound(density.UpperBound, percent)).
		Addf("leakage limit\tq/2 = %d signatures by one key", r.LeakageLimit).
		Addf("q/2 simulated signatures\t%s", faithful).
		Addf("hypothesis r(2d-1) <= m\t%d <= %d %s", density.ProductDimension, r.M, hypothesis).
		Print(cmd)
}
