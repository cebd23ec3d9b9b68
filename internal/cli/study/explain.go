package study

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/explain"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

func newExplainCommand() *cobra.Command {
	var seed uint64
	var asJSON bool
	message := option.SingleFlag{Value: explain.DefaultMessage}
	cmd := &cobra.Command{
		Use:   "explain [SET]",
		Short: "Show a key and a signature being made, step by step",
		Long: `Make one key, sign one message and verify the signature, printing every matrix
and subspace on the way, with the attempts that the signer rejects.

The default set is a toy over GF(7) that fits a terminal. A set may have any
prime power q, written gf<q>, and c = 0. Large matrices are cut short; --json has
them whole, and 'ranksign attack --import' reads it. The same seed and message
give the same output, so the key is no secret.`,
		Example: `  ranksign explain
  ranksign explain --params n8-gf3-d2-t1-c1 --seed 2 --message "any text"
  ranksign explain n16-q8 --json > key.json`,
	}
	set := option.AddSetFlag(cmd, explain.DefaultSet, "the parameter `SET`")
	flags := cmd.Flags()
	flags.Var(option.Uint64(&seed, explain.DefaultSeed), "seed", "derive the key from the number `S`")
	flags.Var(&message, "message", "sign `TEXT`")
	flags.BoolVar(&asJSON, "json", false, "print the key, the signature and the steps as one line of JSON")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		p, err := textbook.ParametersByName(set.Value)
		if err != nil {
			return pkgerr.Cause(err)
		}
		explanation, err := runExplain(cmd, p, seed, message.Value)
		if err != nil {
			return pkgerr.Cause(err)
		}
		if asJSON {
			return console.PrintJSON(cmd, explanation)
		}
		printExplanation(cmd, explanation)
		return nil
	}
	return cmd
}

// runExplain says early how long a large set will take, which is nearly all for its key.
func runExplain(cmd *cobra.Command, p textbook.Parameters, seed uint64, message string) (*explain.Explanation, error) {
	meter := progress.Start(cmd, progress.Work{Label: "making a key"})
	defer meter.Stop()
	k, err := p.Extension()
	if err != nil {
		return nil, err
	}
	meter.Plan(cryptanalysis.KeyPrice(p).Seconds(p, k))
	return explain.Run(p, seed, message)
}

func printExplanation(cmd *cobra.Command, e *explain.Explanation) {
	cmd.Printf("RankSign with the set %s and the seed %d\n", e.Set, e.Seed)
	cmd.Printf("q = %d, m = %d, n = %d, d = %d, t = %d, c = %d, r = %d\n", e.Q, e.M, e.N, e.D, e.T, e.C, e.R)
	cmd.Printf("The message is \"%s\".\n", console.Escape(e.Message))
	cmd.Println("RankSign is broken, and this key is a toy.")
	if e.Easy {
		cmd.Print(fill(e.Warning, ""))
	}

	page, lastHeading := valuePrinter{q: e.Q}, ""
	for i, step := range e.Steps {
		heading := strings.ToUpper(string(step.Part))
		if step.Attempt > 0 {
			heading += fmt.Sprint(", ATTEMPT ", step.Attempt)
		}
		if heading != lastHeading {
			cmd.Printf("\n%s\n", heading)
		}
		lastHeading = heading

		number := fmt.Sprint(i+1, ".")
		cmd.Printf("\n%-*s%s (%s)\n", len(stepIndent), number+" ", step.Title, step.Paper)
		cmd.Print(fill(step.Sentence, stepIndent))
		for j, value := range step.Values {
			cmd.Printf("%s%s: %s\n", stepIndent, value.Name, value.Size)
			// A tiny field has dozens of rejections, so each shows only its cause.
			if step.Rejected == "" || j == len(step.Values)-1 {
				cmd.Print(page.body(value))
			}
		}
	}
	if page.hasCut {
		cmd.Printf("\nValues with %q are cut short. --json prints them whole.\n", ellipsis)
	}
}
