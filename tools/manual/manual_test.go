// Package manual holds the tests of the README and of the pages in docs.
package manual

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

const root = "../.."

// pages returns the text of each page, by its path from the root.
func pages(t *testing.T) map[string]string {
	t.Helper()
	paths, err := filepath.Glob(root + "/docs/*.md")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no pages: %v", err)
	}
	texts := map[string]string{}
	for _, path := range append(paths, root+"/README.md", root+"/CONTRIBUTING.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts[path[len(root)+1:]] = string(text)
	}
	return texts
}

// TestManual runs each page's commands in order, in a folder of the page's own.
// That folder has what the README's reader has: the README, the licence, the
// examples and the scripts.
func TestManual(t *testing.T) {
	bin := t.TempDir()
	if output, err := exec.Command("go", "build", "-C", root, "-o", bin, "./cmd/ranksign").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	t.Setenv("PATH", bin+string(filepath.ListSeparator)+os.Getenv("PATH"))
	t.Setenv("RANKSIGN_PASSPHRASE", "in place of the prompt")
	t.Setenv("RANKSIGN_NEW_PASSPHRASE", "in place of the prompt")
	for path, text := range pages(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			folder := t.TempDir()
			if output, err := exec.Command("cp", "-R", root+"/README.md", root+"/LICENSE", root+"/examples", root+"/scripts", folder).CombinedOutput(); err != nil {
				t.Fatalf("%v: %s", err, output)
			}
			for _, c := range commandsOf(text) {
				run := exec.CommandContext(t.Context(), "bash", "-c", c.text)
				run.Dir = folder
				output, err := run.CombinedOutput()
				if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.ExitCode() == 1 {
					err = nil // a verdict, such as a rejected signature
				}
				if c.output == nil && err != nil {
					t.Errorf("%s:%d: %s: %v\n%s", path, c.line, c.text, err, output)
				}
				if c.output != nil && !c.output.Match(output) {
					t.Errorf("%s:%d: %s printed\n%s\nbut the page shows\n%s", path, c.line, c.text, output, c.shown)
				}
			}
		})
	}
}
