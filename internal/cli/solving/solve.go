package solving

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime/debug"
	"time"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

type solveFlags struct {
	options        solve.Options
	timeout        timeout
	shard          option.Shard
	script         option.FileFlag
	rank           int
	plan, withJSON bool
}

func solveCommand() *cobra.Command {
	f := new(solveFlags)
	cmd := &cobra.Command{
		Use:   "solve FILE|-",
		Short: "Find an error or a word of low rank, for any code",
		Long: `Solve the rank decoding problem in a JSON file, or on standard input for -.

The file gives the field as "q", "base_modulus" and "modulus", and the most that
the error may have as "rank". Then it has "parity_check" with "syndrome", or
"generator" with "received". Without the vector, or with a syndrome of zero, the
task is a nonzero word of the code. 'ranksign instance' writes such files.

The method auto takes the one that is expected to be quickest, after trying cheap
lower ranks. What would take over 30 days, or too much memory, is refused.

Exit status: 0 with an answer that has been checked; 1 if the time or the guesses
ran out, or it has been shown that there is no solution; 2 anything else.`,
		Example: `  ranksign instance --q 256 --m 18 --n 18 --k 8 --r 4 --kind word | ranksign solve -
  ranksign solve problem.json --plan
  ranksign solve problem.json --method support --shard 3/16 --timeout 12h --json`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("one file is needed, or - for standard input, but %d are named", len(args))
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	addChoice(cmd, &f.options.Method, "method", solve.Methods(), "the `METHOD`")
	flags.BoolVar(&f.plan, "plan", false, "only list the methods, with their time and memory on this machine")
	flags.Var(option.Int(&f.rank, 0), "rank", "take `R` for the file's rank")
	flags.Var(&f.timeout, "timeout", "give up after the time `D`, such as 90s or 2h")
	flags.Var((*memory)(&f.options.MaxMemory), "max-memory", "use at most `B` bytes, such as 4GiB (default half of the machine's)")
	flags.Var(option.Uint64(&f.options.Seed, 1), "seed", "draw the guesses from the number `S`")
	flags.Var(&f.shard, "shard", "make only share `I/N` of the guesses")
	f.script.Add(cmd, "script", "", "sing", "with levy-perret, keep the last script for Singular in the new `FILE`")
	flags.BoolVar(&f.withJSON, "json", false, "print JSON")
	return cmd
}

func (f *solveFlags) run(cmd *cobra.Command, path string) error {
	if err := f.completeOptions(cmd); err != nil {
		return err
	}
	ctx := cmd.Context()
	if f.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(f.timeout))
		defer cancel()
	}
	problem, err := guess.Heed(ctx, func() (solve.Problem, error) { return readProblem(cmd, path) })
	if err != nil {
		return f.fail(ctx, cmd, problem, err)
	}
	if cmd.Flags().Changed("rank") {
		problem.Rank = f.rank
	}
	if f.plan {
		return f.fail(ctx, cmd, problem, f.printPlan(ctx, cmd, problem, ""))
	}

	meter, options, start := newStepMeter(cmd), f.options, time.Now()
	options.Progress = meter.tell
	answer, err := solve.Solve(ctx, problem, options)
	if meter.Stop(); err != nil {
		return f.fail(ctx, cmd, problem, err)
	}
	return f.printAnswer(cmd, problem, answer, time.Since(start))
}

func (f *solveFlags) completeOptions(cmd *cobra.Command) error {
	f.options.Shard, f.options.Shards = f.shard.Index, f.shard.Count
	if f.options.MaxMemory > 0 {
		// The plan counts what is in use, and garbage could take as much again.
		const ownMemory = 16 << 20
		debug.SetMemoryLimit(min(f.options.MaxMemory, math.MaxInt64-ownMemory) + ownMemory)
	}
	if !f.script.Given {
		return nil
	}
	if f.options.Method != solve.LevyPerret {
		return console.UsageError(cmd, errors.New("--script needs --method levy-perret"))
	}
	isOurs := false
	f.options.Script = func(text string) error {
		err := atomicfile.Write(isOurs, atomicfile.File{Path: f.script.Value, Data: []byte(text), Mode: atomicfile.Public})
		isOurs = true
		return err
	}
	return atomicfile.Check(f.script.Value, false)
}

func readProblem(cmd *cobra.Command, path string) (solve.Problem, error) {
	return input.ReadFile(path, exchange.MaxSize, func(file []byte) (problem solve.Problem, _ error) {
		object, err := exchange.Parse(file)
		if err == nil {
			err = object.Decode(&problem)
		}
		if err == nil && problem.Syndrome.Extension() == nil && problem.Received.Extension() == nil {
			warnOfStrayLists(cmd, object)
		}
		return problem, err
	})
}

// fail reports why there is no answer, if err is not nil.
func (f *solveFlags) fail(ctx context.Context, cmd *cobra.Command, problem solve.Problem, err error) error {
	var outcome string
	switch err = pkgerr.Cause(err); {
	case errors.Is(err, solve.ErrOutOfReach):
		if f.options.Method == solve.Auto {
			err = console.WithHint(err, "if the solution may have a lower rank, try that with --rank")
		}
		return cmp.Or(f.fail(ctx, cmd, problem, f.printPlan(ctx, cmd, problem, "refused")), err)
	case errors.Is(err, context.DeadlineExceeded):
		outcome, err = "timeout", fmt.Errorf("the time limit of %v ran out, which proves nothing", &f.timeout)
	case errors.Is(err, solve.ErrGaveUp):
		outcome = "gave_up"
	case errors.Is(err, solve.ErrNoSolution):
		outcome = "none"
	default:
		return err
	}
	if f.withJSON {
		return cmp.Or(console.PrintJSON(cmd, failureJSON{outcome, err.Error()}), console.Rejected(err))
	}
	return console.Rejected(err)
}
