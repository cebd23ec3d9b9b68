package study

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
)

// sweeps has a small run of each experiment.
var sweeps = []string{
	"failure n8-gf7-d2-t1-c1 --q 2,7 --r 3,9 --decoder paper,expand --ideal",
	"density n8-gf7-d2-t1-c1",
	"leakage n8-gf7-d2-t1-c1",
	"approximate n8-gf7-d2-t1-c1",
}

func experimentOutput(ctx context.Context, line string, paths ...string) (stdout, stderr string, err error) {
	var out, notes strings.Builder
	cmd := newExperimentCommand()
	cmd.SilenceErrors, cmd.SilenceUsage, cmd.Version = true, true, "v1"
	cmd.SetOut(&out)
	cmd.SetErr(&notes)
	cmd.SetArgs(append(strings.Fields(line), paths...))
	err = cmd.ExecuteContext(ctx)
	return out.String(), notes.String(), err
}

func mustRunExperiment(t *testing.T, line string, paths ...string) string {
	t.Helper()
	out, _, err := experimentOutput(t.Context(), line, paths...)
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	return out
}

func saveShard(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "shard.json")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// With two trials, the third shard has none.
func TestMergedShardsAreTheWholeRun(t *testing.T) {
	for _, sweep := range sweeps {
		for _, trials := range []int{2, 50} {
			line := fmt.Sprintf("%s --trials %d --seed 18446744073709551615 ", sweep, trials)
			shard := func(i int) string { return mustRunExperiment(t, fmt.Sprintf("%s --json --shard %d/3", line, i)) }
			one, two := saveShard(t, shard(2)), saveShard(t, shard(3)+shard(1))
			for _, format := range []string{"", "--json", "--csv"} {
				if got, want := mustRunExperiment(t, "merge "+format, one, two), mustRunExperiment(t, line+format); got != want {
					t.Errorf("%s%s: merged\n%s\nwant\n%s", line, format, got, want)
				}
			}
		}
	}
}

func TestMergeRefusesStrangersAndDamage(t *testing.T) {
	const line = "failure n8-gf7-d2-t1-c1 --q 2^16 --trials 4 --json --shard "
	first, second := saveShard(t, mustRunExperiment(t, line+"1/2")), mustRunExperiment(t, line+"2/2")
	for _, c := range []struct{ old, new, want string }{
		{`"v1"`, `"v2"`, `another version of ranksign: "v2", not "v1"`},
		{`"seed":1`, `"seed":2`, "--seed is 2, not 1"},
		{`"trials":4`, `"trials":5`, "--trials is 5, not 4"},
		{`"count":2}`, `"count":3}`, "one of 3 shards, not of 2"},
		{`"count":2}`, `"count":2000000}`, "too many shards"},
		{`"failure"`, `"density"`, `its experiment is "density"`},
		{`"n8-gf7-d2-t1-c1"`, `"n16-q8"`, `its set is "n16-q8"`},
		{`"paper"`, `"basic"`, "other numbers"},
		{`"ideal":false`, `"ideal":true`, "other numbers"},
		{`"index":2`, `"index":1`, "given twice"},
		{`"index":2`, `"index":3`, "no shard 3 of 2"},
		{`"d":2`, `"d":0`, "damaged: invalid instance"},
		{`"dim_s":0`, `"dim_s":3`, "do not add up"},
		{`"counted":[`, `"counted":[{},`, "more counts than settings"},
		{`"counted":[`, `"counted":[7,`, "another form"},
	} {
		out, _, err := experimentOutput(t.Context(), "merge", first, saveShard(t, strings.ReplaceAll(second, c.old, c.new)))
		if out != "" || err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s for %s: got %v, want %q", c.new, c.old, err, c.want)
		}
	}
}

func TestMissingShardsAreSpelledForSlurm(t *testing.T) {
	if got := spellShards([]int{1, 2, 4, 5, 6, 7, 9}); got != "shards 1,2,4-7,9" {
		t.Error(got)
	}
}

// An interruptedContext ends after it has let a row's preparation and a number of trials begin.
type interruptedContext struct {
	context.Context
	looks atomic.Int64
}

func interruptedAfter(t *testing.T, trials int64) context.Context {
	t.Helper()
	ctx := &interruptedContext{Context: t.Context()}
	ctx.looks.Store(trials + 1)
	return ctx
}

func (c *interruptedContext) Err() error {
	if c.looks.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestAnInterruptedExperimentPrintsWhatItCounted(t *testing.T) {
	for _, name := range []string{"failure", "density", "leakage", "approximate"} {
		line := name + " n8-gf7-d2-t1-c1 --trials 1e12 "
		interrupt := func(trials int64, flags, want string) string {
			out, _, err := experimentOutput(interruptedAfter(t, trials), line+flags)
			if !errors.Is(err, context.Canceled) || !regexp.MustCompile(want).MatchString(out) {
				t.Errorf("%s%s after %d trials returned %v and printed:\n%s", line, flags, trials, err, out)
			}
			return out
		}
		interrupt(0, "", `^$`)
		const text = `(?s)seed 1\n.*rest on 7 trials, not 1000000000000\.\n$`
		interrupt(7, "", text)
		alone := interrupt(7, "--json", `"trials":1000000000000,"seed":1,"interrupted":true,.*"trials_done":7\b`)
		if got := mustRunExperiment(t, "merge", saveShard(t, alone)); !regexp.MustCompile(text).MatchString(got) {
			t.Errorf("%s: merged\n%s", name, got)
		}

		shards := interrupt(7, "--json --shard 1/3", "") + interrupt(0, "--json --shard 2/3", "") + interrupt(4, "--json --shard 3/3", "")
		out, notes, err := experimentOutput(t.Context(), "merge --json", saveShard(t, shards))
		if err != nil || !regexp.MustCompile(`"interrupted":true,.*"trials_done":11\b`).MatchString(out) || !strings.Contains(notes, "interrupted shards 1,2,3 of 3") {
			t.Errorf("%s: merging gives %v and:\n%s%s", name, err, notes, out)
		}
	}
}

// A failingWriter takes some lines, and then ends as a closed pipe does.
type failingWriter struct{ lines int }

func (w *failingWriter) Write(p []byte) (int, error) {
	if w.lines -= strings.Count(string(p), "\n"); w.lines < 0 {
		return 0, os.ErrClosed
	}
	return len(p), nil
}

// The second row would never end, so the first must be printed before it.
func TestARowIsPrintedAsItEnds(t *testing.T) {
	for format, headings := range map[string]int{"": 4, "--csv": 1} {
		cmd := newExperimentCommand()
		cmd.SilenceErrors, cmd.SilenceUsage = true, true
		cmd.SetOut(&failingWriter{headings})
		cmd.SetArgs(strings.Fields("failure n16-q40 --m 10,18 --trials 1e15 --until-failures 5 " + format))
		if err := cmd.ExecuteContext(t.Context()); !errors.Is(err, os.ErrClosed) {
			t.Errorf("%q: %v", format, err)
		}
	}
}
