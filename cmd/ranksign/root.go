package main

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// version is set by the release script, with the linker's -X flag.
var version string

// newRootCommand returns the commands that args may need: all, if there are none.
func newRootCommand(stdout io.Writer, args ...string) *cobra.Command {
	root := &cobra.Command{
		Use:   "ranksign",
		Short: "Sign and verify files, and study the RankSign signature scheme",
		Long: `Sign and verify files, and study the RankSign signature scheme.

RankSign was broken in 2018: anyone can forge a pure RankSign signature. Keys
are therefore hybrid by default, and as strong as their ML-DSA-44 half.

Exit status: 0 success, 1 a signature was rejected or an attack failed,
2 anything else.`,
		Example: `  ranksign keygen -o alice
  ranksign sign -k alice.key report.pdf
  ranksign verify -p alice.pub report.pdf`,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(stdout)
	root.SetFlagErrorFunc(usageError)

	root.AddCommand(newVerifyCommand())
	if isVerify(args) {
		root.CompletionOptions.DisableDefaultCmd = true
		enforceUsage(root)
		return root
	}
	root.Version = buildVersion()

	// One line a command. Help lists them by name.
	root.AddCommand(newParamsCommand())
	root.AddCommand(newEstimateCommand())
	root.AddCommand(newExperimentCommand())
	root.AddCommand(newAttackCommand())
	root.AddCommand(newKeygenCommand())
	root.AddCommand(newSignCommand())
	root.AddCommand(newInspectCommand())
	root.AddCommand(newPubkeyCommand())
	root.AddCommand(newPasswdCommand())

	root.InitDefaultCompletionCmd("completion")
	root.InitDefaultHelpCmd()
	enforceUsage(root)
	return root
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// usageError adds to err where to read about the command.
func usageError(cmd *cobra.Command, err error) error {
	return withHint(err, "run '%s --help' for usage", cmd.CommandPath())
}

// enforceUsage makes every misuse of cmd and of the commands below it a usage
// error. Left alone, cobra answers an unknown subcommand with help and status 0.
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
		checkArgs = cobra.NoArgs
	}
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		for _, err := range []error{checkArgs(cmd, args), cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups()} {
			if err != nil {
				return usageError(cmd, err)
			}
		}
		return nil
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
	cmd.SuggestionsMinimumDistance = 2
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q: did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return fmt.Errorf("unknown command %q", args[0])
}
