package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/study"
)

var (
	block   = regexp.MustCompile("(?s)```text\n(.*?)```")
	element = regexp.MustCompile(`\b[0-6]{9}\b`)
)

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

// The manual's own test runs the primer's commands. This one holds its figures.
func TestThePrimerShowsRealOutput(t *testing.T) {
	own, err := figures()
	if err != nil {
		t.Fatal(err)
	}
	var explained strings.Builder
	root := new(cobra.Command)
	root.AddCommand(study.Commands()...)
	root.SetOut(&explained)
	root.SetArgs([]string{"explain"})
	if err := root.Execute(); err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile("../../docs/primer.md")
	if err != nil {
		t.Fatal(err)
	}
	page, output := strings.ReplaceAll(string(text), "\r\n", "\n"), explained.String()+own
	found := block.FindAllStringSubmatch(page, -1)
	if len(found) == 0 {
		t.Error("found no block of output")
	}
	for _, b := range found {
		checkExcerpt(t, b[1], output)
	}
	for _, x := range element.FindAllString(page, -1) {
		if !strings.Contains(output, x) {
			t.Errorf("the element %s is in no output", x)
		}
	}
}
