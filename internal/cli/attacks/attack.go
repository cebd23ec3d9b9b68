// Package attacks holds the commands that break a RankSign public key.
package attacks

import "github.com/spf13/cobra"

// Command returns the attack command, with all those below it.
func Command() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "attack",
		Short: "Break a RankSign public key",
		Long: `Break a RankSign public key. The attacks see nothing but that key.

A pure key of any of the paper's sets falls in milliseconds. Of a hybrid key only
the RankSign half falls, which forges nothing while ML-DSA-44 holds.

The commands differential, direct, dual, isometry and support run the paper's own
attacks, which take exponential time and reach only toy sets.`,
		Example: `  ranksign keygen -o alice --pure --no-passphrase
  ranksign attack forge -p alice.pub report.pdf
  ranksign verify -p alice.pub report.pdf`,
	}
	cmd.AddCommand(newDistinguishCommand(), newRecoverCommand(), newForgeCommand(), newLowWeightCommand())
	for _, search := range paperSearches() {
		cmd.AddCommand(search.command())
	}
	return cmd
}
