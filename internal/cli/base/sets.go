package base

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/scheme"
)

// CompletePaperSets has shells complete the name of a parameter set.
func CompletePaperSets(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, s := range scheme.PaperShapes() {
		names = append(names, s.String())
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
