package main

import (
	"fmt"
	"io"

	"github.com/ranksign/ranksign/tools/internal/timing"
)

// The time of a search varies as much as its mean, so that needs many runs.
const eliminations, searches = 2, 10

var planned = []struct {
	shape
	runs int
}{
	{shape{"minors", "random", 2, 47, 25, 11, 5}, eliminations},
	{shape{"minors", "word", 16, 33, 28, 14, 4}, eliminations},
	{shape{"minors", "random", 251, 33, 24, 12, 4}, eliminations},
	{shape{"minors", "random", 256, 30, 26, 12, 4}, eliminations},
	{shape{"minors", "random", 9, 18, 20, 8, 4}, eliminations},
	{shape{"minors", "word", 1 << 40, 18, 20, 9, 4}, eliminations},
	{shape{"minors", "random", 2, 20, 18, 9, 4}, searches},
	{shape{"minors", "random", 251, 8, 8, 4, 2}, searches},
	{shape{"support", "random", 2, 15, 15, 7, 5}, searches},
	{shape{"support", "word", 3, 16, 18, 9, 3}, searches},
}

func (s solver) comparePlans(out io.Writer) error {
	_, err := fmt.Fprintf(out, "%s\n\n| q, m, n, k, r | Method | Runs | Planned, s | Mean, s | Mean CPU, s | Mean over plan |\n|---|---|--:|--:|--:|--:|--:|\n", machine())
	for i := 0; i < len(planned) && err == nil; i++ {
		var line string
		if line, err = s.comparePlan(planned[i].shape, planned[i].runs); err == nil {
			_, err = fmt.Fprintln(out, line)
		}
	}
	return err
}

func (s solver) comparePlan(shape shape, runs int) (string, error) {
	plan, err := s.solve(shape, 0, "--plan")
	if err != nil {
		return "", err
	}
	var mean, cpu float64
	for seed := range runs {
		r, err := s.solve(shape, seed, "")
		if err != nil {
			return "", err
		}
		mean += r.elapsed.Seconds() / float64(runs)
		cpu += (r.state.UserTime() + r.state.SystemTime()).Seconds() / float64(runs)
	}
	step, digits := plan.Methods[0], timing.ThreeDigits
	return fmt.Sprintf("| %v | %s: %s | %d | %s | %s | %s | %.2f |",
		shape, shape.method, step.Detail, runs, digits(step.Seconds), digits(mean), digits(cpu), mean/step.Seconds), nil
}

func (s solver) solveLarge(out io.Writer) error {
	shape := shape{"auto", "random", 2, 47, 30, 13, 5}
	plan, err := s.solve(shape, 1, "--plan --max-memory 4GiB")
	if err != nil {
		return err
	}
	r, err := s.solve(shape, 1, "--max-memory 4GiB")
	if err != nil {
		return err
	}
	step := plan.Methods[0]
	_, err = fmt.Fprintf(out, "%s\n\n(%v), %s: solved in %.0f s, with a peak of %.2f GiB. The plan had %.0f s and %.2f GiB.\n",
		machine(), shape, step.Detail, r.elapsed.Seconds(), peakBytes(r.state)/(1<<30), step.Seconds, step.Memory/(1<<30))
	return err
}
