package solving

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/progress"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/planted"
)

type instanceFlags struct {
	q, seed                      uint64
	m, n, k, r, d, randomColumns int
	kind                         string
	withSolution                 bool
}

func instanceCommand() *cobra.Command {
	f := new(instanceFlags)
	cmd := &cobra.Command{
		Use:   "instance --q Q --m M --n N --k K --r R",
		Short: "Make a decoding problem for 'ranksign solve'",
		Long: `Print a random decoding problem as JSON: a code of length n and dimension k over
GF(q^m), and a hidden vector of rank r. These are the kinds:

  random  a random parity-check matrix, and the syndrome of the vector
  word    the parity-check matrix of a random code that has the vector as a word
  lrpc    as random, but the matrix's entries span only d dimensions
  gpt     a masked Gabidulin code's generator, and a word plus the vector: a
          public key and a ciphertext of the GPT cryptosystem

The seed decides everything, so whoever knows or guesses it has the solution.`,
		Example: `  ranksign instance --q 256 --m 18 --n 18 --k 8 --r 4 --kind word | ranksign solve -
  ranksign instance --q 2 --m 31 --n 33 --k 12 --r 9 --kind gpt --with-solution`,
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	flags := cmd.Flags()
	flags.Var(option.Uint64(&f.q, 0), "q", "the order `Q` of the base field, such as 7 or 2^8")
	flags.Var(option.Int(&f.m, 0), "m", "the degree `M` of GF(q^m)")
	flags.Var(option.Int(&f.n, 0), "n", "the length `N` of the code")
	flags.Var(option.Int(&f.k, 0), "k", "the dimension `K` of the code")
	flags.Var(option.Int(&f.r, 0), "r", "the rank `R` of the hidden vector")
	for _, name := range []string{"q", "m", "n", "k", "r"} {
		_ = cmd.MarkFlagRequired(name) // It fails only for a flag that is missing.
	}
	addChoice(cmd, &f.kind, "kind", []string{"random", "word", "lrpc", "gpt"}, "the `KIND` of problem")
	flags.Var(option.Int(&f.d, 0), "d", "for lrpc, the dimension `D` (default n/(n-k) rounded up)")
	flags.Var(option.Int(&f.randomColumns, 0), "random-columns", "for gpt, how many, `X`, of the n columns are random (default about k/3, if they fit)")
	flags.Var(option.Uint64(&f.seed, 1), "seed", "make the problem from the number `S`")
	flags.BoolVar(&f.withSolution, "with-solution", false, `add the hidden vector, as the field "solution"`)
	return cmd
}

func (f *instanceFlags) run(cmd *cobra.Command) error {
	for _, only := range [][2]string{{"d", "lrpc"}, {"random-columns", "gpt"}} {
		if cmd.Flags().Changed(only[0]) && f.kind != only[1] {
			return console.UsageError(cmd, fmt.Errorf("--%s needs --kind %s", only[0], only[1]))
		}
	}
	meter := progress.Start(cmd, progress.Work{Label: "making the instance"})
	text, err := guess.Heed(cmd.Context(), func() ([]byte, error) {
		instance, err := f.plant(cmd, paramset.SeededSource(f.seed, "instance"))
		if err != nil {
			return nil, err
		}
		return f.marshal(instance)
	})
	if meter.Stop(); err != nil {
		return err
	}
	cmd.Printf("%s\n", text)
	return nil
}

func (f *instanceFlags) plant(cmd *cobra.Command, source rand.Source) (planted.Instance, error) {
	shape, err := planted.NewShape(f.q, f.m, f.n, f.k, f.r)
	if err != nil {
		return planted.Instance{}, err
	}
	switch f.kind {
	case "word":
		return shape.Word(source)
	case "lrpc":
		if !cmd.Flags().Changed("d") { // the least for which a support settles the error
			f.d = min((f.n-1)/(f.n-f.k)+1, f.m)
		}
		return shape.LRPC(f.d, source)
	case "gpt":
		if !cmd.Flags().Changed("random-columns") {
			f.randomColumns = max(f.n-f.m, min(f.n-f.k-2*f.r, f.k/3), 0)
		}
		return shape.GPT(f.randomColumns, source)
	}
	return shape.Random(source)
}

func (f *instanceFlags) marshal(instance planted.Instance) ([]byte, error) {
	text, err := json.Marshal(instance.Problem)
	if err != nil || !f.withSolution {
		return text, err
	}
	solution, err := json.Marshal(instance.Solution)
	return fmt.Appendf(text[:len(text)-len("}")], `,"solution":%s}`, solution), err
}
