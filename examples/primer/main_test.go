package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/attacks"
	"github.com/ranksign/ranksign/internal/cli/study"
)

const prompt = "go run ./cmd/ranksign "

var (
	block   = regexp.MustCompile("(?s)```(text|console)\n(.*?)```")
	command = regexp.MustCompile(`(?m)^ *` + prompt + `([^#\n]*)`)
	element = regexp.MustCompile(`\b[0-6]{6}\b`)
)

func run(arguments string) (string, error) {
	var output strings.Builder
	root := &cobra.Command{SilenceErrors: true, SilenceUsage: true}
	root.AddCommand(append(study.Commands(), attacks.Command())...)
	root.SetOut(&output)
	root.SetArgs(strings.Fields(arguments))
	err := root.Execute()
	return output.String(), err
}

// checkExcerpt looks for the lines of an excerpt in order. A line "..." skips some.
func checkExcerpt(t *testing.T, excerpt, output string) {
	t.Helper()
	rest := "\n" + output
	for part := range strings.SplitSeq(excerpt, "...\n") {
		_, after, found := strings.Cut(rest, "\n"+part)
		if !found {
			t.Errorf("this is not real output:\n%s", part)
			return
		}
		rest = "\n" + after
	}
}

// TestPagesShowRealOutput holds the pages that use the worked example to the product.
func TestPagesShowRealOutput(t *testing.T) {
	own, err := figures()
	if err != nil {
		t.Fatal(err)
	}
	explained, err := run("explain")
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"../../docs/primer.md", "../../docs/explain.md"} {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		page := strings.ReplaceAll(string(text), "\r\n", "\n")
		found := block.FindAllStringSubmatch(page, -1)
		if len(found) == 0 {
			t.Errorf("%s: found no block of output", path)
		}
		for _, b := range found {
			if b[1] == "text" {
				checkExcerpt(t, b[2], explained+own)
				continue
			}
			for _, transcript := range strings.Split(b[2], "$ "+prompt)[1:] {
				arguments, excerpt, _ := strings.Cut(transcript, "\n")
				output, _ := run(arguments) // A verdict against a key is an exit status too.
				checkExcerpt(t, excerpt, output)
			}
		}
		for _, c := range command.FindAllStringSubmatch(page, -1) {
			if _, err := run(c[1]); err != nil {
				t.Errorf("%s: %s: %v", path, c[1], err)
			}
		}
		for _, x := range element.FindAllString(page, -1) {
			if !strings.Contains(explained+own, x) {
				t.Errorf("%s: the element %s is in no output", path, x)
			}
		}
	}
}
