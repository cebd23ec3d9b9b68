// Package study holds the commands that recompute and measure the paper's claims.
package study

import "github.com/spf13/cobra"

// Commands returns the family's commands.
func Commands() []*cobra.Command {
	return []*cobra.Command{
		newExplainCommand(),
		newExportCommand(),
		newParamsCommand(),
		newEstimateCommand(),
		newExperimentCommand(),
	}
}
