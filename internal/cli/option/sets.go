package option

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/scheme"
)

// A SetFlag names a parameter set, which a command takes either after --params
// or as its one argument.
type SetFlag struct{ SingleFlag }

// AddSetFlag adds --params to cmd, with the name of a default set or with none.
// It sets cmd.Args to [SetFlag.TakeArgument].
func AddSetFlag(cmd *cobra.Command, name, usage string) *SetFlag {
	f := &SetFlag{SingleFlag{Value: name}}
	cmd.Flags().Var(f, "params", usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("params", CompletePaperSets))
	cmd.Args, cmd.ValidArgsFunction = f.TakeArgument, CompletePaperSets
	return f
}

// TakeArgument treats an argument as if --params stood before it. It runs
// before cobra checks groups of flags, so those see both ways alike.
func (f *SetFlag) TakeArgument(cmd *cobra.Command, args []string) error {
	switch {
	case len(args) == 0:
		return nil
	case f.Given || len(args) > 1:
		return errors.New("only one parameter set may be given, as an argument or with --params")
	}
	return cmd.Flags().Set("params", args[0])
}

// CompletePaperSets has shells complete the name of a parameter set.
func CompletePaperSets(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, s := range scheme.PaperShapes() {
		names = append(names, s.String())
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
