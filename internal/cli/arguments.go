package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// screen refuses the command lines that must not even be parsed.
func screen(root *cobra.Command, args []string) error {
	if len(args) > 0 && strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		return nil
	}
	// A shell splits an unquoted key into many arguments.
	if fileformat.MayHoldPrivateKey(strings.Join(args, " ")) {
		return input.WithPipeHint(errors.New("a file name is needed, but the command line holds the text of a private key"), "-k")
	}
	cmd, rest, err := root.Find(args)
	if err != nil {
		return nil // Running the command reports it.
	}
	if arg, ok := fileAmongFlags(cmd.Flags(), rest); ok {
		return console.WithHint(fmt.Errorf("%q is both a flag and the name of a file here", arg),
			"put -- before the files, or write ./* in place of *")
	}
	return nil
}

// fileAmongFlags returns an argument that would be parsed as a flag, though a
// file has that name. Whoever can add a file to a folder could otherwise add a
// flag, such as -p, to a command that ends in *.
func fileAmongFlags(flags *pflag.FlagSet, args []string) (string, bool) {
	for i, arg := range args {
		if !strings.HasPrefix(arg, "-") || arg == input.StdioPath {
			continue
		}
		// Of two, the first ends the flags, and the second is the file.
		if _, err := os.Lstat(arg); err != nil || arg == "--" && slices.Contains(args[i+1:], arg) {
			continue
		}
		before := pflag.NewFlagSet("", pflag.ContinueOnError)
		before.Usage = func() {}
		before.AddFlagSet(flags)
		err := before.ParseAll(args[:i], func(*pflag.Flag, string) error { return nil })
		if before.ArgsLenAtDash() >= 0 {
			break
		}
		if _, isValue := errors.AsType[*pflag.ValueRequiredError](err); !isValue {
			return arg, true
		}
	}
	return "", false
}

// flagError words an error of pflag, whose own text repeats the value, which may
// be a secret. A misspelt command comes first, since its flags are then unknown.
func flagError(cmd *cobra.Command, err error) error {
	if args := cmd.Flags().Args(); len(args) > 0 && len(suggestions(cmd, args[0])) > 0 {
		err = missingSubcommand(cmd, args)
	} else if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := invalid.Unwrap()
		if invalid.GetFlag().Value.Type() == "bool" {
			cause = errors.New("it takes no value, or else true or false")
		}
		err = fmt.Errorf("--%s: %w", invalid.GetFlag().Name, cause)
	} else if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && unknown.GetSpecifiedShortnames() != "" {
		err = fmt.Errorf("unknown flag: -%s", unknown.GetSpecifiedName())
	} else if _, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		err = errors.New("an argument starts like a flag, but has no flag's name after its dashes")
	}
	return console.UsageError(cmd, err)
}

// noArguments is cobra.NoArgs, without repeating what may be a passphrase.
func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("%s takes only flags, and an argument belongs to none of them", cmd.Name())
	}
	return nil
}
