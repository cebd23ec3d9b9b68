// Charts redraws the SVG charts in docs/charts. From the root of the repository:
//
//	go run -C tools ./charts
//
// It runs the ranksign command of this checkout for its data, except for the
// times, which it reads from docs/charts/speed.json.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// root is the repository, as seen from this module.
const root = ".."

func main() {
	dir := flag.String("dir", filepath.Join(root, "docs", "charts"), "the `directory` that holds speed.json and gets the charts")
	flag.Parse()
	if err := errors.Join(
		redraw(filepath.Join(*dir, "decoders.svg"), decodersChart, measureDecoders),
		redraw(filepath.Join(*dir, "density.svg"), densityChart, measureDensity),
		redraw(filepath.Join(*dir, "failure.svg"), failureChart, measureFailure),
		redraw(filepath.Join(*dir, "growth.svg"), growthChart, measureGrowth),
		redraw(filepath.Join(*dir, "security.svg"), securityChart, computeTable1),
		redraw(filepath.Join(*dir, "solve.svg"), solveChart, func() (solveReport, error) { return readSolve(*dir) }),
		redraw(filepath.Join(*dir, "speed.svg"), speedChart, func() (speedReport, error) { return readSpeed(*dir) }),
	); err != nil {
		fmt.Fprintln(os.Stderr, "charts:", err)
		os.Exit(2)
	}
}

// redraw replaces the file only once its new content is complete.
func redraw[T any](path string, chart func(T) (figure, error), load func() (T, error)) error {
	data, err := load()
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	f, err := chart(data)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	svg, err := f.svg()
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return os.WriteFile(path, svg, 0o666)
}

// runJSON returns what a ranksign command prints with --json.
func runJSON[T any](command string) (result T, err error) {
	cmd := exec.Command("go", strings.Fields("run ./cmd/ranksign "+command+" --json")...)
	cmd.Dir, cmd.Stderr = root, os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return result, fmt.Errorf("ranksign %s: %w", command, err)
	}
	err = json.Unmarshal(output, &result)
	return result, err
}
