package cli

import (
	"flag"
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
		value := f.DefValue
		if f.Value.Type() == "list" {
			value = "[" + value + "]"
		}
		lines = append(lines, fmt.Sprintf("%s (default %q)", line, value))
	})
	for _, sub := range cmd.Commands() {
		lines = append(lines, listFlags(sub)...)
	}
	return lines
}

var update = flag.Bool("update", false, "add new commands and flags to testdata/flags.txt")

// Scripts depend on these, so a line may be added to the listing but none may go.
func TestCommandsAndFlagsAreListed(t *testing.T) {
	const path = "testdata/flags.txt"
	listing, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	got, listed := listFlags(newRootCommand(io.Discard, "")), strings.Split(strings.TrimSpace(string(listing)), "\n")
	for _, line := range listed {
		if !slices.Contains(got, line) {
			t.Errorf("gone or changed: %s", line)
		}
	}
	switch {
	case t.Failed() || slices.Equal(got, listed):
	case *update:
		if err := os.WriteFile(path, []byte(strings.Join(got, "\n")+"\n"), 0o666); err != nil {
			t.Error(err)
		}
	default:
		t.Errorf("%s is out of date: run go test ./internal/cli -update", path)
	}
}

func TestHelpGroupsEveryCommandByJob(t *testing.T) {
	for _, cmd := range newRootCommand(io.Discard, "").Commands() {
		if isCobras := cmd.Name() == "help" || cmd.Name() == "completion"; isCobras != (cmd.GroupID == "") {
			t.Errorf("%s is in the group %q", cmd.Name(), cmd.GroupID)
		}
	}
}
