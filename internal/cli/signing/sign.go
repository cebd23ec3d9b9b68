package signing

import (
	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/base"
)

func newSignCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sign -k NAME.key FILE...",
		Short: "Sign files",
		Long: `Sign each FILE, and write its signature to FILE.rsig.

A signature covers the file's content, its base name, the time and the comment.
The FILE - is standard input, and needs -s.`,
		Example: `  ranksign sign -k alice.key report.pdf
  ranksign sign -k alice.key --comment "release 1.2" dist/*.tar.gz
  tar c src | ranksign sign -k alice.key -s src.tar.rsig -`,
	}
	key, flags := addKeyFlag(cmd), base.AddSignFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error { return flags.Sign(cmd, key, paths) }
	return cmd
}
