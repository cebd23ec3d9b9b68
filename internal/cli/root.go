package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/attacks"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/cli/signing"
	"github.com/ranksign/ranksign/internal/cli/solving"
	"github.com/ranksign/ranksign/internal/cli/study"
)

// newRootCommand returns the tree of all commands.
func newRootCommand(stdout io.Writer, version string) *cobra.Command {
	root := &cobra.Command{
		Use:   "ranksign",
		Short: "Sign and verify files, and study the RankSign signature scheme",
		Long: `Sign and verify files, study the RankSign signature scheme, and solve the rank
decoding problem on which it rests.

RankSign was broken in 2018: anyone can forge a pure RankSign signature. Keys
are therefore hybrid by default, and as strong as their ML-DSA-44 half.

Exit status: 0 success, 1 a signature was rejected, an attack failed or no
solution was found, 2 anything else.`,
		Example: `  ranksign keygen -o alice
  ranksign sign -k alice.key report.pdf
  ranksign verify -p alice.pub report.pdf`,
		Version:       buildVersion(version),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(stdout)
	root.SetFlagErrorFunc(flagError)

	root.AddCommand(signing.Commands()...)
	root.AddCommand(study.Commands()...)
	root.AddCommand(attacks.Command())
	root.AddCommand(solving.Commands()...)
	root.InitDefaultCompletionCmd("completion")
	root.InitDefaultHelpCmd()
	groupByJob(root)
	enforceUsage(root)
	return root
}

func buildVersion(version string) string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// enforceUsage makes every misuse of cmd and of the commands below it a usage
// error. Left alone, cobra answers an unknown subcommand with help and status 0.
// It also gives each command its arguments with wildcards expanded.
func enforceUsage(cmd *cobra.Command) {
	for _, sub := range cmd.Commands() {
		enforceUsage(sub)
	}
	checkArgs := cmd.Args
	switch {
	case cmd.Name() == "help":
		checkArgs = checkHelpTopic
	case !cmd.Runnable():
		cmd.Run = func(*cobra.Command, []string) {} // cobra checks only what it can run
		checkArgs = missingSubcommand
	case checkArgs == nil:
		checkArgs = noArguments
	}
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		for _, err := range []error{checkArgs(cmd, option.ExpandWildcards(args...)), cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups()} {
			if err != nil {
				return console.UsageError(cmd, err)
			}
		}
		return nil
	}
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error { return run(cmd, option.ExpandWildcards(args...)) }
	}
}

func checkHelpTopic(help *cobra.Command, args []string) error {
	topic, rest, err := help.Root().Find(args)
	if err != nil || len(rest) == 0 {
		return err
	}
	return missingSubcommand(topic, rest)
}

// missingSubcommand explains why args name none of the commands below cmd.
func missingSubcommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		var names []string
		for _, sub := range cmd.Commands() {
			if sub.IsAvailableCommand() {
				names = append(names, sub.Name())
			}
		}
		return errors.New("a command is needed: " + strings.Join(names, ", "))
	}
	if near := suggestions(cmd, args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q: did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return fmt.Errorf("unknown command %q", args[0])
}

// suggestions returns the commands below cmd that name may be a slip for.
func suggestions(cmd *cobra.Command, name string) []string {
	cmd.SuggestionsMinimumDistance = 2
	return cmd.SuggestionsFor(name)
}
