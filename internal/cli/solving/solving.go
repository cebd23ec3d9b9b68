// Package solving holds the commands that make and solve decoding problems.
package solving

import "github.com/spf13/cobra"

// Commands returns instance and solve.
func Commands() []*cobra.Command { return []*cobra.Command{instanceCommand(), solveCommand()} }
