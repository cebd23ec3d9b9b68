package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// listFlags returns a line for cmd, for each of its flags, and for all below it.
func listFlags(cmd *cobra.Command) []string {
	lines := []string{cmd.CommandPath()}
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		line := fmt.Sprintf("%s --%s", cmd.CommandPath(), f.Name)
		if f.Shorthand != "" {
			line += " -" + f.Shorthand
		}
		lines = append(lines, fmt.Sprintf("%s (default %q)", line, f.DefValue))
	})
	for _, sub := range cmd.Commands() {
		lines = append(lines, listFlags(sub)...)
	}
	return lines
}

// Scripts depend on these, so a line may be added to the listing but none may go.
func TestCommandsAndFlagsAreListed(t *testing.T) {
	listing, err := os.ReadFile("testdata/flags.txt")
	if err != nil {
		t.Fatal(err)
	}
	got, want := listFlags(newRootCommand(io.Discard)), strings.Split(strings.TrimSpace(string(listing)), "\n")
	if !slices.Equal(got, want) {
		t.Errorf("testdata/flags.txt differs from the commands, which are:\n%s", strings.Join(got, "\n"))
	}
}
