// Solver measures the command ranksign solve, on all cores.
//
// Usage, from the root of the repository:
//
//	go run -C tools ./solver plan
//	go run -C tools ./solver large
//	go run -C tools ./solver chart > docs/charts/solve.json
//
// The first prints the planned time of ten shapes beside their mean time. The second
// solves a system of 118755 unknowns once, and prints its time and its peak memory.
// The third prints the data of the manual's chart. Each takes a few minutes.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime"
	"time"

	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/tools/internal/command"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

func main() {
	jobs := map[string]func(solver, io.Writer) error{"plan": solver.comparePlans, "large": solver.solveLarge, "chart": solver.chart}
	if len(os.Args) != 2 || jobs[os.Args[1]] == nil {
		fmt.Fprintln(os.Stderr, "usage: solver plan|large|chart")
		os.Exit(2)
	}
	program, err := command.Build()
	if err == nil {
		err = jobs[os.Args[1]](solver{program}, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "solver:", err)
		os.Exit(2)
	}
}

func machine() string {
	return fmt.Sprintf("%s, %d cores; %s; tier %s", timing.Processor(), runtime.GOMAXPROCS(0), runtime.Version(), kernel.BestTier())
}

// A shape names the instances to make, and the method that is to solve them.
type shape struct {
	method, kind  string
	q             uint64
	m, n, k, rank int
}

func (s shape) String() string { return fmt.Sprintf("%d, %d, %d, %d, %d", s.q, s.m, s.n, s.k, s.rank) }

type solver struct{ command.Program }

// A run is one call of solve.
type run struct {
	Seconds float64 `json:"seconds"` // of the search alone
	Methods []struct {
		Seconds float64 `json:"seconds"`
		Memory  float64 `json:"memory"`
		Detail  string  `json:"detail"`
	} `json:"methods"` // with --plan

	elapsed time.Duration // of the whole process
	state   *os.ProcessState
}

func (s solver) solve(shape shape, seed int, flags string) (r run, _ error) {
	instance, _, err := s.Run(fmt.Sprintf("instance --kind %s --q %d --m %d --n %d --k %d --r %d --seed %d",
		shape.kind, shape.q, shape.m, shape.n, shape.k, shape.rank, seed), nil)
	if err != nil {
		return r, err
	}
	start := time.Now()
	output, cmd, err := s.Run(fmt.Sprintf("solve - --json --method %s %s", shape.method, flags), instance)
	if err != nil {
		return r, fmt.Errorf("%v: %w", shape, err)
	}
	r.elapsed, r.state = time.Since(start), cmd.ProcessState
	err = json.Unmarshal(output, &r)
	return r, err
}
