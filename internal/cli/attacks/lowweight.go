package attacks

import (
	"cmp"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/exchange"
)

func newLowWeightCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "low-weight" + victimUsage,
		Short: "Find the public code's words of rank 2",
		Long: `Find words of rank 2 in the public code: the weakness with which Debris-Alazard
and Tillich broke RankSign in 2018.

Recover the secret space F, solve for all words with support in a plane inside
it, and check each word of a basis against the public matrix H'.`,
		Example: `  ranksign attack low-weight alice.pub
  ranksign attack low-weight n27-q6 --json`,
	}
	f := addVictimFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		meter := progress.Start(cmd, progress.Work{Label: "recovering"})
		defer meter.Stop()
		v, err := f.loadFor(meter, cryptanalysis.RecoveryPrice)
		if err != nil {
			return err
		}
		p := v.key.Parameters()
		result := lowWeight{
			bound:            cryptanalysis.LowWeightBound(p),
			gilbertVarshamov: p.PublicCode().GilbertVarshamov(),
		}
		key, err := v.Recover(cmd.Context(), nil)
		if !hasResult(err) {
			return err
		}
		if err == nil {
			result.plane = key.Trapdoor().F.Slice(0, 2)
			result.words = v.LowWeightWords(result.plane.At(1))
		}
		meter.Stop()
		if slices.ContainsFunc(result.words, func(w cryptanalysis.Word) bool { return !w.InCode }) {
			return errors.New("a word fails its check against H', which is a bug in ranksign")
		}
		if f.asJSON {
			return cmp.Or(result.printJSON(cmd, v.fields(err)), v.failed(err))
		}
		if err == nil {
			v.printHeading(cmd)
			result.print(cmd)
		}
		return v.failed(err)
	}
	return cmd
}

type lowWeight struct {
	plane                   field.Vector // set if there are words
	words                   []cryptanalysis.Word
	bound, gilbertVarshamov int
}

func (l *lowWeight) print(cmd *cobra.Command) {
	cmd.Println("\nA plane inside the recovered F. " + elementNote)
	printElements(cmd, "F", l.plane)
	cmd.Println("\nA basis of the words with support in it. Each is w = F_0 u + F_1 v.")
	words := console.NewTable("rrlll").Addf("word\trank\tH' w\t\tscalars")
	f := l.plane.Extension().Base()
	for i, w := range l.words {
		words.Addf("%d\t%d\tzero\tu\t%s", i+1, w.Rank, spell(f, w.U)).Addf("\t\t\tv\t%s", spell(f, w.V))
	}
	words.Print(cmd)
	cmd.Printf("\nThey span %d dimensions over GF(q); the bound is 2n - (2d-1)(n-k) = %d.\n", len(l.words), l.bound)
	cmd.Printf("The Gilbert-Varshamov rank, where a random code's words begin, is %d.\n", l.gilbertVarshamov)
}

func (l *lowWeight) printJSON(cmd *cobra.Command, fields attackFields) error {
	type word struct {
		U      []field.Scalar `json:"u"`
		V      []field.Scalar `json:"v"`
		Rank   int            `json:"rank"`
		InCode bool           `json:"in_code"`
	}
	result := struct {
		attackFields
		Plane            []exchange.Element `json:"plane"`
		Words            []word             `json:"words"`
		Dimension        int                `json:"dimension"`
		Bound            int                `json:"dimension_bound"`
		GilbertVarshamov int                `json:"gilbert_varshamov_rank"`
	}{fields, nil, []word{}, len(l.words), l.bound, l.gilbertVarshamov}
	if len(l.words) > 0 {
		result.Plane = exchange.Vector(l.plane)
	}
	for _, w := range l.words {
		result.Words = append(result.Words, word{w.U, w.V, w.Rank, w.InCode})
	}
	return console.PrintJSON(cmd, result)
}
